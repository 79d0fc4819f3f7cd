import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { internalsOf } from '../../../lib/database/database'
import { exportData } from '../../../lib/database/ndf/export'
import { importData } from '../../../lib/database/ndf/import'
import { kinds } from '../../support/databases'
import { folderWith } from '../../support/files'
import { open } from '../../support/open-database'
import { randomTables } from './random-tables'
import { databaseOf } from './schemas'

const SEEDS = Number(process.env.TEST_SEEDS ?? 8)
const sorted = (items) => items.map((item) => JSON.stringify(item)).sort()

/** Opens the tables with no datamodel, and finds each of their parts in the API. */
async function opened(kind, { tables, script, sqlOf }) {
  const handles = await open(undefined, await databaseOf(kind, script))
  const { connection, database } = handles
  const datamodel = await internalsOf(database).locate()
  const modelOf = (table) => datamodel.models.find((model) => model.table === table.name)
  const nameOf = (table, column) =>
    modelOf(table).fields.find((field) => field.column === column.name).name
  const valuesOf = (table, row, columns = table.columns) =>
    Object.fromEntries(
      columns.map((column) => [nameOf(table, column), row.values.get(column)?.[0] ?? null]),
    )
  const rootOf = (type) =>
    Object.values(database.schema.getQueryType().getFields()).find(
      (field) => `${field.type}` === type,
    ).name
  return {
    ...handles,
    datamodel,
    modelOf,
    valuesOf,
    selection: (table, columns = table.columns) =>
      columns.map((column) => nameOf(table, column)).join(' '),
    list: (table, selection) =>
      handles.db.query[rootOf(`[${modelOf(table).name}]!`)]({}, `{ ${selection} }`),
    relationOf: (table, link) =>
      modelOf(table).fields.find(
        (field) =>
          field.relation?.link.holder === field &&
          field.relation.link.columns[0].column === link.columns[0].name,
      ),
    whereOf(table, row, columns = table.key) {
      const values = valuesOf(table, row, columns)
      return columns.length === 1 ? values : { [Object.keys(values).join('_')]: values }
    },
    /** Plain SQL finds each expected row by all of its values, and no other row. */
    async expectStored() {
      for (const table of tables) {
        const count = async (condition) =>
          Number(
            (
              await connection.query(
                `SELECT count(*) AS n FROM ${connection.table(table.name)} WHERE ${condition}`,
              )
            ).rows[0].n,
          )
        expect(await count('1 = 1'), table.name).toBe(table.rows.length)
        for (const { values } of table.rows) {
          const tests = [...values].map(
            ([{ name }, value]) =>
              `${connection.quote(name)} ${value ? `= ${sqlOf(value)}` : 'IS NULL'}`,
          )
          expect(await count(tests.join(' AND ')), tests.join(' AND ')).toBe(1)
        }
      }
    },
  }
}

function remove(tables, table, row) {
  table.rows = table.rows.filter((other) => other !== row)
  for (const other of tables) {
    const children = other.rows.filter(({ parents }) => [...parents.values()].includes(row))
    for (const child of children) remove(tables, other, child)
  }
}

describe.each(kinds)('random tables on %s', (kind) => {
  test.each(Array.from({ length: SEEDS }, (_, at) => at + 1))(
    'agree with plain SQL, seed %i',
    async (seed) => {
      const world = randomTables(seed, kind)
      const { tables, pick } = world
      const api = await opened(kind, world)
      const { db, modelOf, valuesOf, whereOf, selection, relationOf } = api
      expect(api.datamodel.warnings).toEqual([])

      for (const table of tables) {
        for (const row of table.rows) {
          const byRelation = pick([true, false]) ? table.links : []
          const own = table.columns.filter(
            (column) => !byRelation.some((link) => link.columns.includes(column)),
          )
          const data = valuesOf(table, row, own)
          for (const link of byRelation.filter((one) => row.parents.get(one))) {
            data[relationOf(table, link).name] = {
              connect: whereOf(link.target, row.parents.get(link), pick(link.target.uniques)),
            }
          }
          const created = await db.mutation[`create${modelOf(table).name}`](
            { data },
            `{ ${selection(table)} }`,
          )
          expect(created).toEqual(valuesOf(table, row))
        }
      }
      await api.expectStored()

      for (const table of tables) {
        const keyOf = (owner, row) => (row ? valuesOf(owner, row, owner.key) : null)
        for (const link of table.links) {
          const [{ name, back }, { target }] = [relationOf(table, link), link]
          const [near, far] = [table, target].map((side) => selection(side, side.key))
          const up = table.rows.map((row) => ({
            ...keyOf(table, row),
            [name]: keyOf(target, row.parents.get(link)),
          }))
          expect(sorted(await api.list(table, `${near} ${name} { ${far} }`))).toEqual(sorted(up))
          const childrenOf = (parent) =>
            table.rows.filter((row) => row.parents.get(link) === parent)
          const down = target.rows.map((row) => [
            keyOf(target, row),
            sorted(childrenOf(row).map((child) => keyOf(table, child))),
          ])
          const found = await api.list(target, `${far} ${back.name} { ${near} }`)
          expect(
            sorted(found.map(({ [back.name]: children, ...key }) => [key, sorted(children)])),
          ).toEqual(sorted(down))
        }
      }

      const [copy, path] = [await opened(kind, world), join(folderWith({}), 'data')]
      await exportData(api.connection, api.datamodel, path)
      await importData(copy.connection, copy.datamodel, path)
      await copy.expectStored()

      for (const table of tables) {
        const [row, column] = [pick(table.rows), pick(table.plain)]
        row.values.set(column, pick(column.type.values))
        const args = {
          where: whereOf(table, row, pick(table.uniques)),
          data: valuesOf(table, row, [column]),
        }
        expect(
          await db.mutation[`update${modelOf(table).name}`](args, `{ ${selection(table)} }`),
        ).toEqual(valuesOf(table, row))
      }
      for (const table of tables.toReversed()) {
        const row = pick(table.rows)
        const deleted = await db.mutation[`delete${modelOf(table).name}`](
          { where: whereOf(table, row) },
          `{ ${selection(table)} }`,
        )
        expect(deleted).toEqual(valuesOf(table, row))
        remove(tables, table, row)
      }
      await api.expectStored()
    },
  )
})
