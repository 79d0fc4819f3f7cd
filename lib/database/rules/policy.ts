import { BinderyError } from '../../support/errors'
import { didYouMean } from '../../support/near-name'
import { heldLink, heldLinks, privateColumns } from '../datamodel/keys'
import type { Datamodel, Field, Model } from '../datamodel/model'

/* eslint-disable @typescript-eslint/no-explicit-any -- without a generated binding, nothing is known of viewers or filters */

/** Yes, no, or a function of the viewer that gives one of those or the model's `WhereInput`. */
type Written<Viewer> = boolean | ((viewer: Viewer) => boolean | Record<string, any>)

/** Who may see and change which rows, by type. A generated binding has an exact `Rules` type. */
export type Rules<Viewer = any> = {
  readonly [type: string]:
    | ({ readonly [Key in Action | 'write']?: Written<Viewer> } & {
        readonly fields?: {
          readonly [field: string]:
            { readonly read?: Written<Viewer>; readonly write?: Written<Viewer> } | undefined
        }
      })
    | undefined
}

/* eslint-enable @typescript-eslint/no-explicit-any */

export type Action = 'read' | 'create' | 'update' | 'delete'

export interface Rule {
  /** Such as `Post.read` or `User.fields.email.write`. */
  readonly name: string
  /** The name of the model whose rows it judges. */
  readonly model: string
  readonly test: boolean | ((viewer: object) => unknown)
}

const ROW_KEYS = ['read', 'write', 'create', 'update', 'delete']

/** The rules of a database, checked against its datamodel. Everything is looked up by name. */
export class Policy {
  readonly #rules = new Map<string, Rule>()
  readonly #guarded = new Set<string>()

  constructor(written: Rules, { models }: Datamodel) {
    const byName = new Map(models.map((model) => [model.name, model]))
    for (const [name, ofModel] of entriesOf(written, 'rules', [...byName.keys()], 'type')) {
      const model = byName.get(name)!
      const fields = model.fields.filter(({ hidden }) => !hidden)
      for (const [key, value] of entriesOf(
        ofModel,
        `rules.${name}`,
        [...ROW_KEYS, 'fields'],
        'key',
      )) {
        if (key !== 'fields') this.#add(model, key, value)
        else this.#addFields(model, fields, value)
      }
    }
    for (const model of models) {
      for (const action of ['read', 'create', 'update', 'delete']) {
        const name = `${model.name}.${action}`
        const shared = action === 'read' ? undefined : this.#rules.get(`${model.name}.write`)
        if (!this.#rules.has(name))
          this.#rules.set(name, shared ?? { name, model: model.name, test: false })
      }
      this.#checkKey(model)
    }
  }

  /** With no rule written, it says no. */
  row(model: Model, action: Action): Rule {
    return this.#rules.get(`${model.name}.${action}`)!
  }

  field(field: Field, access: 'read' | 'write'): Rule | undefined {
    if (!this.#guarded.has(field.model.name)) return undefined
    return this.#rules.get(`${field.model.name}.fields.${field.name}.${access}`)
  }

  /** Whether any field of the model has a rule. */
  guardsFields(model: Model): boolean {
    return this.#guarded.has(model.name)
  }

  #addFields(model: Model, fields: readonly Field[], written: unknown): void {
    const place = `rules.${model.name}.fields`
    for (const [name, rules] of entriesOf(
      written,
      place,
      fields.map((field) => field.name),
      'field',
    )) {
      for (const [key, test] of entriesOf(rules, `${place}.${name}`, ['read', 'write'], 'key')) {
        this.#add(model, `fields.${name}.${key}`, test)
        this.#guarded.add(model.name)
      }
    }
  }

  #add(model: Model, key: string, test: unknown): void {
    const name = `${model.name}.${key}`
    if (typeof test !== 'boolean' && typeof test !== 'function') {
      throw bad(
        `rules.${name} must be true, false or a function of the viewer, such as (me) => ({ id: me.id }).`,
      )
    }
    this.#rules.set(name, { name, model: model.name, test: test as Rule['test'] })
  }

  /** Cursors and the default order give a key away, so only the row's own rule can guard it. */
  #checkKey(model: Model): void {
    const throughKey = heldLinks(model)
      .filter((link) => privateColumns(link).some((column) => model.key.includes(column)))
      .flatMap(({ holder }) => [holder, holder.back])
    for (const field of [...model.key, ...throughKey]) {
      const rule = this.field(field, 'read')
      if (!rule || rule.test === true) continue
      const held = field.kind === 'relation' && (heldLink(field) ?? heldLink(field.back))
      throw bad(
        `rules.${rule.name} cannot hold, since ${held ? 'the link' : 'the field'} is in the key of ` +
          `${model.name}, which cursors show. Guard the rows with rules.${model.name}.read.`,
      )
    }
  }
}

/** A member that is `undefined` is refused too: a field's rule that went missing would open the field. */
function entriesOf(
  value: unknown,
  place: string,
  known: readonly string[],
  what: string,
): [string, unknown][] {
  const prototype: unknown =
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value)
  if (prototype === false || (prototype !== null && Object.getPrototypeOf(prototype) !== null)) {
    throw bad(`${place} must be a plain object.`)
  }
  const entries = Object.entries(value as object)
  const unknown = entries.find(([key]) => !known.includes(key))?.[0]
  if (unknown === undefined) return entries
  const hint = didYouMean(unknown, known) || ` It can have ${known.slice(0, 20).join(', ')}.`
  throw bad(`${place} has the unknown ${what} "${unknown}".${hint}`)
}

function bad(message: string): BinderyError {
  return new BinderyError('BAD_OPTION', message)
}
