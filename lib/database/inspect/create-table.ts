import { piecesOf, print, splitAtCommas, unquote, type Piece } from '../dialects/sql-text'

type Kind = 'sqlite' | 'mysql'

/**
 * A `CREATE TABLE` statement in parts. SQLite and MySQL change a column only by stating all of it
 * again, and this is the one place where they tell all of it.
 */
export interface CreateTable {
  readonly head: string
  readonly columns: readonly ColumnText[]
  /** The keys and checks that follow the columns. */
  readonly constraints: readonly Clause[]
  readonly options: readonly Piece[]
}

export interface ColumnText {
  readonly name: string
  /** The name as written. */
  readonly start: string
  readonly type: string
  readonly clauses: readonly Clause[]
  /** Blanks and comments. */
  readonly end: string
}

export interface Clause {
  /** Its first keyword after any `CONSTRAINT name`, such as `NOT`, `DEFAULT` or `CHECK`. */
  readonly keyword: string
  /** What follows `CONSTRAINT`. */
  readonly name?: string
  readonly pieces: readonly Piece[]
}

const words = (text: string): ReadonlySet<string | undefined> => new Set(text.split(' '))

const STANDARD = 'CONSTRAINT PRIMARY NOT NULL UNIQUE CHECK DEFAULT COLLATE REFERENCES GENERATED AS'
const STARTS_CLAUSE = {
  sqlite: words(STANDARD),
  mysql: words(`${STANDARD} CHARACTER COMMENT ON AUTO_INCREMENT INVISIBLE WITHOUT`),
}
const STARTS_CONSTRAINT = {
  sqlite: words('CONSTRAINT PRIMARY UNIQUE CHECK FOREIGN'),
  mysql: words('CONSTRAINT PRIMARY UNIQUE CHECK FOREIGN KEY FULLTEXT SPATIAL VECTOR PERIOD'),
}
/** The word after one of these belongs to the same clause, as in `ON DELETE SET NULL`. */
const NEEDS_MORE = words('NOT DEFAULT SET ALWAYS')

export function parseCreateTable(kind: Kind, sql: string): CreateTable {
  const pieces = piecesOf(kind, sql)
  const at = pieces.findIndex(({ inner }) => inner)
  const items = splitAtCommas(pieces[at]!.inner!)
  const isConstraint = ([first]: Piece[]): boolean => STARTS_CONSTRAINT[kind].has(first!.word)
  return {
    head: print(pieces.slice(0, at)) + pieces[at]!.lead,
    columns: items.filter((item) => !isConstraint(item)).map((item) => toColumn(kind, item)),
    constraints: items.filter(isConstraint).map(toClause),
    options: pieces.slice(at + 1),
  }
}

export function printCreateTable({ head, columns, constraints, options }: CreateTable): string {
  const items = [...columns.map(printColumn), ...constraints.map(({ pieces }) => print(pieces))]
  return `${head}(${items.join(',')})${print(options)}`
}

export function printColumn({ start, type, clauses, end }: ColumnText): string {
  return start + type + clauses.map(({ pieces }) => print(pieces)).join('') + end
}

/** A clause from its text. */
export function clause(kind: Kind, text: string): Clause {
  return toClause(piecesOf(kind, ` ${text}`))
}

/** A clause without its comments, and with one blank between its pieces. */
export function plainly({ pieces }: Clause): string {
  return pieces.flatMap(({ text }) => text || []).join(' ')
}

/** Removes clauses, but not the comments before them. */
export function without(column: ColumnText, unwanted: (clause: Clause) => boolean): ColumnText {
  const clauses = column.clauses.flatMap((each) => {
    if (!unwanted(each)) return each
    const { lead } = each.pieces[0]!
    return lead.trim() ? { keyword: '', pieces: [{ lead, text: '' }] } : []
  })
  return { ...column, clauses }
}

/** SQLite adds a NOT NULL column only with a default, so we give it one that no write relies on. */
export function standInDefault(type: string): string {
  return `DEFAULT ${type === 'TEXT' ? "''" : 0}`
}

/** Whether a SQLite column is, to the letter, one that we added with that default. */
export function hasStandInDefault({ start, type, clauses }: ColumnText): boolean {
  return (
    /^ ".*" (TEXT|INTEGER|REAL)$/s.test(start + type) &&
    clauses.map(plainly).join(' ') === `NOT NULL ${standInDefault(type.trim())}`
  )
}

function toColumn(kind: Kind, item: readonly Piece[]): ColumnText {
  const [first, rest, last] = [item[0]!, item.slice(1, -1), item.at(-1)!]
  const groups: Piece[][] = [[]]
  for (const [index, piece] of rest.entries()) {
    const group = groups.at(-1)!
    const continues =
      NEEDS_MORE.has(group.at(-1)?.word) ||
      (group[0]?.word === 'CONSTRAINT' && group.length < 3) ||
      (piece.word === 'NOT' && rest[index + 1]?.word === 'DEFERRABLE')
    if (STARTS_CLAUSE[kind].has(piece.word) && !continues) groups.push([piece])
    else group.push(piece)
  }
  return {
    name: unquote(first.text),
    start: print([first]),
    type: print(groups[0]!),
    clauses: groups.slice(1).map(toClause),
    end: last.lead,
  }
}

function toClause(pieces: readonly Piece[]): Clause {
  const isNamed = pieces[0]!.word === 'CONSTRAINT'
  const name = isNamed ? unquote(pieces[1]!.text) : undefined
  return { keyword: pieces[isNamed ? 2 : 0]?.word ?? '', name, pieces }
}
