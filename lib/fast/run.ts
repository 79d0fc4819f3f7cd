import { defaultFieldResolver, responsePathAsArray } from 'graphql'
import type { GraphQLResolveInfo } from 'graphql'
import { isObject } from '../plan/variants'
import { SelectionCache } from '../support/selection/cache'
import { argumentValues, variablesOf } from '../plan/variables'
import { signalOf } from '../support/selection/scope'
import type { Values } from '../support/selection/scope'
import { complete } from './complete'
import type { Survey } from './documents'
import { Projection } from './projection'
import type { Branch, ObjectShape, Pass, Path, Shape, Slot } from './shape'
import type { Resolver, Twin } from './twin'
import { hasWriter, writeResult } from './write'
import type { Landmarks } from './write'

/** One list keeps this many projections, one for each outcome of the document's `@skip`s. */
const MAX_PROJECTIONS_PER_FIELD = 32
/** For a shorter list, writing the way to it costs more than is saved. */
const MIN_ROWS_TO_WRITE = 10

interface Cached {
  readonly survey: Survey
  readonly conditions: string
  readonly returnType: GraphQLResolveInfo['returnType']
  readonly twin: Twin
  readonly projection: Projection
}

const projections = new SelectionCache<Cached>(MAX_PROJECTIONS_PER_FIELD)

/** What a resolver threw, in place of what it returned. */
class Thrown {
  readonly error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

/** One execution. It takes lists off the executor's hands, and puts them into its result. */
export class Run {
  readonly #twin: Twin
  readonly #survey: Survey
  /** Undefined once the result is out. */
  #lists: [Path, Shape, unknown[]][] | undefined = []
  /** By path, the outcomes of resolvers that ran for a list which the executor then got after all. */
  #outcomes: Map<string, unknown> | undefined

  constructor(twin: Twin, survey: Survey) {
    this.#twin = twin
    this.#survey = survey
  }

  /** Calls a resolver, unless it has run for this place already. */
  resolve(
    resolver: Resolver,
    source: unknown,
    args: Values,
    context: unknown,
    info: GraphQLResolveInfo,
  ): unknown {
    if (this.#outcomes?.size) {
      const place = placeOf(info.path)
      const outcome = this.#outcomes.get(place)
      if (outcome instanceof Thrown && this.#outcomes.delete(place)) throw outcome.error
      if (this.#outcomes.delete(place)) return outcome
    }
    return resolver(source, args, context, info)
  }

  /** What to give the executor for a list field: an empty list if we completed it, or else `value`. */
  take(value: unknown, context: unknown, info: GraphQLResolveInfo): unknown {
    if (!this.#lists || !Array.isArray(value) || value.length === 0) return value
    const projection = signalOf(info)?.aborted ? undefined : this.#projectionFor(info)
    if (!projection) return value
    const pass = new ListPass(this, projection, context, info)
    try {
      projection.check(info)
      const { shape } = projection
      this.#lists.push([info.path, shape, complete(shape, value, info.path, pass) as unknown[]])
      return []
    } catch {
      const outcomes = (this.#outcomes ??= new Map())
      pass.paths.forEach((path, index) => outcomes.set(placeOf(path), pass.outcomes[index]))
      return value
    }
  }

  /**
   * Puts the lists into the executor's `data`, except where an error has nulled their parent. If any
   * is long, gives a quicker `JSON.stringify` for the result.
   */
  finish(data: unknown): ((result: object) => string | undefined) | undefined {
    let landmarks: Landmarks | undefined
    for (const [{ prev, key }, shape, list] of this.#lists ?? []) {
      const parent = valueAt(data, prev)
      if (!isObject(parent) || !Array.isArray(parent[key])) continue
      parent[key] = list
      if (list.length < MIN_ROWS_TO_WRITE || !hasWriter(shape)) continue
      landmarks ??= new Map([[data, null]])
      landmarks.set(list, shape)
      for (let path = prev; path; path = path.prev) landmarks.set(valueAt(data, path), null)
    }
    this.#lists = undefined
    return landmarks && ((result) => writeResult(result, landmarks))
  }

  #projectionFor(info: GraphQLResolveInfo): Projection | undefined {
    const [twin, survey] = [this.#twin, this.#survey]
    const { fieldNodes, returnType, operation } = info
    if (!survey.document.definitions.includes(operation)) return undefined
    let conditions = ''
    for (const name of survey.conditions) {
      const value = variablesOf(info)[name]
      // The executor makes an error of a null, and a variable without a value is another operation's.
      if (value === null) return undefined
      conditions += value === true ? 1 : 0
    }
    const fits = (cached: Cached): boolean =>
      cached.survey === survey &&
      cached.conditions === conditions &&
      cached.returnType === returnType &&
      cached.twin === twin
    const make = (): Cached => {
      return { survey, conditions, returnType, twin, projection: new Projection(twin, info) }
    }
    return (projections.get(info, fieldNodes, fits) ?? projections.add(info, fieldNodes, make))
      .projection
  }
}

/** Notes what each resolver gives, so that none runs twice if the list is given up. */
class ListPass implements Pass {
  readonly paths: Path[] = []
  readonly outcomes: unknown[] = []
  readonly #run: Run
  readonly #projection: Projection
  readonly #context: unknown
  readonly #info: GraphQLResolveInfo

  constructor(run: Run, projection: Projection, context: unknown, info: GraphQLResolveInfo) {
    this.#run = run
    this.#projection = projection
    this.#context = context
    this.#info = info
  }

  resolve({ key, parentType, field, nodes }: Slot, row: Values, prev: Path): unknown {
    const path = { prev, key, typename: parentType.name }
    const info = {
      ...this.#info,
      fieldName: field.name,
      fieldNodes: nodes.slice(),
      returnType: field.type,
      parentType,
      path,
    }
    const args = field.args.length > 0 ? argumentValues(field, nodes[0]!, info) : {}
    const resolver = field.resolve ?? defaultFieldResolver
    this.paths.push(path)
    try {
      const value = this.#run.resolve(resolver, row, args, this.#context, info)
      this.outcomes.push(value)
      return value
    } catch (error) {
      this.outcomes.push(new Thrown(error))
      throw error
    }
  }

  addBranch(shape: ObjectShape, typeName: string): Branch {
    return this.#projection.addBranch(shape, typeName, this.#info)
  }
}

function placeOf(path: Path): string {
  return responsePathAsArray(path).join('.')
}

function valueAt(data: unknown, path: Path | undefined): unknown {
  if (!path) return data
  const parent = valueAt(data, path.prev)
  return isObject(parent) ? parent[path.key] : undefined
}
