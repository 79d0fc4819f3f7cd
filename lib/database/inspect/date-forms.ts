import type { Column } from '../catalog/catalog'
import { fieldTypeOf } from '../catalog/column-types'
import type { Samples, Shape } from '../catalog/samples'
import type { ColumnType } from '../datamodel/model'

type DateForm = NonNullable<ColumnType['dateForm']>

const FORMS: Partial<Record<Shape, DateForm>> = {
  huge: 'milliseconds',
  iso: 'iso',
  isoOffset: 'isoOffset',
  spaced: 'spaced',
  day: 'day',
}

/**
 * How to write dates into each column of a SQLite file, so that the programs that share it can
 * compare them with their own. `byClient` is what the schema's Prisma Client would write.
 */
export function dateForms(
  samples: Samples,
  byClient: DateForm | undefined,
): (column: Column) => DateForm {
  const formsOf = (shapes: readonly Shape[] = []): DateForm[] =>
    shapes.flatMap((shape) => FORMS[shape] ?? [])
  const inUse = [...samples.values()].flatMap((shapes) => formsOf(shapes).slice(0, 1))
  const usual =
    inUse.find((form) => form === byClient) ??
    inUse.find((form) => form === 'milliseconds' || form === 'isoOffset') ??
    byClient ??
    inUse.find((form) => form !== 'day')
  return (column) => {
    const forms = formsOf(samples.get(column))
    // Only a column that is declared for days may drop the time of day.
    const own = forms.filter(
      (form) => form !== 'day' || (column.type === 'date' && forms.length === 1),
    )
    const found = own.find((form) => form === byClient) ?? own[0]
    if (found) return found
    // A column of text would turn milliseconds into digits that sort as words do.
    const isText = fieldTypeOf('sqlite', column)?.type === 'String'
    if (usual && !(isText && usual === 'milliseconds')) return usual
    return /^(current_timestamp|datetime\()/i.test(column.default ?? '') ? 'spaced' : 'iso'
  }
}
