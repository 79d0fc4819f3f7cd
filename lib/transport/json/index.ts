import { getOperationAST } from 'graphql'
import { parseJson } from '../../support/json'
import type { Operation } from '../../support/operation'
import { remember } from '../../support/remember'
import { Cursor } from './cursor'
import type { ReadObject } from './cursor'
import { generateReader } from './generate'

/** Generated code is slow until the engine has optimized it, which only a busy operation repays. */
const BYTES_BEFORE_GENERATING = 500_000
/** After a reply that did not fit, or was no quicker to read, this many times its bytes are simply parsed. */
const PAUSE_AFTER_LOSS = 20

/** What is known of the replies to one operation. */
interface Replies {
  /** Bytes to parse before the reader is tried. */
  pause: number
  read?: ReadObject | undefined
}

const known = new WeakMap<Operation, Replies>()

/**
 * {@link parseJson} for the reply to an operation. Most replies have just the selected keys, in their
 * order, and code that expects those is quicker. Anything else is parsed, so the value is the same.
 */
export function parseReply(body: Buffer | string, operation?: Operation): unknown {
  // Only a planned operation is the same object from call to call.
  const replies = operation?.parts && remember(known, operation, noReplies)
  const value = replies && readExpected(operation, replies, body)
  if (value) return value
  const text = body.toString()
  return parseJson(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text)
}

function noReplies(): Replies {
  return { pause: BYTES_BEFORE_GENERATING }
}

function readExpected(operation: Operation, replies: Replies, body: Buffer | string): unknown {
  if (replies.pause > 0) return void (replies.pause -= body.length)
  const read = (replies.read ??= generateReader(getOperationAST(operation.document)!.selectionSet))
  if (!read) return void (replies.pause = Infinity)
  const pause = BYTES_BEFORE_GENERATING + PAUSE_AFTER_LOSS * body.length
  try {
    const cursor = new Cursor(body)
    const value = read(cursor)
    if (cursor.gain < 0) replies.pause = pause
    // Some servers end a reply with a line break.
    if (cursor.bytes[cursor.at] === 0x0a) cursor.at++
    return cursor.at === cursor.end ? value : cursor.giveUp()
  } catch {
    return void (replies.pause = pause)
  }
}
