import { GraphQLError, parse } from 'graphql'
import type { Note, ProjectFile } from './project-file'
import { codeOf } from './scan'

/** What a tsconfig.json must change for TypeScript to read Bindery's types and extend its classes. */
export function tsconfigTasks(file: ProjectFile): Note[] {
  const code = codeOf(file.text)
  const setting = (name: string): RegExpExecArray | undefined =>
    [...file.text.matchAll(new RegExp(`"${name}"\\s*:\\s*"?([\\w.]*)`, 'g'))].find(
      ({ index }) => code[index] === '"',
    )
  const target = setting('target')
  const isOld = target ? /^es(3|5|6|201\d)$/i.test(target[1]!) : !setting('extends')
  const lib = setting('lib')
  const libs = lib && file.text.slice(lib.index, code.indexOf(']', lib.index))
  return [
    isOld && file.note(target?.index ?? 0, 'Set "target" to "es2022", and "module" to "commonjs".'),
    libs && !/"es(next|202\d)"/i.test(libs) && file.note(lib.index, 'Add "es2022" to "lib".'),
  ].filter((note) => typeof note === 'object')
}

/** SDL that graphql 16 cannot read, and the schema of an API that Prisma has changed since. */
export function schemaTasks(file: ProjectFile): Note[] {
  const old = /^[ \t]*updateMany\w+\(data: \w+UpdateInput!/m.exec(file.text)
  if (old && /^type BatchPayload\b/m.test(file.text)) {
    const text = `An early Prisma wrote this schema. Write it anew: npx bindery generate -t ${file.name}`
    return [file.note(old.index, text)]
  }
  // A byte-order mark, read byte by byte. A file of nothing but import lines needs a definition.
  const sdl = `${file.text.replace(/^\xEF\xBB\xBF/, '   ')}\nscalar End`
  try {
    parse(sdl, { noLocation: true })
    return []
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error
    return [file.note(error.positions?.[0] ?? 0, `graphql 16 cannot read this. ${error.message}`)]
  }
}
