import { buildSchema, parse, defaultFieldResolver } from 'graphql'
import { expect, onTestFinished, test } from 'vitest'
import { Binding } from '../../lib'
import { openDatabase } from '../../lib/database'
import { ResolverSnapshot } from '../../lib/transport/resolver-snapshot'

async function setUp() {
  const datamodel = 'type Note { id: ID! @id text: String at: DateTime }'
  const database = await openDatabase({ datamodel, url: ':memory:' })
  onTestFinished(() => database.close())
  await database.migrate()
  const db = new Binding({ schema: database.schema })
  const { id } = await db.mutation.createNote({ data: { text: 'secret', at: new Date(0) } })
  const fieldsOf = (type) => database.schema.getType(type).getFields()
  return { database, db, id, fieldsOf }
}

const deny = () => {
  throw new Error('Denied')
}

test.each([
  ['assigned', (fields, name) => (fields[name].resolve = deny)],
  ['defined', (fields, name) => Object.defineProperty(fields[name], 'resolve', { value: deny })],
  ['put on a new field', (fields, name) => (fields[name] = { ...fields[name], resolve: deny })],
])('a guard that is %s runs, for bindings made before and after', async (_, wrap) => {
  const { database, db, id, fieldsOf } = await setUp()
  const reads = [
    (one) => one.query.notes({}, '{ text }'),
    (one) => one.query.node({ id }, '{ ... on Note { text } }'),
  ]
  for (const read of reads) await read(db)
  wrap(fieldsOf('Note'), 'text')
  wrap(fieldsOf('Mutation'), 'deleteManyNotes')
  for (const one of [db, database.binding(), database.binding({ batch: true })]) {
    for (const read of reads) await expect(read(one)).rejects.toThrow('Denied')
    await expect(one.mutation.deleteManyNotes()).rejects.toThrow('Denied')
    expect((await one.request('{ notes { text } }')).errors).toMatchObject([{ message: 'Denied' }])
    expect(await one.query.notes({}, '{ id }')).toEqual([{ id }])
  }
})

test("a tracer gets the call's context, and its field runs once", async () => {
  const { db, fieldsOf } = await setUp()
  const contexts = []
  const { createNote } = fieldsOf('Mutation')
  const { resolve = defaultFieldResolver } = createNote
  createNote.resolve = (...all) => (contexts.push(all[2]), resolve(...all))
  await db.mutation.createNote({ data: {} }, '{ id }', { context: { user: 1 } })
  expect(contexts).toEqual([{ user: 1 }])
  expect(await db.query.notes()).toHaveLength(2)
})

test("a wrapped subscription, an interface's field and a scalar are heard too", async () => {
  const { database, db, id, fieldsOf } = await setUp()
  fieldsOf('Subscription').note.subscribe = deny
  await expect(db.subscription.note({}, '{ mutation }')).rejects.toThrow('Denied')
  database.schema.getType('DateTime').serialize = () => 'some day'
  database.schema.getType('DateTime').coerceOutputValue = () => 'some day'
  expect(await db.query.notes({}, '{ at }')).toEqual([{ at: 'some day' }])
  fieldsOf('Note').id.resolve = deny
  await expect(db.query.node({ id }, '{ id }')).rejects.toThrow('Denied')
})

test('a snapshot holds for each operation that meets no changed resolver', () => {
  const schema = buildSchema('type Query { a: String b: String }')
  const snapshot = new ResolverSnapshot(schema)
  const documents = [parse('{ a }'), parse('{ b }')]
  const { b } = schema.getQueryType().getFields()
  b.resolve = () => 'wrapped'
  expect(documents.map((document) => snapshot.holdsFor(document))).toEqual([true, false])
  b.resolve = undefined
  expect(snapshot.holdsFor(documents[1])).toBe(true)
})
