export { tooMuch } from '../support/too-much'

/** Levels of fields below the root field of one call. */
export const MAX_DEPTH = 100
/** Fields in one upstream operation. */
export const MAX_FIELDS = 20_000
/** Fields that are fetched a second time to keep the aliases of one field from failing together. */
export const MAX_SPARE_FIELDS = 500
/** Levels of lists and input objects in one argument. */
export const MAX_INPUT_DEPTH = 200
