/** Relations within relations in one statement, through selections and filters. SQLite takes few more. */
export const MAX_RELATION_DEPTH = 20
/** Lists around a paged list on MariaDB, itself included. Each level doubles the planning time. */
export const MAX_PAGED_DEPTH = 10
/** Relations and scalar lists that one statement reads or filters by. */
export const MAX_RELATIONS = 1000
/** Conditions in the filters of one statement. */
export const MAX_CONDITIONS = 5000
/** Values in the `_in` lists of one statement. */
export const MAX_LIST_VALUES = 1_000_000
/** Placeholders in one statement; SQLite takes 32,766. */
export const MAX_PLACEHOLDERS = 32_000
/** Fields in one operation, with fragments spread out. */
export const MAX_OPERATION_FIELDS = 100_000
/** The JSON of one response. */
export const MAX_RESULT_BYTES = 64 * 2 ** 20
