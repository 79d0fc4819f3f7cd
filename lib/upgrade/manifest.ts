import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readJson } from '../generate/read-json'
import { BinderyError } from '../support/errors'
import { ProjectFile } from './project-file'
import type { Note } from './project-file'
import { BINDERY, RETIRED } from './sources'

type Ranges = Record<string, string>

const SECTIONS = ['dependencies', 'devDependencies'] as const

type Contents = Partial<Record<(typeof SECTIONS)[number] | 'scripts' | 'engines', Ranges>> & {
  peerDependencies?: Ranges
}

/** The first major version of each that works beside Bindery, and the range to move to. */
const RAISED: [name: string, least: number, range: string][] = [
  ['graphql', 16, '^16.8.0'],
  ['graphql-yoga', 2, '^5.0.0'],
  ['graphql-middleware', 6, '^6.1.35'],
  ['graphql-shield', 8, '^7.6.5'],
  ['graphql-subscriptions', 2, '^2.0.0'],
  ['graphql-tag', 3, '^2.12.6'],
  ['typescript', 5, '^5.4.0'],
  ['ts-node', 10, '^10.9.2'],
  ['@types/node', 20, '^20.19.0'],
]

/** What takes the place of a command in a script. */
const COMMANDS: [RegExp, string][] = [
  [/\bprisma1? deploy\b/, 'bindery migrate'],
  [/\bprisma1? seed\b/, 'bindery seed'],
  [/\bprisma1? generate\b|\bgraphql (get-schema|codegen|prepare)\b/, 'bindery generate'],
]

/** The application's package.json. */
export class Manifest {
  readonly file: ProjectFile
  readonly #folder: string
  readonly #contents: Contents

  constructor(folder: string) {
    const path = join(folder, 'package.json')
    const contents = existsSync(path) && readJson(path)
    if (!contents || typeof contents !== 'object') {
      const message = `Found no package.json with settings in "${folder}". Name the application's folder.`
      throw new BinderyError('BAD_FILE', message)
    }
    this.#folder = folder
    this.#contents = contents
    this.file = new ProjectFile(path)
  }

  has(name: string): boolean {
    return this.#range(name) !== undefined
  }

  /** The major version that is asked for, or else installed. NaN if neither is known. */
  major(name: string): number {
    const asked = /^[\s^~=v]*(\d+)/.exec(this.#range(name) ?? '')?.[1]
    return Number(asked ?? (this.has(name) ? this.#installed(name)?.version?.split('.')[0] : NaN))
  }

  /** Queues the changes to the dependencies, and describes them. */
  upgrade(binderyRange: string): Note[] {
    const notes: Note[] = []
    const removed = [...RETIRED, '@types/graphql']
    if (this.major('graphql-tools') < 8) removed.push('graphql-tools')
    const added = Object.entries({ [BINDERY]: binderyRange, graphql: RAISED[0]![2] }).filter(
      ([name]) => !this.has(name),
    )
    const holder = SECTIONS.find((section) => this.#contents[section])
    for (const section of SECTIONS) {
      const block = this.#block(section)
      if (!block) continue
      const ranges = new Map(Object.entries(this.#contents[section]!))
      const count = notes.length
      for (const [name, range] of [...ranges]) {
        const raised = RAISED.find(([one, least]) => one === name && this.major(name) < least)?.[2]
        if (removed.includes(name) && ranges.delete(name))
          notes.push(this.#note(name, `remove ${name}`, section))
        else if (raised && isOlder(range, raised) && ranges.set(name, raised))
          notes.push(this.#note(name, `${name} ${range} -> ${raised}`, section))
      }
      for (const [name, range] of section === holder ? added : []) {
        ranges.set(name, range)
        notes.push(this.file.note(block.start, `add ${name} ${range}`))
      }
      if (notes.length > count) this.#rewrite(block, ranges)
    }
    return notes
  }

  /** Scripts that call retired commands, and installed packages that are tied to an old graphql. */
  tasks(): Note[] {
    const scripts = Object.entries(this.#contents.scripts ?? {}).flatMap(([name, script]) =>
      COMMANDS.flatMap(([pattern, now]) => {
        const old = pattern.exec(script)?.[0]
        return old ? this.#note(name, `Replace "${old}" with "${now}".`, 'scripts') : []
      }),
    )
    const handled = [...RETIRED, 'graphql-tools', ...RAISED.map(([name]) => name)]
    const tied = SECTIONS.flatMap((section) =>
      Object.keys(this.#contents[section] ?? {}).flatMap((name) => {
        const peer = !handled.includes(name) && this.#installed(name)?.peerDependencies?.graphql
        if (!peer || /(^|[\s^~|])16\b|\*|>[^<]*$/.test(peer)) return []
        return this.#note(name, `This ${name} needs graphql ${peer}. Update or remove it.`, section)
      }),
    )
    const node = /^[\s^~=v]*(\d+)/.exec(this.#contents.engines?.node ?? '')?.[1]
    const engines =
      Number(node) < 20 ? [this.#note('node', 'Ask for Node 20.19 or later.', 'engines')] : []
    return [...scripts, ...tied, ...engines]
  }

  #range(name: string): string | undefined {
    return this.#contents.dependencies?.[name] ?? this.#contents.devDependencies?.[name]
  }

  #installed(name: string): (Contents & { version?: string }) | undefined {
    const path = join(this.#folder, 'node_modules', name, 'package.json')
    return existsSync(path) ? (readJson(path) as Contents) : undefined
  }

  /** Where the text between the braces of a top-level section stands. Its values are all strings. */
  #block(section: string): { start: number; end: number } | undefined {
    let [depth, start, key] = [0, -1, '']
    for (const { 0: token, index } of this.file.text.matchAll(/"(?:\\.|[^"\\])*"|[{}]/g)) {
      if (token === '{' && ++depth === 2 && key === `"${section}"`) start = index + 1
      else if (token === '}' && --depth === 1 && start >= 0) return { start, end: index }
      key = token
    }
    return undefined
  }

  #note(key: string, text: string, section: string): Note {
    return this.file.note(this.file.text.indexOf(`"${key}"`, this.#block(section)?.start), text)
  }

  /** In npm's order, with the spacing that the section had. */
  #rewrite({ start, end }: { start: number; end: number }, ranges: Map<string, string>): void {
    const old = this.file.text.slice(start, end)
    const [before, after] = [
      old.slice(0, old.length - old.trimStart().length),
      old.slice(old.trimEnd().length),
    ]
    const escape = (char: string): string =>
      `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
    const lines = [...ranges]
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .map((entry) => entry.map((one) => JSON.stringify(one).replace(/[^ -~]/g, escape)).join(': '))
    this.file.replace(start, end, lines.length > 0 ? before + lines.join(`,${before}`) + after : '')
  }
}

/** Compares the least versions of two ranges. One that names none, such as a tag, counts as old. */
function isOlder(range: string, other: string): boolean {
  const least = (text: string): string => /\d+(\.\d+)*/.exec(text)?.[0] ?? '0'
  return least(range).localeCompare(least(other), 'en', { numeric: true }) < 0
}
