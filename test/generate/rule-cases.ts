export const BLOG = `
  enum Role { READER ADMIN }
  type User { id: ID! @id, email: String, role: Role!, posts: [Post!]! }
  type Post { id: ID! @id, published: Boolean!, at: DateTime, author: User!, tags: [Tag!]! }
  type Tag { id: ID! @id, posts: [Post!]! }`

export const rulesProgram = (rules) => `
  import type { PostWhereInput, Rules } from './binding'
  interface Viewer { id?: string | null; admin?: boolean; teams: string[] }
  declare const where: PostWhereInput, anything: any
  const mine = (me: { id?: string | undefined }) => ({ author: { id: me.id } })
  export const rules: Rules<Viewer> = ${rules}`

const read = (filter) => `{ Post: { read: (me) => (${filter}) } }`

export const ALLOWED_RULES = {
  'rules of every kind': `{
    User: {
      read: true,
      update: (me) => ({ id: me.id }),
      fields: { email: { read: (me) => ({ id: me.id }) }, role: { write: (me) => me.admin === true } },
    },
    Post: {
      read: (me) => ({ OR: [{ published: true }, { author: { id: me.id } }] }),
      write: (me) => ({ author: { id: me.id } }),
    },
    Tag: { read: true, fields: { posts: { write: true } } },
  }`,
  'an empty filter': read('{ tags_some: {}, AND: [] }'),
  'a boolean or a filter': read('me.admin === true || { published: true }'),
  'a choice of filters': read('me.admin ? {} : me.id ? { author: { id: me.id } } : { at: null }'),
  'lists with gaps': read(
    '{ id_in: [me.id], OR: [me.admin ? {} : undefined], id_not_in: me.teams }',
  ),
  'enums, dates and lone items': read("{ author: { role: 'ADMIN' }, NOT: { at_gt: new Date() } }"),
  'a WhereInput from elsewhere': read('{ AND: [where, { published: true }], NOT: where }'),
  'a spread': read('{ ...mine(me), published: true }'),
  'a value of type any': read('anything'),
  'a function from elsewhere': '{ Post: { read: mine, delete: mine } }',
}

export const REFUSED_RULES = {
  '{ Pots: { read: true } }': "'Pots' does not exist",
  '{ Post: { raed: true } }': "'raed' does not exist",
  '{ Post: { fields: { titel: { read: true } } } }': "'titel' does not exist",
  '{ Post: { fields: { at: { update: true } } } }': "'update' does not exist",
  '{ Post: { read: { published: true } } }': 'published',
  '{ Post: { read: async () => true } }': 'Promise<',
  [read('me.idd === 1')]: "'idd' does not exist",
  [read('{ publishd: true }')]: 'publishd',
  [read('{ published: true, autor: { id: me.id } }')]: 'NoMisspeltKey',
  [read('{ OR: [{ publishd: true }, { author: { id: me.id } }] }')]: 'NoMisspeltKey',
  [read('{ author: { posts_some: { NOT: [{ id: me.id, ad: null }] } } }')]: 'NoMisspeltKey',
  [read('me.admin === true || { published: true, email: me.id }')]: 'NoMisspeltKey',
  [read('{ published: me.id }')]: "'string' is not assignable",
  [read("{ author: { role: 'ADMN' } }")]: 'ADMN',
  '{ User: { fields: { email: { read: (me) => ({ id: me.id, rol: null }) } } } }': 'NoMisspeltKey',
  '{ User: { read: mine } }': 'author',
}
