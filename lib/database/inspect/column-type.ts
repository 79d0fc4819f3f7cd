import type { Column } from '../catalog/catalog'
import { itemTypeOf } from '../catalog/column-types'
import type { ColumnType } from '../datamodel/model'

/** What the codecs need to know of a column. */
export function columnTypeOf(column: Column): ColumnType {
  const collation = /CHARACTER SET .*/.exec(column.definition)?.[0]
  return { name: itemTypeOf(column), cast: column.cast, collation, nullable: column.nullable }
}
