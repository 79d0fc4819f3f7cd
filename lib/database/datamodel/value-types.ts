export type ScalarType =
  'ID' | 'UUID' | 'String' | 'Int' | 'Float' | 'Boolean' | 'DateTime' | 'Json' | 'Enum' | WideType

/** Types that only schema.prisma has. All three are strings on the wire; `Bytes` is base64. */
export type WideType = 'BigInt' | 'Decimal' | 'Bytes'

export type SdlType = Exclude<ScalarType, WideType>

/** How Bindery makes a value that a create leaves out. */
export type Generator =
  | { readonly kind: 'cuid' | 'cuid2' | 'uuid4' | 'uuid7' | 'ulid' | 'now' }
  | { readonly kind: 'nanoid'; readonly length: number }
