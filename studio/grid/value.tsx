import { Check, X } from 'lucide-react'
import type { ReactNode } from 'react'
import type { FieldInfo, ValueInfo } from '../../lib/studio/protocol'
import { labelOf, modelNamed } from '../data/models'
import type { Row } from '../data/models'
import { isNumeric, textOf } from '../data/values'
import { useStudio } from '../state/studio'

/** More than the widest cell shows. The editor has the rest. */
const MAX_CHARACTERS = 400
const MAX_ITEMS = 12
const HUES = 6

/** A value, or a to-one field, on one line. */
export function Value({ field, value }: { field: FieldInfo; value: unknown }): ReactNode {
  const { project } = useStudio()
  if (value === null) return <span className="absent">null</span>
  if (field.kind === 'relation') {
    return <span className="clip">{labelOf(modelNamed(project, field.target), value as Row)}</span>
  }
  if (!field.list) return <Single field={field} value={value} />
  const items = value as unknown[]
  if (items.length === 0) return <span className="absent">no items</span>
  return (
    <span className="items">
      {items.slice(0, MAX_ITEMS).map((item, at) => (
        <span key={at} className={field.enum ? undefined : 'tag'}>
          <Single field={field} value={item} />
        </span>
      ))}
      {items.length > MAX_ITEMS && '…'}
    </span>
  )
}

function Single({ field, value }: { field: ValueInfo; value: unknown }): ReactNode {
  const { type } = field
  const whole = textOf(type, value)
  const text = whole.slice(0, MAX_CHARACTERS)
  if (text === '') return <span className="absent">empty</span>
  switch (type) {
    case 'Boolean':
      return (
        <span className="flag" data-on={value}>
          {value ? <Check /> : <X />}
          {text}
        </span>
      )
    case 'Enum':
      return (
        <span className="tag" data-hue={field.enum!.values.indexOf(text) % HUES}>
          {text}
        </span>
      )
    case 'DateTime':
      return (
        <time className="clip figures" title={text}>
          {text.slice(0, 10)} <span className="hint">{text.slice(11, 19)}</span>
        </time>
      )
    case 'Bytes':
      return <span className="tag">{Math.floor(whole.replace(/=+$/, '').length * 0.75)} bytes</span>
    case 'String':
      return <span className="clip text">{text.replace(/\r?\n/g, ' ↵ ')}</span>
    default:
      return <span className={isNumeric(type) ? 'clip figures' : 'clip mono'}>{text}</span>
  }
}
