import { useState } from 'react'
import type { ReactNode } from 'react'
import { choicesOf, valueOf } from '../data/values'
import { Value } from '../grid/value'
import { Options } from './options'
import type { EditorProps } from './text-editor'

/** For an enum or a Boolean. */
export function ChoiceEditor({ field, value, onApply }: EditorProps): ReactNode {
  const [search, setSearch] = useState('')
  const options = choicesOf(field)!
    .filter((text) => text.toLowerCase().includes(search.trim().toLowerCase()))
    .map((id) => {
      const choice = valueOf(field, id)
      const content = <Value field={field} value={choice} />
      return { id, content, chosen: choice === value, choose: () => onApply(choice) }
    })
  const note = options.length === 0 && 'No value matches.'
  return (
    <Options placeholder="Choose a value" onSearch={setSearch} {...{ search, options, note }} />
  )
}
