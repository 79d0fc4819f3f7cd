import type { ModelInfo, ProjectInfo, Values } from '../../lib/studio/protocol'
import { parseJson, stringifyJson } from '../../lib/support/json'
import { whereOf } from './filters'
import { fieldNamed, isToMany, modelNamed, selectorOf } from './models'
import { orderingsOf, selectionOf } from './rows'
import type { View } from './view'

const FIRST = 100
/** What version 1 has in place of each operator that version 2 adds. */
const IN_VERSION_1: Record<string, string | undefined> = {
  icontains: 'contains',
  istarts_with: 'starts_with',
  iends_with: 'ends_with',
}

/** An enum value, which GraphQL writes without quotes. */
class Bare {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

export interface Snippets {
  readonly binding: string
  readonly graphql: string
  /** How the calls differ from the view, where the application's API cannot say the same. */
  readonly caveats: readonly string[]
}

/** The view as calls that run on the application's own API. */
export function snippetsOf(project: ProjectInfo, view: View): Snippets {
  const model = modelNamed(project, view.model)
  const caveats = new Set<string>()
  const where = whereOf(project, view)
  const args = {
    where: where && ownWhere(project, model, where, caveats),
    orderBy: ownOrder(project, model, view, caveats),
    first: FIRST,
  }
  const fields = model.fields.filter(
    (field) => !isToMany(field) && !view.hidden.includes(field.name),
  )
  const lines =
    fields.length > 0 ? fields.map((field) => selectionOf(project, [field])) : ['__typename']
  let call = { root: model.roots.list, args: args as Values, lines }
  if (view.via) {
    const parent = modelNamed(project, view.via.model)
    const key = ownWhere(project, parent, view.via.key, caveats)
    const list = `${view.via.field}(${members(args, 'graphql')})`
    call = {
      root: parent.roots.one!,
      args: { where: selectorOf(parent, key) },
      lines: block(list, lines),
    }
  }
  const db = view.viewer === undefined ? 'db' : `db.as(${literal(parseJson(view.viewer), 'js')})`
  const selection = ['{', ...indent(call.lines), '}'].join('\n  ').replace(/[\\`]|\$\{/g, '\\$&')
  const field = `${call.root}(${members(call.args, 'graphql')})`
  return {
    binding: `await ${db}.query.${call.root}(\n  ${literal(call.args, 'js')},\n  \`${selection}\`,\n)`,
    graphql: block('query', block(field, call.lines)).join('\n'),
    caveats: [...caveats],
  }
}

/** Marks the values that GraphQL writes differently, and keeps to the application's version. */
function ownWhere(
  project: ProjectInfo,
  model: ModelInfo,
  where: Values,
  caveats: Set<string>,
): Values {
  const entries = Object.entries(where).flatMap(([key, value]): [string, unknown][] => {
    const field = model.fields.find(({ filters }) => Object.values(filters).includes(key))
    if (!field) {
      const parts = (value as Values[]).map((it) => ownWhere(project, model, it, caveats))
      return [[key, parts.filter((part) => Object.keys(part).length > 0)]]
    }
    if (value === null) return [[key, null]]
    if (field.kind === 'relation') {
      return [[key, ownWhere(project, modelNamed(project, field.target), value as Values, caveats)]]
    }
    const operand = field.enum ? new Bare(value as string) : value
    if (project.apiVersion === 2) return [[key, operand]]
    if (field.list || field.type === 'Json') {
      caveats.add(`It cannot filter by ${field.name}, so that is left out.`)
      return []
    }
    const older = IN_VERSION_1[Object.keys(field.filters).find((it) => field.filters[it] === key)!]
    if (older) caveats.add('It minds letter case.')
    return [[older ? field.filters[older]! : key, operand]]
  })
  return Object.fromEntries(entries)
}

function ownOrder(
  project: ProjectInfo,
  model: ModelInfo,
  view: View,
  caveats: Set<string>,
): Bare | Bare[] | undefined {
  const all = orderingsOf(model, view).map((name) => new Bare(name))
  if (all.length === 0) return undefined
  if (project.apiVersion === 2) return all
  const isPlain = fieldNamed(model, view.sort[0]!.field).kind === 'value'
  if (all.length > 1 || !isPlain) caveats.add('It sorts by one field only, and not by a relation.')
  return isPlain ? all[0] : undefined
}

type Language = 'js' | 'graphql'

function literal(value: unknown, language: Language): string {
  if (value instanceof Bare) return language === 'js' ? `"${value.text}"` : value.text
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, language)).join(', ')}]`
  if (value === null || Object.getPrototypeOf(value) !== Object.prototype) {
    return stringifyJson(value)
  }
  const inner = members(value as Values, language)
  return inner ? `{ ${inner} }` : '{}'
}

function members(values: Values, language: Language): string {
  // Only the filter of a Json path has both of these. Inline, its value is a string of JSON.
  const inlinesJson = language === 'graphql' && Array.isArray(values.path) && 'equals' in values
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const name = /^[A-Za-z_]\w*$/.test(key) ? key : JSON.stringify(key)
      const written = inlinesJson && key === 'equals' ? stringifyJson(value) : value
      return `${name}: ${literal(written, language)}`
    })
    .join(', ')
}

function block(head: string, lines: readonly string[]): string[] {
  return [`${head} {`, ...indent(lines), '}']
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`)
}
