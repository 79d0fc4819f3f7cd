#!/usr/bin/env node
import { join } from 'node:path'
import { readJson } from '../generate/read-json'
import { BinderyError } from '../support/errors'
import { createProgram } from './program'

const { version } = readJson(join(__dirname, '../../package.json')) as { version: string }

createProgram()
  .version(version, '-V, --version', 'print the version')
  .parseAsync()
  .catch((error: unknown) => {
    // Only a fault of ours gets a stack trace.
    console.error(error instanceof BinderyError ? `error: ${error.message}` : error)
    process.exitCode = 1
  })
