import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { drawSchema } from '../../lib/schema/graph'
import { folderWith } from '../support/files'

const files = {
  'db.graphql': `type Query { users: [User!]! }
    type User { id: ID! name: String password: String best: User }`,
  'reviews.graphql': 'type Query { reviews(userIds: [ID!]): [Review] } type Review { userId: ID }',
  'a&b.graphql': `# import Query.users from "db.graphql"
    # import Review as Rating from "reviews.graphql"
    type Query { search(text: String): Hit }
    union Hit = User
    extend type User @hide(fields: ["password"]) {
      initials: String @needs(fields: "name # </script><b>")
      ratings: [Rating] @join(to: "reviews", field: "reviews", from: "id", on: "userId")
    }`,
}

const draw = (format) => drawSchema(join(folderWith(files), 'a&b.graphql'), format)

test('Mermaid text tells the four kinds of field apart', () => {
  expect(draw('mermaid')).toBe(`classDiagram
  direction LR
  class Query {
    <<root>>
    #search: Hit «computed»
    +users: [User!]!
  }
  class Hit {
    <<union>>
  }
  class User {
    +id: ID!
    +name: String
    +best: User
    #initials: String «computed»
    ~ratings: [Rating] «joined»
    -password: String «hidden»
  }
  class Rating {
    +userId: ID
  }
  Query --> Hit : search
  Query --> User : users
  Hit <|.. User
  User --> User : best
  User ..> Rating : ratings
`)
})

test("a type named like one of Mermaid's keywords gets an id of its own", () => {
  const text = drawSchema('type Query { a: note } type note { a: Int }', 'mermaid')
  expect(text).toContain('class T_note["note"] {')
  expect(text).toContain('Query --> T_note : a')
})

test("the page has every field, loads nothing, and keeps the user's text as text", () => {
  const page = draw('html')
  const rows = [...page.matchAll(/<li class="(\w+)" data-name="(\w+)"/g)].map(
    (it) => `${it[1]} ${it[2]}`,
  )
  expect(rows).toEqual(
    expect.arrayContaining([
      'exposed name',
      'hidden password',
      'computed initials',
      'joined ratings',
    ]),
  )
  expect(page).toContain('upstream: Review')
  expect(page).toContain('<title>a&#38;b.graphql</title>')
  expect(page.match(/<\/script>/g)).toHaveLength(1)
  expect(page).not.toMatch(/https?:|src=|href="[^#]|url\(/)
})

const chromium = process.env.CHROMIUM ?? 'chromium'

test.skipIf(spawnSync(chromium, ['--version']).error)(
  'in a browser, selecting a type draws all its links',
  () => {
    const folder = folderWith()
    writeFileSync(join(folder, 'page.html'), draw('html'))
    const flags = [
      ...['headless', 'disable-gpu', 'disable-quic', 'no-first-run', 'disable-sync', 'dump-dom'],
      ...['disable-background-networking', 'disable-component-update'],
      ...(process.getuid?.() === 0 ? ['no-sandbox'] : []),
      `user-data-dir=${join(folder, 'profile')}`,
    ].map((flag) => `--${flag}`)
    const url = `${pathToFileURL(join(folder, 'page.html'))}#type-User`
    const { stdout } = spawnSync(chromium, [...flags, url], { encoding: 'utf8', timeout: 50_000 })
    const map = stdout.slice(stdout.indexOf('<main>'), stdout.indexOf('</main>'))
    const found = (pattern) => Array.from(map.matchAll(pattern), (match) => match[1])
    expect(found(/<section[^>]* data-name="(\w+)"/g)).toEqual(['Query', 'Hit', 'User', 'Rating'])
    expect(found(/<path class="(\w*)" d="M [\d.]+ [\d.]+ H/g)).toEqual(['', '', 'joined'])
  },
)
