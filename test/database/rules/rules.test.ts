import { buildSchema, graphql, printSchema } from 'graphql'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { Binding, createSchema, forwardTo, makeBindingClass } from '../../../lib'
import { kinds } from '../../support/databases'
import { migrated, open, shared } from '../../support/open-database'
import { fillForum, forum, rules } from './forum'

const ids = (rows) => rows.map(({ id }) => id)
const EVERYTHING =
  '{ users { id email name role } posts { id title author { id } tags { id } } memberships { id boss } teams { name } notes { id } }'

describe.each(kinds)('rules on %s', (kind) => {
  const on = shared(kind, forum, undefined, { rules })
  const ann = () => on.db.as({ id: 'ann' })
  beforeEach(() => fillForum(on))

  test('hold through every relation, in one statement that holds no value of the viewer', async () => {
    let found
    const statements = await on.statements(async () => {
      found = await ann().query.tags(
        {},
        '{ posts(first: 2, orderBy: id_DESC) { id author { email posts { id } } } }',
      )
      await on.db
        .as({ id: 'bob' })
        .query.tags(
          {},
          '{ posts(first: 2, orderBy: id_DESC) { id author { email posts { id } } } }',
        )
    })
    expect(found[0].posts).toEqual([
      { id: 'bob-post', author: { email: null, posts: [{ id: 'bob-post' }] } },
      {
        id: 'ann-post',
        author: { email: 'ann@example.com', posts: [{ id: 'ann-draft' }, { id: 'ann-post' }] },
      },
    ])
    expect(statements.map(([text]) => text)).toEqual([statements[0][0], statements[0][0]])
    expect(statements[0][0]).not.toContain('ann')
    expect(await ann().exists.Post({ id: 'bob-draft' })).toBe(false)
    expect(await ann().query.user({ where: { email: 'bob@example.com' } })).toBeNull()
    expect(await ann().query.notes()).toEqual([])
  })

  test('a null where the API has none is null if the application allows it, and else an error there', async () => {
    const source = '{ users { id email } }'
    const through = (email) => {
      const typeDefs = `type Query { users: [User]! } type User { id: ID! email: ${email} }`
      const schema = createSchema({ typeDefs, resolvers: { Query: { users: forwardTo('db') } } })
      return graphql({ schema, source, contextValue: { db: ann() } })
    }
    const own = { id: 'ann', email: 'ann@example.com' }
    expect(await through('String')).toEqual({ data: { users: [own, { id: 'bob', email: null }] } })
    for (const strict of [await through('String!'), await ann().request(source)]) {
      expect(strict.data).toEqual({ users: [own, null] })
      expect(strict.errors.map(({ path }) => path)).toEqual([['users', 1, 'email']])
    }
  })

  const connect = (id) => ({ connect: { id } })
  const post = (more) => ({ title: 'new', author: connect('ann'), ...more })
  test.each([
    [3039, 'updatePost', { where: { id: 'bob-draft' }, data: { title: 'x' } }],
    [3039, 'deletePost', { where: { id: 'bob-draft' } }],
    [3039, 'updateUser', { where: { id: 'ann' }, data: { posts: connect('bob-draft') } }],
    [3039, 'updateUser', { where: { email: 'bob@example.com' }, data: { name: 'x' } }],
    [3041, 'updateUser', { where: { id: 'ann' }, data: { posts: { delete: { id: 'bob-post' } } } }],
    [
      3010,
      'upsertPost',
      { where: { slug: 'bob-draft' }, create: post({ slug: 'bob-draft' }), update: { title: 'x' } },
    ],
    [
      3010,
      'updateUser',
      {
        where: { id: 'ann' },
        data: {
          posts: {
            connectOrCreate: {
              where: { id: 'bob-draft' },
              create: { id: 'bob-draft', title: 'x' },
            },
          },
        },
      },
    ],
    ['FORBIDDEN', 'updatePost', { where: { id: 'bob-post' }, data: { title: 'x' } }],
    ['FORBIDDEN', 'deletePost', { where: { id: 'bob-post' } }],
    ['FORBIDDEN', 'createPost', { data: post({ author: connect('bob') }) }],
    ['FORBIDDEN', 'createUser', { data: { email: 'bob@example.com' } }],
    ['FORBIDDEN', 'updatePost', { where: { id: 'ann-post' }, data: { author: connect('bob') } }],
    [
      'FORBIDDEN',
      'updateUser',
      { where: { id: 'ann' }, data: { name: 'x', posts: connect('bob-post') } },
    ],
    ['FORBIDDEN', 'updateUser', { where: { id: 'ann' }, data: { role: 'admin' } }],
    [
      'FORBIDDEN',
      'updatePost',
      { where: { id: 'ann-post' }, data: { title: 'x', tags: { delete: { id: 't' } } } },
    ],
    ['FORBIDDEN', 'createPost', { data: post({ tags: { create: { id: 'u' } } }) }],
    ['FORBIDDEN', 'updateManyMemberships', { data: { boss: true } }],
    // The viewer is a boss just long enough to rename the team.
    [
      'FORBIDDEN',
      'updateMembership',
      { where: { id: 'm' }, data: { boss: true, team: { update: { name: 'mine' } } } },
    ],
    [
      'FORBIDDEN',
      'updateUser',
      {
        where: { id: 'ann' },
        data: {
          memberships: {
            update: [
              { where: { id: 'm' }, data: { boss: true, team: { update: { name: 'mine' } } } },
              { where: { id: 'm' }, data: { boss: false } },
            ],
          },
        },
      },
    ],
    [
      'FORBIDDEN',
      'updateUser',
      {
        where: { id: 'ann' },
        data: {
          memberships: {
            create: { id: 'n', boss: true, team: connect('team') },
            update: { where: { id: 'm' }, data: { team: { update: { name: 'mine' } } } },
            delete: { id: 'n' },
          },
        },
      },
    ],
  ])('%s from %s %j, and nothing changes', async (code, field, args) => {
    const before = await on.run(EVERYTHING)
    const error = await ann()
      .mutation[field](args, '{ __typename }')
      .catch((thrown) => thrown)
    expect(error.code).toBe(code)
    if (code === 'FORBIDDEN')
      expect(error.message).toMatch(/^Not allowed to \w+ this [A-Z]\w+('s \w+)?\.$/)
    expect(await on.run(EVERYTHING)).toEqual(before)
  })

  test('allowed writes go through, and bulk ones count only what they may touch', async () => {
    const { mutation } = ann()
    const made = await mutation.createPost(
      { data: post({ tags: connect('t') }) },
      '{ title tags { id } }',
    )
    expect(made).toEqual({ title: 'new', tags: [{ id: 't' }] })
    expect(await mutation.updateManyPosts({ data: { title: 'mine' } })).toEqual({ count: 3 })
    expect(await mutation.updateManyUsers({ data: { role: 'admin' } })).toEqual({ count: 0 })
    const admin = on.db.as({ id: 'bob', admin: true })
    expect(await admin.mutation.updateManyUsers({ data: { role: 'admin' } })).toEqual({ count: 1 })
    expect(await mutation.deleteManyPosts()).toEqual({ count: 3 })
    expect(ids(await on.db.query.posts())).toEqual(['bob-draft', 'bob-post'])
  })

  test('of a row that it may not read, a viewer can select only the id', async () => {
    const create = (id, selection) =>
      on.db.as(null).mutation.createNote({ data: { id, text: 'x' } }, selection)
    expect(await create('kept', '{ id }')).toEqual({ id: 'kept' })
    await expect(create('undone', '{ id text }')).rejects.toMatchObject({ code: 'FORBIDDEN' })
    expect(ids(await on.db.query.notes())).toEqual(['kept'])
  })

  test('events are withheld, or lose their guarded fields', async () => {
    const listen = async (db, field, selection, args = {}) => {
      const events = await db.subscription[field](args, selection)
      onTestFinished(() => events.return())
      return async () => (await events.next()).value[field]
    }
    const posts = await listen(ann(), 'post', '{ mutation node { id } previousValues { id } }')
    const users = await listen(
      ann(),
      'user',
      '{ updatedFields node { email } previousValues { id email } }',
    )
    const emails = await listen(ann(), 'user', '{ previousValues { id } }', {
      where: { updatedFields_contains: 'email' },
    })
    const { mutation } = on.db
    await mutation.createPost({ data: { id: 'secret', title: 'x', author: connect('bob') } })
    await mutation.updatePost({ where: { id: 'bob-post' }, data: { published: false } })
    await mutation.deletePost({ where: { id: 'bob-draft' } })
    await mutation.deletePost({ where: { id: 'ann-draft' } })
    await mutation.deletePost({ where: { id: 'ann-post' } })
    for (const id of ['ann-draft', 'ann-post']) {
      expect(await posts()).toEqual({ mutation: 'DELETED', node: null, previousValues: { id } })
    }
    for (const id of ['bob', 'ann'])
      await mutation.updateUser({ where: { id }, data: { email: id, name: id } })
    expect(await users()).toEqual({
      updatedFields: ['name'],
      node: { email: null },
      previousValues: { id: 'bob', email: null },
    })
    expect(await users()).toEqual({
      updatedFields: ['email', 'name'],
      node: { email: 'ann' },
      previousValues: { id: 'ann', email: 'ann@example.com' },
    })
    expect(await emails()).toEqual({ previousValues: { id: 'ann' } })
  })

  test('a deleted row is judged by the links that it had, in another process too', async () => {
    const tagged = {
      Post: { read: (me) => ({ tags_some: { id: me.tag }, NOT: { author: { role: 'banned' } } }) },
    }
    const reader = await open(forum, on.url, { rules: tagged })
    const events = await reader.db
      .as({ tag: 't' })
      .subscription.post({ where: { mutation_in: 'DELETED' } }, '{ previousValues { id } }')
    onTestFinished(() => events.return())
    const { mutation } = kind === 'postgres' ? on.db : reader.db
    await mutation.updatePost({ where: { id: 'ann-draft' }, data: { tags: { set: [] } } })
    await mutation.updateUser({ where: { id: 'bob' }, data: { role: 'banned' } })
    for (const id of ['ann-draft', 'bob-post', 'ann-post'])
      await mutation.deletePost({ where: { id } })
    expect((await events.next()).value.post).toEqual({ previousValues: { id: 'ann-post' } })
  })
})

describe('a rule', () => {
  const on = shared('sqlite', forum, fillForum, {
    rules: { Post: { read: (me) => me.rule(me) }, User: { read: true } },
  })
  const visible = async (rule, more?) =>
    ids(await on.db.as({ rule, nothing: null, ...more }).query.posts())

  test.each([
    (me) => ({ author: { id: me.id } }),
    (me) => ({ author: me.nothing }),
    (me) => ({ title_not: me.nothing }),
    (me) => ({ NOT: { author: { id: me.id } } }),
    (me) => ({ NOT: [{ NOT: { id: me.id } }] }),
    (me) => ({ tags_none: { id: me.id } }),
    (me) => ({ tags_every: { id: me.id } }),
    (me) => ({ id_not_in: me.ids }),
    (me) => ({ id_not_in: ['x', me.id] }),
    (me) => ({ AND: me.filters }),
    (me) => ({ published: true, NOT: { OR: [{ id: 'x' }, { author: { name: me.name } }] } }),
  ])('grants nothing by undefined: %s', async (rule) => {
    expect(await visible(rule)).toEqual([])
  })

  test('keeps the parts that do not depend on undefined', async () => {
    expect(
      await visible((me) => ({ OR: [{ id: 'ann-post' }, { id_in: ['bob-post', me.id] }] })),
    ).toEqual(['ann-post', 'bob-post'])
  })

  test('reads a viewer that is an instance of a class', async () => {
    class Session {
      #id = 'bob'
      get id() {
        return this.#id
      }
      get team() {
        return null
      }
    }
    const rule = ({ session }) => ({
      OR: [{ author: { id: session.id } }, { slug_not: session.team }],
    })
    expect(await visible(rule, { session: new Session() })).toEqual(['bob-draft', 'bob-post'])
  })

  test.each([
    [() => undefined, 'gave a value of type undefined'],
    [() => 'yes', 'gave a value of type string'],
    [async () => true, 'gave a promise'],
    [() => new Map(), 'not a boolean or a filter'],
    [() => ({ author: Promise.resolve({}) }), 'must be a plain object'],
    [() => ({ auther: {} }), 'Did you mean "author"?'],
    [() => ({ published: 'secret' }), 'published must be of type Boolean'],
    [(me) => me.team.id, 'threw'],
  ])('fails the call: %s', async (rule, words) => {
    const { message } = await visible(rule).catch((error) => error)
    expect(message).toContain('The rule Post.read')
    expect(message).toContain(words)
    expect(message).not.toContain('secret')
  })

  test.each([
    [{ Posts: {} }, 'unknown type "Posts". Did you mean "Post"?'],
    [{ Post: { reed: true } }, 'unknown key "reed"'],
    [{ Post: { fields: { titel: {} } } }, 'unknown field "titel"'],
    [{ Post: { fields: { title: { update: false } } } }, 'unknown key "update"'],
    [{ Post: { fields: { title: { read: undefined } } } }, 'must be true, false or a function'],
    [{ Post: { read: { published: true } } }, 'must be true, false or a function'],
    [{ Post: { fields: { id: { read: false } } } }, 'in the key of Post'],
    [null, 'rules must be a plain object'],
  ])('is refused at opening: %j', async (wrong, words) => {
    await expect(open(forum, ':memory:', { rules: wrong })).rejects.toThrow(words)
  })
})

describe('a binding for a viewer', () => {
  const on = shared('sqlite', forum, fillForum, { rules })
  const PUBLISHED = ['ann-post', 'bob-post']

  test('is of the same class, whatever its constructor does', async () => {
    const { schema } = on.database
    class Own extends Binding {
      feed = () => this.query.posts()
      constructor() {
        super({ schema })
      }
    }
    const Made = makeBindingClass({ schema })
    expect(new Made().as(null)).toBeInstanceOf(Made)
    const viewer = new Own().as(null)
    expect(ids(await viewer.feed())).toEqual(PUBLISHED)
    expect(await viewer.exists.Post({ published: false })).toBe(false)
  })

  test('has no way round the rules', async () => {
    const viewer = on.database.binding({ batch: true }).as(null)
    const source = '{ posts { id } }'
    const lists = await Promise.all([
      viewer.query.posts(),
      viewer.query.posts({}, '{ id }', { transforms: [{}] }),
      viewer.request(source, {}, { viewer: undefined }).then(({ data }) => data.posts),
      graphql({ schema: viewer.schema, source }).then(({ data }) => data.posts),
      viewer.transaction((tx) => tx.query.posts()),
    ])
    expect(lists.map(ids)).toEqual(Array(5).fill(PUBLISHED))
    expect(() => viewer.as({ id: 'ann' })).toThrow('for a viewer already')
    await expect(viewer.transaction((tx) => tx.sql`SELECT 1`)).rejects.toThrow('runs none')
    for (const wrong of ['ann', Promise.resolve({})])
      expect(() => on.db.as(wrong)).toThrow('A viewer is an object')
  })

  test('keeps to them when a resolver has been wrapped', async () => {
    const own = await migrated('sqlite', forum, { rules })
    await fillForum(own)
    const { posts } = own.database.schema.getQueryType().getFields()
    const { resolve } = posts
    posts.resolve = async (...all) => (await resolve(...all)).reverse()
    expect(ids(await own.db.as(null).query.posts())).toEqual(PUBLISHED.toReversed())
  })

  test('is refused by a database with no rules, and by any other schema', async () => {
    const { db } = await migrated('sqlite', forum)
    await expect(db.as(null).mutation.createTag({ data: {} })).rejects.toThrow('has no rules')
    expect(await db.query.tags()).toEqual([])
    const other = new Binding({ schema: buildSchema(printSchema(on.database.schema)) })
    await expect(other.as(null).query.posts()).rejects.toThrow('has no rules')
    await expect(other.as(null).subscription.post()).rejects.toThrow('has no rules')
  })
})
