import { Button, Popover } from '@mantine/core'
import { Columns3 } from 'lucide-react'
import { useState } from 'react'
import type { ReactNode } from 'react'
import type { ModelInfo } from '../../lib/studio/protocol'
import { typeName } from '../data/models'
import { Options } from '../editors/options'
import { useStudio } from '../state/studio'

/** Chooses the fields that are read, shown and exported. */
export function ColumnsMenu({ model }: { model: ModelInfo }): ReactNode {
  const { view, go } = useStudio()
  const [search, setSearch] = useState('')
  const { fields } = model
  const hidden = fields.map(({ name }) => name).filter((name) => view.hidden.includes(name))
  const hide = (names: string[]): void => {
    if (names.length < fields.length) go({ hidden: names }, { replace: true })
  }
  const options = fields
    .filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()))
    .map((field) => {
      const { name } = field
      const chosen = !hidden.includes(name)
      const content = (
        <>
          <span className="grow clip">{name}</span>
          <small className="clip">{typeName(field)}</small>
        </>
      )
      const choose = (): void =>
        hide(chosen ? [...hidden, name] : hidden.filter((it) => it !== name))
      return { id: name, content, chosen, choose }
    })
  return (
    <Popover position="bottom-end" width={280} trapFocus returnFocus>
      <Popover.Target>
        <Button variant={hidden.length > 0 ? 'light' : 'default'} leftSection={<Columns3 />}>
          {hidden.length > 0 ? `${hidden.length} hidden` : 'Columns'}
        </Button>
      </Popover.Target>
      <Popover.Dropdown p="xs" className="stack">
        <Options
          placeholder="Find a field"
          search={search}
          onSearch={setSearch}
          options={options}
        />
        {hidden.length > 0 && (
          <Button variant="default" onClick={() => hide([])}>
            Show all
          </Button>
        )}
      </Popover.Dropdown>
    </Popover>
  )
}
