import { setTimeout as sleep } from 'node:timers/promises'
import { graphql } from 'graphql'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { kinds } from '../../support/databases'
import { open, shared } from '../../support/open-database'

const bank =
  'type Account { id: ID! @id cents: Int! note: String at: DateTime card: Card } type Card { id: ID! @id account: Account @relation(link: INLINE) }'

describe.each(kinds)('transactions on %s', (kind) => {
  const on = shared(kind, bank)
  const balances = async (db = on.db) => (await db.query.accounts()).map(({ cents }) => cents)
  const set = (db, id, cents) => db.mutation.updateAccount({ where: { id }, data: { cents } })
  const add = async (tx, id, cents) =>
    set(tx, id, (await tx.query.account({ where: { id } })).cents + cents)
  beforeEach(async () => {
    await on.db.mutation.deleteManyAccounts()
    for (const id of ['a', 'b']) await on.db.mutation.createAccount({ data: { id, cents: 100 } })
  })

  test('commit when the function returns, and are undone when it throws', async () => {
    expect(await on.db.transaction(async (tx) => (await add(tx, 'a', 1), balances(tx)))).toEqual([
      101, 100,
    ])
    const failure = new Error('no')
    await expect(
      on.db.transaction(async (tx) => (await add(tx, 'b', 1), Promise.reject(failure))),
    ).rejects.toBe(failure)
    expect(await balances()).toEqual([101, 100])
  })

  test('a failed call, statement or inner transaction that is caught undoes only itself', async () => {
    await on.db.transaction(async (tx) => {
      await set(tx, 'a', 1)
      const data = { cents: 5, card: { connect: { id: 'none' } } }
      await expect(tx.mutation.updateAccount({ where: { id: 'a' }, data })).rejects.toMatchObject({
        code: 3039,
      })
      await expect(
        tx.mutation.createAccount({ data: { id: 'a', cents: 0 } }),
      ).rejects.toMatchObject({ code: 3010 })
      await expect(tx.sql`SELECT nonsense FROM nowhere`).rejects.toMatchObject({ code: 'DATABASE' })
      await tx
        .transaction(async (inner) => (await set(inner, 'a', 7), Promise.reject(new Error())))
        .catch(() => {})
      await Promise.all([
        tx.transaction((inner) => set(inner, 'b', 2)),
        set(tx, 'none', 0).catch(() => {}),
      ])
    })
    expect(await balances()).toEqual([1, 2])
  })

  test('that race lose no update, through two pools', async () => {
    const bindings = [on.db, (await open(bank, on.url)).db]
    await Promise.all(
      Array.from({ length: 12 }, (_, n) =>
        bindings[n % 2].transaction(
          async (tx) => {
            // A function that swallows the lost race must not get half of its work committed.
            await add(tx, 'a', -n).catch(() => {})
            await add(tx, 'b', n).catch(() => {})
          },
          { timeout: 50_000 },
        ),
      ),
    )
    expect(await balances()).toEqual([100 - 66, 100 + 66])
  })

  test.runIf(kind === 'postgres')(
    'see a one-to-one link that was made after they began',
    async () => {
      const link = (db, id) =>
        db.mutation.createCard({ data: { id, account: { connect: { id: 'a' } } } })
      let other
      await on.db.transaction(async (tx) => {
        await balances(tx)
        await (other ??= link(on.db, 'first'))
        await link(tx, 'second')
      })
      expect(await on.db.query.cards({ where: { account: { id: 'a' } } })).toEqual([
        { id: 'second' },
      ])
    },
  )

  test('give events only for what they commit, and only then', async () => {
    const events = await on.db.subscription.account({}, '{ previousValues { cents } }')
    onTestFinished(() => events.return())
    let heard = false
    const first = events.next().finally(() => (heard = true))
    await on.db
      .transaction(async (tx) => (await set(tx, 'b', 9), Promise.reject(new Error())))
      .catch(() => {})
    await on.db.transaction(async (tx) => {
      await set(tx, 'a', 1)
      await tx
        .transaction(async (inner) => (await set(inner, 'a', 2), Promise.reject(new Error())))
        .catch(() => {})
      await set(tx, 'a', 3)
      await sleep(30)
      expect(heard).toBe(false)
    })
    await set(on.db, 'a', 4)
    const all = [await first, await events.next(), await events.next()]
    expect(all.map(({ value }) => value.account.previousValues.cents)).toEqual([100, 1, 3])
  })

  test('end at their time limit, and take no call afterwards', async () => {
    let kept
    const slow = async (tx) => {
      await set((kept = tx), 'a', 0)
      await new Promise(() => {})
    }
    await expect(on.db.transaction(slow, { timeout: 300 })).rejects.toMatchObject({
      code: 'TIMEOUT',
    })
    await expect(set(kept, 'b', 0)).rejects.toMatchObject({ code: 'TIMEOUT' })
    await on.db.transaction((tx) => (kept = tx).query.accounts())
    await expect(set(kept, 'b', 0)).rejects.toThrow('has ended')
    expect(await balances()).toEqual([100, 100])
  })

  test('refuse a call that could only deadlock', async () => {
    const { db, database } =
      kind === 'sqlite'
        ? on
        : await open(bank, `${on.url}${on.url.includes('?') ? '&' : '?'}connection_limit=1`)
    const calls = [
      () => db.query.accounts(),
      () => db.transaction(() => {}),
      () => database.sql`SELECT 1`,
      () => database.migrate(),
      (tx) => tx.subscription.account(),
      (tx) => tx.transaction(() => tx.query.accounts()),
    ]
    for (const call of calls) await expect(db.transaction(call)).rejects.toThrow('would deadlock')
    // A call from elsewhere only waits its turn.
    expect(await Promise.all([db.transaction(() => sleep(20)), balances(db)])).toEqual([
      undefined,
      [100, 100],
    ])
  })

  test('`mutation @transaction` runs its root fields as one', async () => {
    const source = (id) => `mutation @transaction {
      a: updateAccount(where: { id: "a" }, data: { cents: 1 }) { cents }
      b: updateAccount(where: { id: "${id}" }, data: { cents: 2 }) { cents } }`
    expect(await on.run(source('none'))).toMatchObject({
      data: null,
      errors: [{ code: 3039, path: ['b'] }],
    })
    const elsewhere = await graphql({ schema: on.database.schema, source: source('b') })
    expect(elsewhere.errors[0].message).toContain('needs a binding')
    expect(await balances()).toEqual([100, 100])
    expect(await on.run(source('b'))).toEqual({ data: { a: { cents: 1 }, b: { cents: 2 } } })
  })

  test('`sql` binds its values, and finds tables by their bare names', async () => {
    const [note, at] = [`'; DROP TABLE "Account"; -- $1 ?`, new Date('2024-05-06T07:08:09.123Z')]
    const write = (db) =>
      kind === 'mysql'
        ? db.sql`UPDATE Account SET note = ${note}, at = ${at}`
        : db.sql`UPDATE "Account" SET note = ${note}, at = ${at}`
    await on.db
      .transaction(async (tx) => (await write(tx), Promise.reject(new Error())))
      .catch(() => {})
    expect(await on.db.exists.Account({ note })).toBe(false)
    await write(on.database)
    expect(await on.db.query.accounts({ first: 1 }, '{ note at }')).toEqual([
      { note, at: at.toISOString() },
    ])
    expect(await on.database.sql`SELECT 1 AS small, 9007199254740993 AS large`).toEqual([
      { small: 1, large: '9007199254740993' },
    ])
    await expect(on.database.sql(`SELECT ${1}`)).rejects.toThrow('sql is a tag')
    await expect(on.database.sql`SELECT ${undefined}`).rejects.toThrow(
      'Value 1 of the statement is undefined',
    )
    await expect(on.database.sql`BEGIN`).rejects.toThrow('Use db.transaction')
  })
})
