import { existsSync, readFileSync } from 'node:fs'
import { parse } from 'dotenv'

// The bindery commands read .env in the same way, so they and the server agree.
const bytes = existsSync('.env') ? readFileSync('.env') : Buffer.alloc(0)
// Windows PowerShell saves files as UTF-16, which starts with one of these two bytes.
const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8'
const saved = parse(new TextDecoder(encoding).decode(bytes))

/** A variable of the environment, or else of .env. With no fallback, it must be set. */
export function setting(name: string, fallback?: string): string {
  const value = process.env[name] ?? saved[name] ?? fallback
  if (value) return value
  throw new Error(`${name} has no value. Set it in .env or in the environment; see README.md.`)
}
