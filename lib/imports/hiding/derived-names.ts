import { Kind } from 'graphql'
import type { TypeDefinitionNode } from 'graphql'
import type { Access, Spelling } from './trace'
import { snakeCase, wordEnds } from './words'

/*
 * The namings of a few generators. Types are traced by structure, and these add what that cannot
 * show: whether a mutation's input selects or stores, and whose an input is that no field takes.
 */

/** One way to read a type's name: as made for the model called `stem`. */
export interface Derivation {
  stem: string
  access: Access
  spelling: Spelling
}

interface Pattern {
  kind: TypeDefinitionNode['kind']
  /** The word before the model's name, if any. */
  verb: string
  suffix: RegExp
  access: Access
  spelling: Spelling
}

export const AGGREGATE =
  '(?:max|min|sum|avg|average|count|distinct_count|stddev|variance|var)(?:_(?:pop|samp|sample|population))?'

const INPUT = Kind.INPUT_OBJECT_TYPE_DEFINITION
const ENUM = Kind.ENUM_TYPE_DEFINITION
const OBJECT = Kind.OBJECT_TYPE_DEFINITION

/** Names are in snake case, with `*` for the model, so each covers `users_bool_exp` and `UsersBoolExp`. */
const PATTERNS: readonly Pattern[] = [
  // Prisma, and Graphcool before it
  pattern(INPUT, '*_(scalar_)?where(_unique|_with_aggregates)?(_input)?', 'read'),
  pattern(INPUT, '*_(subscription_filter_node|.+_compound_unique_input)', 'read'),
  pattern(INPUT, `*_(${AGGREGATE}_)?order_by(_with_.+|_aggregate)?_input`, 'read'),
  pattern(INPUT, '*_(unchecked_)?(create|update)(_.+)?_input', 'write'),
  pattern(ENUM, '*_(order_by_input|scalar_field_enum)', 'read'),
  pattern(OBJECT, `*_(previous_values|group_by|${AGGREGATE}_aggregate(_output_type)?)`, 'read'),
  pattern(OBJECT, 'aggregate_*', 'read', 'aggregate'),
  // Hasura
  pattern(INPUT, `*_(bool_exp|(${AGGREGATE}_)?order_by)`, 'read'),
  pattern(INPUT, '*_(pk_columns|stream_cursor_value)_input', 'read'),
  pattern(INPUT, '*_(insert|set|inc|append|prepend|delete_(key|elem|at_path))_input', 'write'),
  pattern(ENUM, '*_select_column(_.+)?', 'read'),
  pattern(ENUM, '*_constraint', 'read', 'mention'),
  pattern(ENUM, '*_update_column', 'write'),
  pattern(OBJECT, `*_${AGGREGATE}_fields`, 'read'),
  // PostGraphile, with its filter and aggregate plugins
  pattern(INPUT, `*_(condition|filter(_input)?|${AGGREGATE}_aggregate_filter)`, 'read'),
  pattern(INPUT, `*_having_${AGGREGATE}_input`, 'read'),
  pattern(INPUT, '*_(input|base_input|patch)', 'write'),
  pattern(INPUT, 'update_*_by_.+_input', 'read', 'exact'),
  pattern(INPUT, 'delete_*_(by_.+_)?input', 'read', 'exact'),
  pattern(INPUT, 'create_*_input', 'write', 'exact'),
  pattern(INPUT, 'update_*_input', 'write', 'exact'),
  pattern(ENUM, '*_(order_by|group_by|order_field|sort_field)', 'read'),
  pattern(OBJECT, `*_${AGGREGATE}_aggregates`, 'read'),
]

/** Every way in which a generator could have made this type's name from a name that `exists`. */
export function derivationsOf(
  type: TypeDefinitionNode,
  exists: (stem: string) => boolean,
): Derivation[] {
  const name = type.name.value
  const ends = wordEnds(name)
  const derivations: Derivation[] = []
  for (const start of [0, ends[0]!]) {
    const verb = name.slice(0, start).toLowerCase()
    const patterns = PATTERNS.filter((it) => it.kind === type.kind && it.verb === verb)
    if (patterns.length === 0) continue
    for (const end of ends) {
      const stem = name.slice(start, end)
      if (!exists(stem)) continue
      const suffix = snakeCase(name.slice(end))
      const match = patterns.find((it) => it.suffix.test(suffix))
      if (match) derivations.push({ stem, access: match.access, spelling: match.spelling })
    }
  }
  return derivations
}

function pattern(
  kind: Pattern['kind'],
  shape: string,
  access: Access,
  spelling: Spelling = 'prefix',
): Pattern {
  const [verb, suffix] = shape.split(/_?\*_?/) as [string, string]
  return { kind, verb, suffix: new RegExp(`^(?:${suffix})$`), access, spelling }
}
