import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { writeProject } from '../../lib/generate/init/write-project'
import { runCli } from '../support/cli'
import { folderWith } from '../support/files'

// The projects are installed and started in test/package.
describe('bindery init', () => {
  it('writes a project that has its own copy of an unpublished Bindery', async () => {
    const cwd = folderWith({ 'My App/README.md': 'mine' })
    const { status, stdout } = await runCli(['init', 'My App', '--server', 'apollo'], { cwd })
    expect(status).toBe(0)
    expect(stdout).toContain('Kept your README.md\n\nNext: cd "My App" && npm install && npm start')

    const read = (name) => readFileSync(join(cwd, 'My App', name), 'utf8')
    const { name, dependencies } = JSON.parse(read('package.json'))
    expect(name).toBe('my-app')
    expect(dependencies).toHaveProperty('@apollo/server')
    expect(dependencies).not.toHaveProperty('graphql-yoga')
    const [, tarball] = dependencies['graphql-bindery'].split('file:')
    expect(existsSync(join(cwd, 'My App', tarball))).toBe(true)
    expect(read('.gitignore')).toContain('*.db')
    expect(read('README.md')).toBe('mine')
  })

  it('writes nothing if a file that it needs is there', () => {
    const folder = folderWith({ 'package.json': 'mine' })
    symlinkSync('nowhere', join(folder, 'tsconfig.json'))
    expect(() => writeProject(folder, 'yoga')).toThrow('already has package.json, tsconfig.json')
    expect(readdirSync(folder)).toEqual(['package.json', 'tsconfig.json'])
    expect(readFileSync(join(folder, 'package.json'), 'utf8')).toBe('mine')
  })

  it('explains a file in the place of a folder', () => {
    const folder = folderWith({ src: 'mine' })
    expect(() => writeProject(folder, 'yoga')).toThrow(/^Cannot write a project in .*src/)
    expect(readdirSync(folder)).toEqual(['src'])
  })
})
