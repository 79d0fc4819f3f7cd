import { Button, NativeSelect, Textarea } from '@mantine/core'
import { ArrowUp, Plus, X } from 'lucide-react'
import { useState } from 'react'
import type { FormEvent, ReactNode } from 'react'
import { choicesOf, textOf, valueOf } from '../data/values'
import { IconButton } from '../panels/icon-button'
import type { EditorProps } from './text-editor'

interface Item {
  readonly key: string
  readonly text: string
  readonly error?: string
}

/** For a list of values, with an input for each item. */
export function ListEditor({ field, value, onApply, onClose }: EditorProps): ReactNode {
  const choices = choicesOf(field)
  const itemOf = (text: string): Item => ({ key: crypto.randomUUID(), text })
  const [original] = useState(() =>
    ((value ?? []) as unknown[]).map((it) => itemOf(textOf(field.type, it))),
  )
  const [items, setItems] = useState(original)

  const submit = (event: FormEvent): void => {
    event.preventDefault()
    if (items === original) return onClose()
    const values: unknown[] = []
    const checked = items.map((item) => {
      try {
        values.push(valueOf(field, item.text))
        return item
      } catch (problem) {
        return { ...item, error: (problem as Error).message }
      }
    })
    if (values.length === items.length) onApply(values)
    else setItems(checked)
  }
  const row = (item: Item, at: number): ReactNode => {
    const input = {
      className: 'grow',
      'aria-label': `Item ${at + 1}`,
      autoFocus: !original.includes(item),
      value: item.text,
      error: item.error,
      onChange: (event: { target: { value: string } }) =>
        setItems(items.with(at, { key: item.key, text: event.target.value })),
    }
    return (
      <div key={item.key} className="row top-aligned tight">
        {choices ? (
          <NativeSelect {...input} data={choices} />
        ) : (
          <Textarea
            {...input}
            autosize
            maxRows={4}
            onKeyDown={(event) => event.key === 'Enter' && !event.shiftKey && submit(event)}
          />
        )}
        <IconButton
          label="Move up"
          onClick={() => setItems(items.toSpliced(at, 1).toSpliced(Math.max(at - 1, 0), 0, item))}
        >
          <ArrowUp />
        </IconButton>
        <IconButton
          label={`Remove item ${at + 1}`}
          onClick={() => setItems(items.toSpliced(at, 1))}
        >
          <X />
        </IconButton>
      </div>
    )
  }
  return (
    <form className="stack" onSubmit={submit}>
      <div className="stack tight list-items">
        {items.length > 0 ? items.map(row) : <p className="hint">The list has no items.</p>}
      </div>
      <div className="row">
        <Button
          data-autofocus
          variant="default"
          leftSection={<Plus />}
          onClick={() => setItems([...items, itemOf(choices?.[0] ?? '')])}
        >
          Add item
        </Button>
        <span className="grow" />
        <Button type="submit">Apply</Button>
      </div>
    </form>
  )
}
