import { useDebouncedValue } from '@mantine/hooks'
import { useState } from 'react'
import type { ReactNode } from 'react'
import type { ModelInfo, RelationInfo } from '../../lib/studio/protocol'
import type { Links, Target } from '../data/changes'
import { idOf, keyOf, keyText, labelOf, modelNamed } from '../data/models'
import type { Row } from '../data/models'
import { Rows, stubOf } from '../data/rows'
import { allRowsOf } from '../data/view'
import type { Via } from '../data/view'
import { useRead, useStudio } from '../state/studio'
import { Options } from './options'

const SHOWN = 50
const TYPING_PAUSE = 150

interface Candidate {
  readonly id: string
  readonly row: Row
  /** Whether the database has the link. */
  readonly linked: boolean
}

export function OnePicker(props: {
  field: RelationInfo
  linked: Row | null | undefined
  onApply(row: Row): void
}): ReactNode {
  const { model, candidates, search } = useCandidates(props.field)
  const options = candidates.map(({ id, row }) => ({
    id,
    content: <Stub model={model} row={row} />,
    chosen: !!props.linked && id === idOf(model, props.linked),
    choose: () => props.onApply(row),
  }))
  return <Options {...search} options={options} />
}

/** Each choice links or unlinks a row, and is staged at once. */
export function ManyPicker(props: {
  field: RelationInfo
  /** Nothing if the row is new. */
  parent: Target | undefined
  links: Links
  onChange(links: Links): void
}): ReactNode {
  const { field, parent, links } = props
  const via = parent && {
    model: parent.model.name,
    field: field.name,
    key: keyOf(parent.model, parent.row),
  }
  const { model, candidates, search } = useCandidates(field, via)
  // Rows that were found by an earlier search must stay within reach.
  const [earlier] = useState(() =>
    links.connect.map((row) => ({ id: idOf(model, row), row, linked: false })),
  )
  const all = search.search ? candidates : distinct([...earlier, ...candidates])
  const options = all.map(({ id, row, linked }) => {
    const verb = linked ? 'disconnect' : 'connect'
    const others = links[verb].filter((it) => idOf(model, it) !== id)
    const isStaged = others.length < links[verb].length
    return {
      id,
      content: <Stub model={model} row={row} />,
      chosen: linked !== isStaged,
      choose: () => props.onChange({ ...links, [verb]: isStaged ? others : [...others, row] }),
    }
  })
  return <Options {...search} options={options} />
}

/** The rows that match what is typed, with those that `via` holds first. */
function useCandidates(
  field: RelationInfo,
  via?: Via,
): {
  model: ModelInfo
  candidates: Candidate[]
  search: Omit<Parameters<typeof Options>[0], 'options'>
} {
  const { project, client } = useStudio()
  const model = modelNamed(project, field.target)
  const [typed, setTyped] = useState('')
  const [search] = useDebouncedValue(typed, TYPING_PAUSE)
  const { data, error } = useRead(['candidates', model.name, via, search], async (signal) => {
    const scope = { ...allRowsOf(model.name), search }
    const page = { first: SHOWN, selection: stubOf(model), signal }
    const own = via && new Rows(client, project, { ...scope, via })
    const [any, first = []] = await Promise.all([
      new Rows(client, project, scope).page(page),
      own?.page(page),
    ])
    const further = own && first.length === SHOWN ? await own.holding(any, signal) : []
    const listed = (rows: Row[], linked: boolean): Candidate[] =>
      rows.map((row) => ({ id: idOf(model, row), row, linked }))
    return distinct([...listed([...first, ...further], true), ...listed(any, false)])
  })
  // The results of an earlier search are not offered, so that a quick Enter cannot take one.
  const candidates = typed === search ? data : undefined
  const note = !candidates
    ? (error?.message ?? 'Searching…')
    : candidates.length === 0
      ? `No ${model.name} matches.`
      : candidates.length >= SHOWN && 'These are the first rows. Search to find others.'
  const placeholder = `Search ${model.name}`
  return {
    model,
    candidates: candidates ?? [],
    search: { search: typed, onSearch: setTyped, placeholder, note },
  }
}

function distinct(candidates: readonly Candidate[]): Candidate[] {
  return candidates.filter(({ id }, at) => candidates.findIndex((it) => it.id === id) === at)
}

function Stub({ model, row }: { model: ModelInfo; row: Row }): ReactNode {
  const [label, key] = [labelOf(model, row), keyText(model, row)]
  return (
    <>
      <span className="grow clip">{label}</span>
      {key !== label && <small className="clip figures">{key}</small>}
    </>
  )
}
