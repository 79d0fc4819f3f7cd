import type { GraphQLResolveInfo } from 'graphql'
import { placeOf } from '../plan/info'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'
import type { Binding } from './binding'

/** The binding of that name in the context, or else among those given to `createSchema`. */
export function bindingFor(name: string, context: unknown, info: GraphQLResolveInfo): Binding {
  type Bindings = Record<string, Binding | undefined> | undefined
  const binding =
    (context as Bindings)?.[name] ??
    (info.schema.extensions?.bindery as { bindings?: Bindings } | undefined)?.bindings?.[name]
  if (binding) return binding
  const hint = didYouMean(name, Object.keys(context ?? {})) || ' Add it to the context.'
  throw new BinderyError(
    'BAD_OPTION',
    `${placeOf(info)} uses the binding "${name}", but context.${name} is missing.${hint}`,
  )
}
