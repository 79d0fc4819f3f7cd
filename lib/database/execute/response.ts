import { isNonNullType } from 'graphql'
import { stringifyJson } from '../../support/json'
import { parseReply } from '../../transport/json'
import type { Operation, Reply, ReplyError } from '../../transport/transport'
import { TYPE_KEY } from '../read/reader'
import type { Selected } from '../read/selection'
import { located } from './resolvers'
import type { Answers } from './resolvers'

/** JSON text, unless there are errors. */
export type Response = string | Reply

const TYPE_MEMBER = new RegExp(`^\\{"\\${TYPE_KEY}":"\\w+",?`)

/**
 * The response, or nothing if it takes graphql-js to make it: for introspection, and to spread an
 * error or a null upwards. With `nullsInPlace` nothing is spread.
 */
export function responseOf(
  roots: readonly Selected[],
  answers: Answers,
  nullsInPlace = false,
): Response | undefined {
  let members = ''
  let errors: ReplyError[] | undefined
  for (const { key, name, owner, nodes, definition } of roots) {
    const answer = name === '__typename' ? { json: `"${owner}"`, whole: true } : answers.get(key)
    if (!answer) return undefined
    const failed = answer instanceof Error
    if (
      !nullsInPlace &&
      (failed || !answer.whole || (answer.json === 'null' && isNonNullType(definition!.type)))
    )
      return undefined
    if (failed) (errors ??= []).push(located(answer, nodes, [key]) as ReplyError)
    const json = failed
      ? 'null'
      : name === 'node'
        ? answer.json.replace(TYPE_MEMBER, '{')
        : answer.json
    members += `${members && ','}"${key}":${json}`
  }
  const text = `{"data":{${members}}}`
  return errors ? Object.assign(replyOf(text), { errors }) : text
}

export function textOf(response: Response): string {
  return typeof response === 'string' ? response : stringifyJson(response)
}

export function replyOf(response: Response, operation?: Operation): Reply {
  return typeof response === 'string' ? (parseReply(response, operation) as Reply) : response
}
