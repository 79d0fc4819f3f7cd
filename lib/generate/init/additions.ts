// What a project adds to a .env or an ignore file, which the folder may have already.
import { parse } from 'dotenv'
import { BinderyError } from '../../support/errors'
import type { Starter } from './starter'

/** The lines of an ignore file that `present` lacks, or takes back with `!`. */
export function missingPatterns(wanted: string, present: string): string {
  const lines = present.split('\n')
  return wanted
    .split(/\r?\n/)
    .filter((line) => line !== '' && lines.lastIndexOf(line) <= lines.lastIndexOf(`!${line}`))
    .map((line) => `${line}\n`)
    .join('')
}

/** The lines of .env that `present` lacks. No message shows a value, which may be a password. */
export function missingVariables({ settings = {}, defaults }: Starter, present: string): string {
  const saved = parse(present)
  for (const [name, value] of Object.entries(settings)) {
    if (saved[name] === undefined || saved[name] === value) continue
    const message = `.env gives ${name} another value, so nothing was written. Remove that line, or name a new folder.`
    throw new BinderyError('BAD_FILE', message)
  }
  return Object.entries({ ...defaults, ...settings })
    .filter(([name]) => saved[name] === undefined)
    .map(([name, value]) => lineFor(name, value))
    .join('')
}

/** The format has no escapes, so this looks for quotes in which the value reads back as it is. */
function lineFor(name: string, value: string): string {
  const quotes = /^[\w./:@%=+-]*$/.test(value) ? [''] : ["'", '"', '`']
  const lines = quotes.map((quote) => `${name}=${quote}${value}${quote}\n`)
  const line = lines.find((each) => parse(each)[name] === value)
  if (line !== undefined) return line
  const message = `${name} has quotes that .env cannot hold. In a URL, write ' as %27.`
  throw new BinderyError('BAD_OPTION', message)
}
