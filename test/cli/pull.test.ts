import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildClientSchema, buildSchema, printSchema } from 'graphql'
import { describe, expect, it } from 'vitest'
import { endpointFor } from '../generate/endpoint'
import { runCli } from '../support/cli'
import { folderWith } from '../support/files'

const SDL = 'type Query {\n  hello: String\n}\n'
const guarded = () =>
  endpointFor(buildSchema(SDL), { refuse: (_, headers) => !headers.authorization && 'No token' })

describe('bindery pull', () => {
  it('prints the SDL of an endpoint', async () => {
    const result = await runCli(['pull', await guarded(), '-H', 'Authorization: Bearer a'])
    expect(result).toEqual({ status: 0, stdout: SDL, stderr: '' })
  })

  it('saves JSON from the endpoint in prisma.yml, with its secret', async () => {
    const cwd = folderWith({ 'prisma.yml': `endpoint: ${await guarded()}\nsecret: abc` })
    expect((await runCli(['pull', '-o', 'out/a.json'], { cwd })).stdout).toBe('Wrote out/a.json\n')
    const saved = JSON.parse(readFileSync(join(cwd, 'out/a.json'), 'utf8'))
    expect(printSchema(buildClientSchema(saved))).toBe(SDL.trim())
  })

  it("keeps the project's secret from other endpoints, and the old file on failure", async () => {
    const cwd = folderWith({ 'prisma.yml': 'secret: abc', 'a.graphql': 'old' })
    const { status, stderr } = await runCli(['pull', await guarded(), '-o', 'a.graphql'], { cwd })
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*No token/)])
    expect(readFileSync(join(cwd, 'a.graphql'), 'utf8')).toBe('old')
  })
})
