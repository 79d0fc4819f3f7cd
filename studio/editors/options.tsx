import { Combobox, useCombobox } from '@mantine/core'
import { Check, Search } from 'lucide-react'
import { useEffect } from 'react'
import type { ReactNode } from 'react'

export interface Option {
  readonly id: string
  readonly content: ReactNode
  readonly chosen: boolean
  choose(): void
}

/** A search box over a list, in which the arrow keys move and Enter chooses. */
export function Options(props: {
  search: string
  onSearch(text: string): void
  placeholder: string
  options: readonly Option[]
  /** Shown below the options. */
  note?: string | false
}): ReactNode {
  const { options, search } = props
  const store = useCombobox({ opened: true })
  const ids = options.map(({ id }) => id).join('\n')
  useEffect(() => {
    // Enter alone must change nothing until something has been searched for.
    if (search) store.selectFirstOption()
    else store.resetSelectedOption()
  }, [ids, search])
  return (
    <Combobox
      store={store}
      size="xs"
      onOptionSubmit={(id) => options.find((it) => it.id === id)?.choose()}
    >
      <Combobox.Search
        data-autofocus
        className="options-search"
        aria-label={props.placeholder}
        placeholder={props.placeholder}
        leftSection={<Search />}
        value={search}
        onChange={(event) => props.onSearch(event.target.value)}
      />
      <Combobox.Options className="options">
        {options.map(({ id, content, chosen }) => (
          <Combobox.Option key={id} value={id} className="option" aria-checked={chosen}>
            <Check />
            {content}
          </Combobox.Option>
        ))}
      </Combobox.Options>
      {props.note && <p className="hint options-note">{props.note}</p>}
    </Combobox>
  )
}
