#!/usr/bin/env node
import { BinderyError } from '../support/errors'
import { createProgram } from './program'

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    // Only a fault of ours gets a stack trace.
    console.error(error instanceof BinderyError ? `error: ${error.message}` : error)
    process.exitCode = 1
  })
