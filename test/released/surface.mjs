import { join } from 'node:path'
import ts from 'typescript'

const ENTRIES = {
  'graphql-bindery': 'lib/index.ts',
  'graphql-bindery/database': 'lib/database/index.ts',
}

/** One line for each value and type that a checkout exports, and for each of their members. */
export function namesOf(root) {
  const files = Object.values(ENTRIES).map((file) => join(root, file))
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const program = ts.createProgram(
    files,
    ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  )
  const checker = program.getTypeChecker()
  const isPublic = ({ name, declarations: [first] = [] }) =>
    first?.getSourceFile().fileName.startsWith(join(root, 'lib')) &&
    !/^(#|__@)/.test(name) &&
    !(ts.getCombinedModifierFlags(first) & ts.ModifierFlags.Private)

  return Object.keys(ENTRIES).flatMap((entry, index) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(files[index]))
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      const name = `${entry} ${exported.name}`
      const lines = symbol.flags & ts.SymbolFlags.Value ? [`value ${name}`] : []
      if (!(symbol.flags & ts.SymbolFlags.Type)) return lines
      const type = checker.getDeclaredTypeOfSymbol(symbol)
      const members = type.getProperties().filter(isPublic)
      const literals = type.isUnion() ? type.types.filter((each) => each.isStringLiteral()) : []
      return [
        ...lines,
        `type ${name}`,
        ...members.map((member) => `member ${name}.${member.name}`),
        ...literals.map(({ value }) => `member ${name} "${value}"`),
      ]
    })
  })
}

/** One line for each command of a commander program, each of its arguments, and each flag. */
export function commandsOf(program) {
  const form = ({ required, optional, variadic }) =>
    (required ? ' <value>' : optional ? ' [value]' : '') + (variadic ? '...' : '')
  return program.commands.flatMap((command) => [
    command.name(),
    ...command.registeredArguments.map(
      (argument, index) =>
        `${command.name()} argument ${index + 1}${form({ ...argument, optional: !argument.required })}`,
    ),
    ...command.options.flatMap((option) =>
      [option.long, option.short && `${option.short} for ${option.long}`]
        .filter(Boolean)
        .map((flag) => `${command.name()} ${flag}${form(option)}`),
    ),
  ])
}
