import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { kinds } from '../../support/databases'
import { migrated, open } from '../../support/open-database'

const datamodel = `
  type User { id: ID! @id email: String! @unique posts: [Post!]! }
  type Post { id: Int! @id slug: String @unique title: String! author: User! }`
const ANN = 'a'.repeat(25)
const post = (author = { id: ANN }, slug?) => ({
  data: { title: 'a', slug, author: { connect: author } },
})
const outcome = (call) => call.catch(({ code }) => code)

/** Gives a way to learn how many statements a call takes. */
function counting({ connection }) {
  const lease = connection.lease.bind(connection)
  let count = 0
  vi.spyOn(connection, 'lease').mockImplementation(async (...given) => {
    const taken = await lease(...given)
    return { ...taken, run: (steps) => ((count += steps.length), taken.run(steps)) }
  })
  return async (call) => ((count = 0), [await call(), count])
}

/** Runs the create until the server has settled on one plan for it. */
async function warm({ db }, selection = '{ title }') {
  for (let run = 0; run < 10; run++) await db.mutation.createPost(post(), selection)
}

async function withAuthor() {
  const opened = await migrated('postgres', datamodel)
  await opened.db.mutation.createUser({ data: { id: ANN, email: 'ann' } })
  return opened
}

/** The same database, opened by a user who is held to privileges and row security. */
async function asOrdinaryUser({ connection, sql, url }) {
  const role = `user_${crypto.randomUUID().slice(0, 8)}`
  const schema = connection.quote(connection.namespace)
  await sql(`CREATE ROLE ${role} LOGIN PASSWORD 'x'; GRANT USAGE ON SCHEMA ${schema} TO ${role};
    GRANT ALL ON ALL TABLES IN SCHEMA ${schema} TO ${role};
    GRANT ALL ON ALL SEQUENCES IN SCHEMA ${schema} TO ${role}`)
  onTestFinished(() => sql(`DROP OWNED BY ${role}; DROP ROLE ${role}`))
  return open(datamodel, Object.assign(new URL(url), { username: role, password: 'x' }).href)
}

// Behind a pooler no create is run in this way.
const isDirect = kinds.includes('postgres') && !process.env.TEST_DIRECT_URL

describe.runIf(isDirect)('a create that selects only its own columns, on postgres', () => {
  test('is one statement, whatever it connects by', async () => {
    const opened = await withAuthor()
    const counted = counting(opened)
    const create = (author) => () =>
      opened.db.mutation.createPost(post(author), '{ __typename id slug }')
    expect([await counted(create({ id: ANN })), await counted(create({ email: 'ann' }))]).toEqual(
      [1, 2].map((id) => [{ __typename: 'Post', id, slug: null }, 1]),
    )
    expect(await opened.sql('SELECT author FROM {Post}')).toEqual(Array(2).fill({ author: ANN }))
  })

  test('is one statement with a foreign key among its fields, or with no fields', async () => {
    const opened = await migrated(
      'postgres',
      `model User {\n id Int @id @default(autoincrement())\n posts Post[]\n }
       model Post {\n id Int @id\n userId Int?\n user User? @relation(fields: [userId], references: [id])\n }`,
    )
    const { createUser, createPost } = opened.db.mutation
    await opened.db.query.users()
    const counted = counting(opened)
    expect(await counted(() => createUser({ data: {} }))).toEqual([{ id: 1 }, 1])
    const data = { id: 7, userId: 1 }
    expect(await counted(() => createPost({ data }))).toEqual([data, 1])
    // The missing row is named even if the id is taken too.
    for (const id of [7, 8])
      expect(await outcome(createPost({ data: { id, userId: 2 } }))).toBe(3039)
  })

  test('fails as any create does', async () => {
    const { db } = await withAuthor()
    await db.mutation.createPost(post(undefined, 'taken'))
    const codes = [await outcome(db.mutation.createPost(post(undefined, 'taken')))]
    for (const id of ['gone', `${ANN}a`, `${ANN} `])
      codes.push(await outcome(db.mutation.createPost(post({ id }))))
    expect(codes).toEqual([3010, 3039, 3039, 3039])
    expect(await db.query.posts({}, '{ slug }')).toEqual([{ slug: 'taken' }])
  })

  test('shows the work of a trigger that is added while it is in use', async () => {
    const opened = await withAuthor()
    await warm(opened)
    await opened.sql(`CREATE FUNCTION {shout}() RETURNS trigger LANGUAGE plpgsql
        AS $$ BEGIN UPDATE {Post} SET title = upper(title) WHERE id = NEW.id; RETURN NULL; END $$;
      CREATE TRIGGER shout AFTER INSERT ON {Post} FOR EACH ROW EXECUTE PROCEDURE {shout}()`)
    const counted = counting(opened)
    const create = () => opened.db.mutation.createPost(post(), '{ title }')
    expect([await create(), await create()]).toEqual([{ title: 'A' }, { title: 'A' }])
    // By now it no longer tries.
    expect(await counted(create)).toEqual([{ title: 'A' }, 3])
  })

  test.each([
    'ALTER TABLE {Post} DROP CONSTRAINT KEY_NAME',
    'ALTER TABLE {Post} DISABLE TRIGGER ALL',
    'ALTER TABLE {Post} ALTER CONSTRAINT KEY_NAME DEFERRABLE INITIALLY DEFERRED',
  ])('looks for the connected row itself after %s', async (change) => {
    const opened = await withAuthor()
    const { db, sql, connection } = opened
    await warm(opened)
    const [{ conname }] = await sql(
      `SELECT conname FROM pg_constraint WHERE contype = 'f' AND conrelid = $1::regclass`,
      [connection.table('Post')],
    )
    await sql(change.replace('KEY_NAME', () => connection.quote(conname)))
    const create = (id) => outcome(db.mutation.createPost(post({ id }), '{ title }'))
    expect([await create('gone'), await create('gone')]).toEqual([3039, 3039])
    expect(await counting(opened)(() => create(ANN))).toEqual([{ title: 'a' }, 1])
  })

  test('connects no row that row security has come to hide', async () => {
    const owner = await withAuthor()
    const opened = await asOrdinaryUser(owner)
    await warm(opened)
    await owner.sql('ALTER TABLE {User} ENABLE ROW LEVEL SECURITY')
    expect(await outcome(opened.db.mutation.createPost(post(), '{ title }'))).toBe(3039)
  })

  test('works for a user who may not call query_to_xml', async () => {
    const owner = await withAuthor()
    const right = 'EXECUTE ON FUNCTION query_to_xml(text, boolean, boolean, text)'
    await owner.sql(`REVOKE ${right} FROM PUBLIC`)
    onTestFinished(() => owner.sql(`GRANT ${right} TO PUBLIC`))
    await warm(await asOrdinaryUser(owner))
    expect(await owner.db.query.posts()).toHaveLength(10)
  })

  test('is heard by another process that has begun to listen', async () => {
    const opened = await withAuthor()
    await warm(opened)
    const other = await open(datamodel, opened.url)
    const events = await other.db.subscription.post({}, '{ node { id } }')
    await opened.db.mutation.createPost(post(), '{ title }')
    expect((await events.next()).value).toEqual({ post: { node: { id: 11 } } })
  })
})
