import { BinderyError, messageOf } from '../support/errors'
import { readText } from '../support/read-text'

export function readJson(path: string): unknown {
  const text = readText(path)
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new BinderyError('BAD_FILE', `${path} is not JSON: ${messageOf(error)}`)
  }
}
