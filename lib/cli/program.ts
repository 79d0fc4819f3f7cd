import { Command } from 'commander'
import { addGenerateCommand } from './generate'
import { addInitCommand } from './init'
import { addMigrateCommand } from './migrate'
import { addPullCommand } from './pull'

/** Each command's file declares its flags, and loads the code behind them only when it runs. */
export function createProgram(): Command {
  const program = new Command('bindery')
    .description('Put your own GraphQL schema in front of any API.')
    .showHelpAfterError('(add --help for usage)')
  addInitCommand(program)
  addGenerateCommand(program)
  addPullCommand(program)
  addMigrateCommand(program)
  return program
}
