import { describe } from 'vitest'
import { compilerCases } from './cases'

const allowed = {
  'a typed document': `const { data, errors } = await db.request(post, { id: '1' }, { context: {} })
    exactly<Post | null | undefined>()(data)
    exactly<string | undefined>()(errors?.[0]?.message)`,
  "graphql's own typed document": `declare const own: TypedQueryDocumentNode<Post, { id: string }>
    exactly<Post | null | undefined>()((await db.request(own, { id: '1' })).data)`,
  'no variables where none are needed': `declare const all: Typed<Post, { first?: number }>
    exactly<Post | null | undefined>()((await db.request(all)).data)`,
  'text and plain documents, as any': `declare const document: DocumentNode
    exactly<any>()(await db.request('{ a }'))
    exactly<any>()(await db.request(document, { a: 1 }))
    exactly<any>()(await db.request(Math.random() ? document : '{ a }', undefined, {}))
    declare const maybe: Record<string, any> | undefined
    exactly<any>()(await db.request(document, maybe))`,
  'a type argument': `exactly<{ a: 1 }>()(await db.request<{ a: 1 }>('{ a }', { b: 2 }))
    exactly<{ a: 1 }>()(await db.request<{ a: 1 }>(post, { id: '1' }))`,
  'a generic wrapper': `const ask = <T,>(text: string): Promise<T> => db.request<T>(text)
    const infer = <T,>(text: string): Promise<T> => db.request(text)
    const typed = <D, V extends object>(it: Typed<D, V>, values: V) => db.request(it, values)`,
  'a subclass that overrides it': `class Logged extends Binding {
    override async request<T = any>(query: string | DocumentNode, variables?: Record<string, any>): Promise<T> {
      return super.request<T>(query, variables)
    }
  }`,
}

const refused = {
  'db.request(post, { id: 1 })': "'number' is not assignable",
  "db.request(post, { id: '1', first: 1 })": "'first' does not exist",
  "(await db.request(post, { id: '1' })).data!.post.id": "'id' does not exist",
  "const reply: { data?: { post: number } | null } = await db.request(post, { id: '1' })": 'number',
}

describe.each([true, false])('request, with strict: %s', (strict) => {
  compilerCases({
    program: (code) => `
      import type { DocumentNode, TypedQueryDocumentNode } from 'graphql'
      import { Binding } from 'graphql-bindery'
      import { exactly } from './exactly'
      interface Typed<Data, Variables> extends DocumentNode { __apiType?: (variables: Variables) => Data }
      type Post = { post: { title: string } }
      declare const db: Binding, post: Typed<Post, { id: string }>
      ;${code}`,
    allowed,
    refused: { ...refused, ...(strict && { 'db.request(post)': "'id' is missing" }) },
    options: { strict },
  })
})
