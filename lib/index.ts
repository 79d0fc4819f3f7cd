export { BinderyError } from './support/errors'
export type { ErrorCode } from './support/errors'
