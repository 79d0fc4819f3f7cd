import { Button, CloseButton, NativeSelect, Popover, TextInput } from '@mantine/core'
import { useHotkeys } from '@mantine/hooks'
import { ArrowDown, ArrowUp, ListFilter } from 'lucide-react'
import { useState } from 'react'
import type { FormEvent, ReactElement, ReactNode } from 'react'
import type { FieldInfo, ModelInfo } from '../../lib/studio/protocol'
import { operatorsOf } from '../data/filters'
import { fieldNamed } from '../data/models'
import { choicesOf } from '../data/values'
import type { Filter } from '../data/view'
import { useStudio } from '../state/studio'

const EXAMPLES: Record<string, string> = {
  DateTime: '2026-01-31 12:00 (UTC)',
  Json: 'address.city = Paris',
}

export function AddFilter({ model }: { model: ModelInfo }): ReactNode {
  const { view, go } = useStudio()
  const [opened, setOpened] = useState(false)
  useHotkeys([['F', () => setOpened(true)]])
  return (
    <FilterPopover
      {...{ model, opened, setOpened }}
      onApply={(filter) => go({ filters: [...view.filters, filter] })}
    >
      <Button variant="default" leftSection={<ListFilter />} onClick={() => setOpened(!opened)}>
        Filter
      </Button>
    </FilterPopover>
  )
}

/** The filters and orderings in force, each of which can be changed or removed. */
export function Chips({ model }: { model: ModelInfo }): ReactNode {
  const { view, go } = useStudio()
  const { filters, sort } = view
  if (filters.length + sort.length === 0) return null
  return (
    <div className="chips">
      {filters.map((filter, at) => (
        <span key={at} className="chip">
          <FilterChip
            model={model}
            filter={filter}
            onApply={(it) => go({ filters: filters.with(at, it) })}
          />
          <CloseButton
            size="xs"
            aria-label={`Remove the filter on ${filter.field}`}
            onClick={() => go({ filters: filters.toSpliced(at, 1) })}
          />
        </span>
      ))}
      {sort.map(({ field, descending }, at) => (
        <span key={at} className="chip plain">
          <button
            title="Reverse"
            onClick={() => go({ sort: sort.with(at, { field, descending: !descending }) })}
          >
            {descending ? <ArrowDown /> : <ArrowUp />}
            <b>{field}</b>
          </button>
          <CloseButton
            size="xs"
            aria-label={`Stop sorting by ${field}`}
            onClick={() => go({ sort: sort.toSpliced(at, 1) })}
          />
        </span>
      ))}
      {sort.length === 1 && <span className="hint">Shift-click a heading to sort by it next.</span>}
    </div>
  )
}

interface FormProps {
  readonly model: ModelInfo
  readonly filter?: Filter
  onApply(filter: Filter): void
}

function FilterChip(props: Required<FormProps>): ReactNode {
  const { project } = useStudio()
  const [opened, setOpened] = useState(false)
  const { model, filter } = props
  const field = model.fields.find(({ name }) => name === filter.field)
  const operator = field && operatorsOf(project, field).find(({ name }) => name === filter.operator)
  return (
    <FilterPopover {...props} {...{ opened, setOpened }} filter={operator && filter}>
      <button onClick={() => setOpened(!opened)}>
        <b>{filter.field}</b> {operator?.label ?? filter.operator}{' '}
        {operator?.takes !== 'nothing' && <b className="clip">{filter.text || '""'}</b>}
      </button>
    </FilterPopover>
  )
}

function FilterPopover(
  props: FormProps & { opened: boolean; setOpened(opened: boolean): void; children: ReactElement },
): ReactNode {
  const { opened, setOpened, onApply, children, ...form } = props
  return (
    <Popover opened={opened} onChange={setOpened} position="bottom-start" trapFocus returnFocus>
      <Popover.Target>{children}</Popover.Target>
      <Popover.Dropdown p="xs">
        <FilterForm {...form} onApply={(filter) => (onApply(filter), setOpened(false))} />
      </Popover.Dropdown>
    </Popover>
  )
}

function FilterForm({ model, filter: given, onApply }: FormProps): ReactNode {
  const { project } = useStudio()
  const fields = model.fields.filter((field) => operatorsOf(project, field).length > 0)
  const blank = (field: FieldInfo): Filter => ({
    field: field.name,
    operator: operatorsOf(project, field)[0]!.name,
    text: choicesOf(field)?.[0] ?? '',
  })
  const [filter, setFilter] = useState(given ?? (fields[0] && blank(fields[0])))
  const [error, setError] = useState<string>()
  if (!filter) return <p className="hint">{model.name} has no field to filter by.</p>

  const field = fieldNamed(model, filter.field)
  const operators = operatorsOf(project, field)
  const operator = operators.find(({ name }) => name === filter.operator)!
  const choices = choicesOf(field)
  const change = (part: Partial<Filter>): void => (
    setFilter({ ...filter, ...part }),
    setError(undefined)
  )
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    try {
      operator.where(filter.text)
    } catch (problem) {
      return setError((problem as Error).message)
    }
    onApply(operator.takes === 'nothing' ? { ...filter, text: '' } : filter)
  }
  const valueProps = {
    'aria-label': 'Value',
    w: 200,
    error,
    value: filter.text,
    onChange: (event: { target: { value: string } }) => change({ text: event.target.value }),
  }
  return (
    <form className="row top-aligned" onSubmit={submit}>
      <NativeSelect
        aria-label="Field"
        w={140}
        data={fields.map(({ name }) => name)}
        value={filter.field}
        onChange={(event) => change(blank(fieldNamed(model, event.target.value)))}
      />
      <NativeSelect
        aria-label="Operator"
        w={130}
        data={operators.map(({ name, label }) => ({ value: name, label }))}
        value={filter.operator}
        onChange={(event) => change({ operator: event.target.value })}
      />
      {operator.takes === 'nothing' ? null : choices ? (
        <NativeSelect {...valueProps} data={choices} />
      ) : (
        <TextInput
          {...valueProps}
          placeholder={(field.kind === 'value' && EXAMPLES[field.type]) || 'Value'}
        />
      )}
      <Button type="submit">Apply</Button>
    </form>
  )
}
