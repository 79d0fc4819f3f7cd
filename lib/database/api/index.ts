export { filtersOf, orderingsOf } from './filters'
export type { Filter, Ordering, RelationOperator, ScalarOperator } from './filters'
export { rootFields, type ModelAction, type RootField } from './root-fields'
export { buildApiSchema } from './schema'
