import { isScalarType } from 'graphql'
import type { GraphQLScalarType, GraphQLSchema } from 'graphql'
import { remember } from './remember'

/** A `File` or `Blob`. Yoga has classes of its own for them, so they are known by their methods. */
export interface BlobLike {
  readonly name?: string
  readonly type?: string
  readonly size?: number
  stream(): AsyncIterable<Uint8Array>
}

/** What graphql-upload's promise resolves to. */
export interface FileUpload {
  readonly filename?: string
  readonly mimetype?: string
  createReadStream(): AsyncIterable<Uint8Array>
}

/** A file among a request's variables. */
export type WireFile = BlobLike | Promise<unknown>

const FILE_SCALAR = /(^|[a-z_])(Upload|File|Blob)|^(upload|file|blob)/
const fileScalars = new WeakMap<GraphQLSchema, GraphQLScalarType[]>()

/**
 * Whether a scalar stands for a file. Only its name can tell it from one for JSON, whose server
 * would store a file as `{}`.
 */
export function isFileScalar({ name }: GraphQLScalarType): boolean {
  return FILE_SCALAR.test(name)
}

export function fileScalarsOf(schema: GraphQLSchema): readonly GraphQLScalarType[] {
  return remember(fileScalars, schema, () =>
    Object.values(schema.getTypeMap()).filter(isScalarType).filter(isFileScalar),
  )
}

/** The wire form of a file in any of the forms that servers give resolvers, or else undefined. */
export function wireFile(value: unknown): WireFile | undefined {
  if (isWireFile(value)) return value
  if (isFileUpload(value)) return Promise.resolve(value)
  const { promise } = Object(value) as { promise?: unknown }
  return promise instanceof Promise ? promise : undefined
}

export function isWireFile(value: unknown): value is WireFile {
  return value instanceof Promise || isBlob(value)
}

export function isBlob(value: unknown): value is BlobLike {
  const blob = value as Partial<Blob> | null | undefined
  return typeof blob?.stream === 'function' && typeof blob.arrayBuffer === 'function'
}

export function isFileUpload(value: unknown): value is FileUpload {
  return typeof (value as Partial<FileUpload> | null | undefined)?.createReadStream === 'function'
}

/** Whether a value in wire form has a file at any depth. */
export function holdsFile(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  if (Array.isArray(value)) return value.some(holdsFile)
  if (isWireFile(value)) return true
  // JSON takes what `toJSON` gives, and the object itself may well contain itself.
  if (typeof (value as { toJSON?: unknown }).toJSON === 'function') return false
  for (const key in value) if (holdsFile((value as Record<string, unknown>)[key])) return true
  return false
}
