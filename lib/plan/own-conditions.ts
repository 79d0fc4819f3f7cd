import { isAbstractType } from 'graphql'
import type { GraphQLSchema } from 'graphql'

/** The type conditions that own fragments put on one value, to catch one that is a mistake. */
export class OwnConditions {
  readonly #applied = new Map<string, boolean>()

  /** Returns `applies`. */
  note(typeName: string, applies: boolean): boolean {
    if (!this.#applied.get(typeName)) this.#applied.set(typeName, applies)
    return applies
  }

  /** A condition that held for no type. A fragment on an interface may rightly cover other types. */
  useless(schema: GraphQLSchema): string | undefined {
    const conditions = [...this.#applied]
    const shared = conditions.some(
      ([name, applied]) => applied && isAbstractType(schema.getType(name)),
    )
    return conditions.find(([name, applied]) => !applied && !(shared && schema.getType(name)))?.[0]
  }
}
