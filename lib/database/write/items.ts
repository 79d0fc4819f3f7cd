import { idOf } from '../datamodel/keys'
import type { ScalarField, ScalarListField } from '../datamodel/model'
import { name, sql, table } from '../dialects/sql'
import type { Keys } from './keys'
import { explainWrite, toValue } from './values'
import type { Writer } from './writer'

const POSITION_STEP = 1000

/** Fills a scalar list that is empty, in each of the rows. */
export async function insertItems(
  writer: Writer,
  field: ScalarListField,
  keys: Keys,
  items: readonly unknown[],
): Promise<void> {
  if (items.length === 0) return
  const { model, type, columnType } = field
  const id = idOf(model)
  const columns: ScalarField[] = [
    { ...id, column: 'nodeId' },
    { ...id, column: 'position', type: 'Int', columnType: undefined },
    { ...id, column: 'value', type, columnType },
  ]
  const kind = {
    name: `items ${model.name}.${field.name}`,
    into: field,
    after: [model],
    columns,
    explain: (error: unknown) => explainWrite(error, model),
  }
  const values = items.map((item) => toValue(writer, field, item))
  const owners = keys.single
    ? keys.values()
    : (await writer.resolve(keys)).map(([raw]) => ({ raw }))
  for (const owner of owners) {
    values.forEach((value, at) =>
      writer.insert({ ...kind, values: [owner, { raw: (at + 1) * POSITION_STEP }, value] }),
    )
  }
}

export function deleteItems(writer: Writer, field: ScalarListField, keys: Keys): void {
  for (const chunk of keys.chunks()) {
    writer.send(
      writer.step(`delete items ${field.name}`, (query) => {
        const among = chunk.bind(query)
        return () => sql`DELETE FROM ${table(field)} WHERE ${among([name('nodeId')])}`
      }),
    )
  }
}
