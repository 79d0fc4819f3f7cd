import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { kinds } from '../../support/databases'
import { shared } from '../../support/open-database'

const schema = `
model Org {
  id    String @id
  code  String @unique
  files File[]
  folders Folder[]
  seats Seat[]
}
model Seat {
  orgCode String
  user    String
  org     Org    @relation(fields: [orgCode], references: [code], onDelete: Cascade)
  @@id([orgCode, user])
}
model Folder {
  id     Int
  orgId  String
  locked Boolean @default(false)
  org    Org     @relation(fields: [orgId], references: [id], onDelete: Cascade)
  files  File[]
  @@id([orgId, id])
}
model File {
  name     String
  orgId    String
  folderId Int?
  starId   Int?    @unique
  org      Org     @relation(fields: [orgId], references: [id], onDelete: Cascade)
  folder   Folder? @relation(fields: [orgId, folderId], references: [orgId, id], onDelete: Restrict)
  star     Star?   @relation(fields: [starId], references: [id])
  @@id([orgId, name])
}
model Star {
  id   Int   @id
  file File?
}`

const member = (me) => ({ seats_some: { user: me.id } })
const inOrg = (me) => ({ org: member(me) })
const rules = {
  Org: { read: true, fields: { seats: { write: member } } },
  Seat: { read: true, write: (me) => ({ user: me.id }) },
  Folder: { read: inOrg, fields: { files: { write: () => ({ locked: false }) } } },
  File: { read: inOrg, write: inOrg, fields: { star: { read: (me) => me.starry === true } } },
  Star: { read: true, update: true },
}
const file = (orgId, name) => ({ orgId_name: { orgId, name } })
const EVERYTHING = '{ files { orgId name folderId starId } seats { orgCode user } }'

describe.each(kinds)('foreign keys and composite keys under rules on %s', (kind) => {
  const on = shared(kind, schema, undefined, { rules })
  const ann = () => on.db.as({ id: 'ann' })
  beforeEach(async () => {
    const { mutation } = on.db
    for (const name of ['Files', 'Orgs', 'Stars']) await mutation[`deleteMany${name}`]()
    await mutation.createOrg({ data: { id: 'empty', code: 'empty' } })
    await mutation.createManyStars({ data: [{ id: 1 }, { id: 2 }] })
    for (const [id, user, starId] of [
      ['a', 'ann', 1],
      ['b', 'bob', 2],
    ]) {
      const folders = { create: [{ id: 1 }, { id: 2, locked: true }, { id: 3 }] }
      await mutation.createOrg({
        data: { id, code: `${id}${id}`, seats: { create: { user } }, folders },
      })
      const data = [
        { name: 'x', folderId: 1, starId },
        { name: 'y', folderId: 2 },
      ]
      await mutation.createManyFiles({ data: data.map((row) => ({ ...row, orgId: id })) })
    }
  })

  test.each([
    ['FORBIDDEN', 'createFile', { data: { name: 'n', orgId: 'b' } }],
    [
      'FORBIDDEN',
      'createManyFiles',
      {
        data: [
          { name: 'n', orgId: 'a' },
          { name: 'n', orgId: 'b' },
        ],
      },
    ],
    [3039, 'createFile', { data: { name: 'n', orgId: 'b', folderId: 1 } }],
    [3039, 'createFile', { data: { name: 'n', orgId: 'a', folderId: 9 } }],
    ['FORBIDDEN', 'createFile', { data: { name: 'n', orgId: 'a', folderId: 2 } }],
    ['FORBIDDEN', 'createFile', { data: { name: 'n', orgId: 'a', starId: 2 } }],
    ['FORBIDDEN', 'updateFile', { where: file('a', 'x'), data: { folderId: 2 } }],
    ['FORBIDDEN', 'updateFile', { where: file('a', 'y'), data: { folderId: null } }],
    ['FORBIDDEN', 'updateFile', { where: file('a', 'y'), data: { folder: { disconnect: true } } }],
    ['FORBIDDEN', 'updateManyFiles', { data: { folderId: 3 } }],
    [
      'FORBIDDEN',
      'updateFile',
      { where: file('a', 'x'), data: { folderId: null, org: { connect: { id: 'empty' } } } },
    ],
    // A seat would make the viewer a member, which is what taking one needs.
    ['FORBIDDEN', 'createSeat', { data: { orgCode: 'bb', user: 'ann' } }],
    [
      'FORBIDDEN',
      'updateSeat',
      {
        where: { orgCode_user: { orgCode: 'aa', user: 'ann' } },
        data: { org: { connect: { id: 'b' } } },
      },
    ],
    [
      'BAD_ARGUMENT',
      'createFile',
      { data: { name: 'n', orgId: 'b', folder: { connect: { orgId_id: { orgId: 'a', id: 1 } } } } },
    ],
  ])('%s from %s %j, and nothing changes', async (code, field, args) => {
    const before = await on.run(EVERYTHING)
    await expect(ann().mutation[field](args, '{ __typename }')).rejects.toMatchObject({ code })
    expect(await on.run(EVERYTHING)).toEqual(before)
  })

  test('writing a foreign key connects, and a shared column stays when one link goes', async () => {
    const update = (db, name, data) =>
      db.mutation.updateFile({ where: file('a', name), data }, '{ orgId folder { id } }')
    for (const db of [ann(), on.db]) {
      expect(await update(db, 'x', { folderId: 3 })).toEqual({ orgId: 'a', folder: { id: 3 } })
      expect(await update(db, 'x', { folder: { disconnect: true } })).toEqual({
        orgId: 'a',
        folder: null,
      })
    }
    await update(ann(), 'y', { starId: 1 })
    expect(await on.db.query.files({ where: { starId: 1 } }, '{ name }')).toEqual([{ name: 'y' }])
  })

  test('a row whose key a link changes is followed', async () => {
    const where = { orgCode_user: { orgCode: 'aa', user: 'ann' } }
    const moved = await on.db.mutation.updateSeat(
      { where, data: { org: { connect: { id: 'b' } } } },
      '{ orgCode org { id } }',
    )
    expect(moved).toEqual({ orgCode: 'bb', org: { id: 'b' } })
  })

  test('a guard on a relation hides its foreign key, and its other end', async () => {
    expect(await ann().query.files({ first: 1 }, '{ starId star { id } }')).toEqual([
      { starId: null, star: null },
    ])
    expect(await ann().exists.File({ starId: 1 })).toBe(false)
    expect(await ann().query.file({ where: { starId: 1 } })).toBeNull()
    expect(await ann().query.stars({ first: 1 }, '{ file { name } }')).toEqual([{ file: null }])
    expect(await ann().query.filesAggregate({}, '{ max { starId } }')).toEqual({
      max: { starId: null },
    })
    expect(await on.db.as({ id: 'ann', starry: true }).exists.File({ starId: 1 })).toBe(true)
  })

  test('cursors and events keep to the visible rows', async () => {
    const page = (db, args) =>
      db.query.filesConnection(
        { orderBy: ['name_DESC'], ...args },
        '{ edges { cursor node { orgId name } } }',
      )
    const { edges } = await page(on.db, {})
    expect(edges.map(({ node }) => node.orgId + node.name)).toEqual(['ay', 'by', 'ax', 'bx'])
    expect(await page(ann(), { after: edges[0].cursor })).toEqual({ edges: [edges[2]] })
    for (const after of [edges[1].cursor, 'nonsense'])
      expect(await page(ann(), { after })).toEqual({ edges: [] })

    const events = await ann().subscription.file(
      {},
      '{ mutation node { name } previousValues { orgId starId } }',
    )
    onTestFinished(() => events.return())
    await on.db.transaction(async ({ mutation }) => {
      await mutation.deleteManyFiles({ where: { name: 'x' } })
      for (const orgId of 'ba') await mutation.createFile({ data: { orgId, name: orgId } })
    })
    expect((await events.next()).value.file).toEqual({
      mutation: 'DELETED',
      node: null,
      previousValues: { orgId: 'a', starId: null },
    })
    expect((await events.next()).value.file).toEqual({
      mutation: 'CREATED',
      node: { name: 'a' },
      previousValues: null,
    })
  })
})
