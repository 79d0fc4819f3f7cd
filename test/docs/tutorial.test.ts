import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { folderWith } from '../support/files'
import { linkInstall, sh, startProject } from '../support/starter'

const page = readFileSync(new URL('../../docs/tutorial.md', import.meta.url), 'utf8')

/** Each block of the page, with the last file that the text before it names. */
const blocks = [...page.matchAll(/([^]*?)^```(\w+)\n([^]*?)^```$/gm)].map(
  ([, prose, language, code]) => ({
    language,
    code,
    file: [...prose.matchAll(/`([\w/.]+\.(?:ts|graphql))`/g)].at(-1)?.[1],
    isNew: /Create `\S+`:\s*$/.test(prose),
  }),
)

test('the tutorial works as printed', { timeout: 900_000 }, async () => {
  const cwd = folderWith()
  const read = (file) => readFileSync(join(cwd, file), 'utf8')
  const printed = {}
  const values = {}
  const filled = (text) => text.replace(/TOKEN|POST_ID/g, (name) => values[name])
  let dev, server, headers, answer

  async function run(line) {
    const [command, ...args] = line.split(' ')
    if (line.startsWith('npx graphql-bindery ')) {
      expect(await runCli(args.slice(1), { cwd })).toMatchObject({ status: 0 })
    } else if (line === 'npm install') linkInstall(cwd)
    else if (line === 'npm run dev') {
      dev = startProject(cwd, [command, ...args])
      server = await dev.ready()
    } else printed[line] = await sh(cwd, command, ...args)
  }

  async function change(file, diff) {
    const before = diff.replace(/^\+.*\n/gm, '').replace(/^ /gm, '')
    const parts = read(file).split(before)
    expect(parts, `the place in ${file}`).toHaveLength(2)
    writeFileSync(join(cwd, file), parts.join(diff.replace(/^[+ ]/gm, '')))
    server = await dev.ready()
  }

  for (const { language, code, file, isNew } of blocks) {
    if (language === 'sh') for (const line of code.trim().split('\n')) await run(line)
    else if (language === 'diff') await change(file, code)
    else if (isNew) writeFileSync(join(cwd, file), code)
    else if (language === 'ts') expect(read(file)).toContain(code)
    else if (language === 'graphql') {
      answer = await server.ask(filled(code), headers)
      values.TOKEN ??= answer.data?.signup?.token
      values.POST_ID ??= answer.data?.createDraft?.id
    } else if (code.includes('Authorization')) headers = JSON.parse(filled(code))
    else expect(answer).toEqual(JSON.parse(filled(code)))
  }
  expect(printed['npm test']).toMatch(/pass 4\b/)

  // `npm run dev` outlasts a mistake, and follows a change of the datamodel with no other change.
  const datamodel = read('datamodel.graphql')
  const withField = (field) => datamodel.replace('  text: String!\n', `$&  ${field}\n`)
  writeFileSync(join(cwd, 'datamodel.graphql'), withField('likes: Intt'))
  await dev.printed(/Intt[^]*Mend the error above/)
  writeFileSync(join(cwd, 'datamodel.graphql'), withField('likes: Int'))
  const { ask } = await dev.ready()
  expect(await ask(filled('{ post(id: "POST_ID") { comments { text likes } } }'))).toEqual({
    data: { post: { comments: [{ text: 'Ready now.', likes: null }] } },
  })
})
