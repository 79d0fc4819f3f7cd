import type { Index } from '../catalog/catalog'
import type { Model, ScalarField } from '../datamodel/model'
import { pathOf } from '../inspect/survey'
import { guardReferrers } from './additions'
import { addStep, type Plan } from './plan'
import { checkDuplicates, specOf, sqlTypeOf } from './values'

/** What `@unique(fields:)` or `@index(fields:)` on a type asks for. */
interface Wish {
  readonly fields: readonly ScalarField[]
  readonly unique: boolean
}

/** Drops those of the `recorded` indexes that no type asks for any more, and gives the rest. */
export function planIndexDrops(plan: Plan, recorded: readonly string[]): string[] {
  const { survey, ddl } = plan
  const kept: string[] = []
  for (const model of survey.datamodel.models) {
    const table = survey.tables.get(model)
    for (const index of table?.indexes.filter(({ name }) => recorded.includes(name)) ?? []) {
      if (wishesOf(model).some((wish) => grants(plan, index, wish))) {
        kept.push(index.name)
        continue
      }
      const part = { table: table!, column: index.columns[0] }
      if (index.unique) guardReferrers(plan, part, `The index "${index.name}" cannot be dropped`)
      addStep(plan, `Drop the index "${index.name}"`, [ddl.dropIndex(table!.name, index)])
    }
  }
  return kept
}

/** Makes the indexes that are missing, once every column is there, and gives their names. */
export function planIndexAdditions(plan: Plan): string[] {
  const { survey, target, ddl } = plan
  return survey.datamodel.models.flatMap((model) =>
    wishesOf(model).flatMap((wish) => {
      const found = survey.tables.get(model)
      if (found?.indexes.some((index) => grants(plan, index, wish))) return []
      const { fields, unique } = wish
      const label = fields.map(pathOf).join(' with ')
      const present = fields.filter((field) => survey.columns.has(field))
      // A new optional field is null in every row, and null repeats nothing.
      const mayRepeat = fields.every((field) => field.required || present.includes(field))
      if (found && unique && mayRepeat) checkDuplicates(plan, model, label, present)
      const table = target.tables.get(model)!.name
      const columns = fields.map((each) => ({ ...specOf(plan, each), type: sqlTypeOf(plan, each) }))
      const index = ddl.typeIndex(table, columns, unique)
      addStep(plan, unique ? `Make ${label} unique` : `Index ${label}`, [
        ddl.createIndex(table, index),
      ])
      return index.name
    }),
  )
}

function wishesOf({ uniques, indexes = [] }: Model): Wish[] {
  return [
    ...uniques.map(({ fields }) => ({ fields, unique: true })),
    ...indexes.map((fields) => ({ fields, unique: false })),
  ]
}

function grants({ survey }: Plan, index: Index, { fields, unique }: Wish): boolean {
  return (
    index.unique === unique &&
    index.columns.length === fields.length &&
    fields.every((field, at) => survey.columns.get(field)?.name === index.columns[at])
  )
}
