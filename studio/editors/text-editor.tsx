import { Button, Textarea, TextInput } from '@mantine/core'
import { useState } from 'react'
import type { FormEvent, ReactNode } from 'react'
import { toIsoDateTime } from '../../lib/database/datamodel/date-time'
import type { ValueInfo } from '../../lib/studio/protocol'
import { indentJson, textOf, valueOf } from '../data/values'

export interface EditorProps {
  readonly field: ValueInfo
  /** `undefined` in a new row that has none yet. */
  readonly value: unknown
  onApply(value: unknown): void
  onClose(): void
}

const HINTS: Record<string, string> = {
  String: 'Shift+Enter for a new line',
  Json: 'Ctrl+Enter to apply',
  DateTime: 'In UTC, unless it has an offset',
  Bytes: 'As base64',
}

function fullText(field: ValueInfo, value: unknown): string {
  if (value === null || value === undefined) return ''
  return field.list || field.type === 'Json' ? indentJson(value) : textOf(field.type, value)
}

/** For every single value that is typed: text, numbers, dates, Json and bytes. */
export function TextEditor({ field, value, onApply, onClose }: EditorProps): ReactNode {
  const { type } = field
  const original = fullText(field, value)
  // Nothing until the first keystroke, so that opening a null does not make it empty text.
  const [typed, setTyped] = useState<string>()
  const [error, setError] = useState<string>()
  const text = typed ?? original
  const change = (next: string): void => (setTyped(next), setError(undefined))
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    if (typed === undefined) return onClose()
    // A text area turns every line ending into \n.
    const usesCrlf = original.includes('\r\n') && !/(?<!\r)\n/.test(original)
    try {
      onApply(valueOf(field, usesCrlf ? typed.replace(/\r?\n/g, '\r\n') : typed))
    } catch (problem) {
      setError((problem as Error).message)
    }
  }
  return (
    <form className="stack" onSubmit={submit}>
      <Textarea
        data-autofocus
        autosize
        minRows={type === 'Json' ? 5 : 1}
        maxRows={14}
        aria-label={field.name}
        classNames={{ input: type === 'String' ? undefined : 'mono' }}
        spellCheck={false}
        placeholder={value === null && typed === undefined ? 'null' : undefined}
        value={text}
        error={error}
        onFocus={({ target }) => type !== 'Json' && typed === undefined && target.select()}
        onChange={(event) => change(event.target.value)}
        onKeyDown={(event) => {
          const applies = type === 'Json' ? event.ctrlKey || event.metaKey : !event.shiftKey
          if (event.key !== 'Enter' || !applies || event.nativeEvent.isComposing) return
          submit(event)
        }}
      />
      {type === 'DateTime' && (
        <div className="row">
          <TextInput
            className="grow"
            type="datetime-local"
            step="any"
            aria-label="Pick a date and time"
            value={toIsoDateTime(text.trim())?.slice(0, 19) ?? ''}
            onChange={({ target }) => change(toIsoDateTime(target.value) ?? text)}
          />
          <Button variant="default" onClick={() => change(new Date().toISOString())}>
            Now
          </Button>
        </div>
      )}
      <div className="row">
        <span className="hint grow">{HINTS[type]}</span>
        {type === 'String' && value !== '' && text === '' && (
          <Button variant="default" onClick={() => onApply('')}>
            Empty text
          </Button>
        )}
        <Button type="submit">Apply</Button>
      </div>
    </form>
  )
}

/** The whole of a value that cannot be changed. */
export function ValueViewer({ field, value }: Pick<EditorProps, 'field' | 'value'>): ReactNode {
  return (
    <Textarea
      data-autofocus
      readOnly
      autosize
      maxRows={16}
      aria-label={field.name}
      classNames={{ input: field.type === 'String' && !field.list ? undefined : 'mono' }}
      placeholder={
        value === null ? 'null' : value === undefined ? 'Made when the row is saved' : 'empty'
      }
      value={fullText(field, value)}
    />
  )
}
