import { Command } from 'commander'
import { addBundleCommand } from './bundle'
import { addCheckCommand } from './check'
import { addGenerateCommand } from './generate'
import { addGraphCommand } from './graph'
import { addInitCommand } from './init'
import { addIntrospectCommand } from './introspect'
import { addMigrateCommand } from './migrate'
import { addPullCommand } from './pull'
import { addSeedCommand } from './seed'
import { addServeCommand } from './serve'
import { addStudioCommand } from './studio'
import { addExportCommand, addImportCommand } from './transfer'
import { addUpgradeCommand } from './upgrade'

/** Each command's file declares its flags, and loads the code behind them only when it runs. */
export function createProgram(): Command {
  const program = new Command('bindery')
    .description('Put your own GraphQL schema in front of any API.')
    .showHelpAfterError('(add --help for usage)')
  addInitCommand(program)
  addGenerateCommand(program)
  addBundleCommand(program)
  addPullCommand(program)
  addCheckCommand(program)
  addGraphCommand(program)
  addIntrospectCommand(program)
  addMigrateCommand(program)
  addSeedCommand(program)
  addServeCommand(program)
  addStudioCommand(program)
  addExportCommand(program)
  addImportCommand(program)
  addUpgradeCommand(program)
  return program
}
