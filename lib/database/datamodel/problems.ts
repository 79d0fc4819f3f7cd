import type { ASTNode, Source, SourceLocation } from 'graphql'
import { BinderyError } from '../../support/errors'
import { didYouMean } from '../../support/near-name'

/** Looking for a near name costs a pass over all names, which a flood of mistakes cannot afford. */
const MAX_SUGGESTIONS = 100

/** It has the name of its file and not the text, which may hold a password. */
export interface Place extends SourceLocation {
  readonly file: string
}

interface Problem extends Place {
  readonly message: string
}

/** Collects what is wrong with a datamodel, so that one run reports all of it. */
export class Problems {
  readonly #sources: readonly Source[]
  readonly #errors: Problem[] = []
  readonly #warnings: Problem[] = []
  readonly #faulty = new Set<ASTNode | Place>()
  #suggestions = 0

  constructor(sources: readonly Source[]) {
    this.#sources = sources
  }

  error(node: ASTNode | Place, message: string): undefined {
    this.#errors.push(problemAt(node, message))
    this.#faulty.add(node)
  }

  hasError(node: ASTNode): boolean {
    return this.#faulty.has(node)
  }

  errorAt(source: Source, location: SourceLocation, message: string): void {
    this.#errors.push({ file: source.name, ...location, message })
  }

  warn(node: ASTNode | Place, message: string): void {
    this.#warnings.push(problemAt(node, message))
  }

  suggest(name: string, ...candidates: Iterable<string>[]): string {
    if (++this.#suggestions > MAX_SUGGESTIONS) return ''
    return didYouMean(
      name,
      candidates.flatMap((names) => [...names]),
    )
  }

  get warnings(): string[] {
    return this.#print(this.#warnings)
  }

  throwIfAny(): void {
    const lines = this.#print(this.#errors)
    if (lines.length === 0) return
    const heading = lines.length === 1 ? [] : [`The datamodel has ${lines.length} mistakes:`]
    throw new BinderyError('BAD_DATAMODEL', [...heading, ...lines].join('\n'))
  }

  #print(problems: readonly Problem[]): string[] {
    const file = (problem: Problem): number =>
      this.#sources.findIndex(({ name }) => name === problem.file)
    return problems
      .toSorted((a, b) => file(a) - file(b) || a.line - b.line || a.column - b.column)
      .map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`)
  }
}

function problemAt(node: ASTNode | Place, message: string): Problem {
  if ('file' in node) return { file: node.file, line: node.line, column: node.column, message }
  const { source, startToken } = node.loc!
  return { file: source.name, line: startToken.line, column: startToken.column, message }
}
