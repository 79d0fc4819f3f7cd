import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import SchemaBuilder from '@pothos/core'
import { expect, onTestFinished, test } from 'vitest'
import { Binding, createSchema, forwardTo, joinTo } from '../../lib'
import { runCli } from '../support/cli'
import { connectTo, freshUrl, kinds } from '../support/databases'
import { folderWith } from '../support/files'
import { run } from '../support/loopback'
import { migrated } from '../support/open-database'

const peer = 'bench/peers/postgraphile'

/** PostGraphile over a table of members, and a folder with its schema as `bindery pull` saves it. */
async function startPostGraphile(files) {
  const connection = await connectTo(freshUrl('postgres'))
  const members = connection.table('members')
  for (const statement of [
    `CREATE SCHEMA ${connection.quote(connection.namespace)}`,
    `CREATE TABLE ${members} (login text PRIMARY KEY, name text NOT NULL, password text NOT NULL, team text)`,
    `CREATE INDEX ON ${members} (password)`,
    `CREATE INDEX ON ${members} (team)`,
    `INSERT INTO ${members} VALUES ('ada', 'Ada', 'a', 'red'), ('bo', 'Bo', 'b', 'red'), ('cy', 'Cy', 'c', 'blue')`,
  ]) {
    await connection.query(statement)
  }
  const args = [`${peer}/server.mjs`, process.env.TEST_POSTGRES_URL, connection.namespace]
  // PostGraphile needs a newer Node than Bindery does.
  const child = spawn('.ci/next/node', args, {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => child.kill() && once(child, 'exit'))
  const endpoint = /http:\S+/.exec(await once(child.stdout, 'data'))[0]
  const cwd = folderWith(files)
  expect(await runCli(['pull', endpoint, '-o', 'people.graphql'], { cwd })).toMatchObject({
    status: 0,
  })
  const calls = []
  const people = new Binding({
    typeDefs: join(cwd, 'people.graphql'),
    endpoint,
    onCall: (call) => calls.push(call),
  })
  return { cwd, people, calls }
}

test.runIf(kinds.includes('postgres'))(
  'PostGraphile serves as an upstream, behind SDL and behind Pothos, joined to the database layer',
  async () => {
    const { cwd, people, calls } = await startPostGraphile({
      'schema.graphql': `# import Query.allMembers, Member from "./people.graphql"
        extend type Query @forward(to: "people")
        extend type Member @hide(fields: ["password"]) {
          teamMates(first: Int): MemberConnection @join(to: "people", field: "allMembers", from: "team", on: "team")
        }`,
    })
    const schema = createSchema({
      typeDefs: join(cwd, 'schema.graphql'),
      bindings: { people },
      pageSize: { default: 2, max: 3 },
    })
    expect(
      await run(
        schema,
        '{ allMembers(orderBy: LOGIN_DESC) { totalCount nodes { who: name teamMates(first: 1) { totalCount } } } }',
      ),
    ).toEqual({
      data: {
        allMembers: {
          totalCount: 3,
          nodes: [
            { who: 'Cy', teamMates: { totalCount: 1 } },
            { who: 'Bo', teamMates: { totalCount: 2 } },
          ],
        },
      },
    })
    expect(calls).toHaveLength(2)
    expect(
      await people.query.allMembers({ condition: { password: 'a' } }, '{ totalCount }'),
    ).toEqual({ totalCount: 1 })
    for (const probe of ['condition: { password: "a" }', 'orderBy: PASSWORD_ASC']) {
      expect(
        (await run(schema, `{ allMembers(${probe}) { totalCount } }`)).errors[0].message,
      ).toMatch(/password/i)
    }
    expect([
      await people.exists.Member({ team: 'red' }),
      await people.exists.Member({ team: 'none' }),
    ]).toEqual([true, false])

    const { db } = await migrated(
      'sqlite',
      'type Task { id: Int! @id title: String! owner: String! }',
    )
    for (const owner of ['bo', 'gone', 'ada'])
      await db.mutation.createTask({ data: { title: `For ${owner}`, owner } })
    const builder = new SchemaBuilder({})
    const Person = builder
      .objectRef('Person')
      .implement({ fields: (t) => ({ name: t.exposeString('name') }) })
    const assignee = joinTo('people', { field: 'memberByLogin', from: 'owner', on: 'login' })
    const Task = builder.objectRef('Task').implement({
      fields: (t) => ({
        title: t.exposeString('title'),
        assignee: t.field({ type: Person, ...assignee }),
      }),
    })
    builder.queryType({
      fields: (t) => ({ tasks: t.field({ type: [Task], resolve: forwardTo('db') }) }),
    })
    calls.length = 0
    const { data } = await run(
      builder.toSchema(),
      '{ tasks { title assignee { name } } }',
      {},
      { db, people },
    )
    expect(data.tasks.map((task) => task.assignee)).toEqual([{ name: 'Bo' }, null, { name: 'Ada' }])
    expect(calls).toHaveLength(1)
  },
  180_000,
)
