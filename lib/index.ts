// First, since it may have to make `require` work.
import './support/bundled'

export { importSchema, parseImportLine, parseSDL } from './imports'
export type { ImportOptions, RawModule } from './imports'
export { BinderyError } from './support/errors'
export type { ErrorCode } from './support/errors'

export { Binding, makeBindingClass, makePrismaBindingClass, Prisma } from './binding/binding'
export type { BindingApi } from './binding/binding'
export { Delegate } from './binding/delegate'
export { forwardTo } from './binding/forward'
export type { ForwardOptions } from './binding/forward'
export { joinTo } from './binding/join'
export type { JoinOptions } from './binding/join-route'
export type {
  BindingOptions,
  BindingOptions as BasePrismaOptions,
  Options,
} from './binding/options'
export { addFragmentToInfo, buildInfo, subInfo } from './plan/info'
export { extractFragmentReplacements } from './plan/needs'
export type { FragmentReplacement } from './plan/needs'
export { createSchema } from './schema/create-schema'
export type { CreateSchemaOptions } from './schema/create-schema'
export { prepareSchema } from './schema/prepare-schema'
export { SchemaDirectiveVisitor } from './schema/directive-visitor'
export type { UpstreamCall } from './transport/observe'
export type { BindingMethod } from './generate/typed-results/binding-method'
export { renderEditor } from './support/editor'
export type { EditorOptions } from './support/editor'
export type { TypedRules } from './generate/typed-results/rules'
