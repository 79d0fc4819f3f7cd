import { expect, it } from 'vitest'
import { loadDatamodel } from '../../../lib/database/datamodel/load'
import { locate } from '../../../lib/database/inspect'
import { importData } from '../../../lib/database/ndf/import'
import { describeServers } from '../../support/databases'
import { ndfFolder } from '../../support/transfer'
import { prismaDatabase, refers } from './prisma-tables'

const KEY = 'id COUNTED PRIMARY KEY'
const points = (column, table) => refers(column, table, 'NO ACTION')

const TABLES = `
  CREATE TABLE {users} (${KEY}, name varchar(20) NOT NULL UNIQUE, born date);
  CREATE TABLE {posts} (${KEY}, author_id int NOT NULL, ${points('author_id', 'users')});
  CREATE TABLE {cards} (${KEY}, user_id int NOT NULL UNIQUE, ${points('user_id', 'users')});
  CREATE TABLE {notes} (${KEY}, user_id int, post_id int NOT NULL,
    ${points('user_id', 'users')}, ${points('post_id', 'posts')});
  CREATE TABLE {likes} (who int, what int, ${points('who', 'users')}, ${points('what', 'posts')})`

const DATAMODEL = `
  type User @pgTable(name: "users") {
    id: Int! @unique
    name: String! @unique
    born: DateTime
    notes: [Note!]! @relation(name: "Notes", onDelete: CASCADE) @pgRelation(column: "user_id")
    posts: [Post!]! @relation(name: "Posts", onDelete: CASCADE)
    card: Card
    likes: [Post!]! @relation(name: "Likes")
      @pgRelationTable(table: "likes", relationColumn: "who", targetColumn: "what")
  }
  type Post @pgTable(name: "posts") {
    id: Int! @unique
    author: User! @relation(name: "Posts") @pgRelation(column: "author_id")
  }
  type Card @pgTable(name: "cards") { id: Int! @unique user: User! @pgRelation(column: "user_id") }
  type Note @pgTable(name: "notes") { id: Int! @unique post: Post! @pgRelation(column: "post_id") }`

const ann = { name: 'ann' }

describeServers("Another program's tables on %s", (kind) => {
  const open = async () => (await prismaDatabase(kind, TABLES)).open(DATAMODEL)

  it('fills a NOT NULL link column from every nested operation', async () => {
    const db = await open()
    const post = (author) => db.mutation.createPost({ data: { author } }, '{ author { id } }')
    const either = (name) => ({ connectOrCreate: { where: { name }, create: { name } } })
    expect(await post({ create: ann })).toEqual({ author: { id: 1 } })
    expect(await post(either('ann'))).toEqual({ author: { id: 1 } })
    expect(await post(either('bob'))).toEqual({ author: { id: 2 } })
    await expect(post({ connect: { id: 9 } })).rejects.toMatchObject({ code: 3039 })

    const card = () =>
      db.mutation.createCard({ data: { user: { connect: ann } } }, '{ user { id } }')
    expect(await card()).toEqual({ user: { id: 1 } })
    await expect(card()).rejects.toMatchObject({ code: 3042 })
  })

  it('links a pair once, although no index says so', async () => {
    const db = await open()
    await db.mutation.createPost({ data: { author: { create: ann } } })
    const data = { likes: { connect: [{ id: 1 }, { id: 1 }] } }
    expect(await db.mutation.updateUser({ where: ann, data }, '{ likes { id } }')).toEqual({
      likes: [{ id: 1 }],
    })
  })

  it('imports a pair once, although no index says so', async () => {
    const bench = await prismaDatabase(kind, TABLES)
    const db = await bench.open(DATAMODEL)
    await db.mutation.createPost({ data: { author: { create: ann } } })
    const pair = [
      { _typeName: 'User', id: 1, fieldName: 'likes' },
      { _typeName: 'Post', id: 1 },
    ]
    const located = await locate(bench.connection, loadDatamodel(DATAMODEL))
    await importData(bench.connection, located, ndfFolder({ relations: [pair, pair] }))
    expect(await bench.sql('SELECT * FROM {likes}')).toEqual([{ who: 1, what: 1 }])
  })

  it('cascades in an order that the foreign keys allow', async () => {
    const db = await open()
    await db.mutation.createPost({ data: { author: { create: ann } } })
    const data = { notes: { create: [{ post: { connect: { id: 1 } } }] } }
    await db.mutation.updateUser({ where: ann, data })
    await db.mutation.deleteUser({ where: ann })
    expect([await db.query.posts(), await db.query.notes()]).toEqual([[], []])
  })

  it('reads a date column as midnight in UTC', async () => {
    const db = await open()
    const born = '1990-05-06T00:00:00.000Z'
    await db.mutation.createUser({ data: { ...ann, born } })
    expect(await db.query.users({ where: { born } }, '{ born }')).toEqual([{ born }])
    const events = await db.subscription.user({}, '{ previousValues { born } }')
    await db.mutation.deleteUser({ where: ann })
    expect((await events.next()).value).toEqual({ user: { previousValues: { born } } })
    await events.return()
  })
})
