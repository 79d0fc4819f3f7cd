import type { ModelInfo, Values } from '../../lib/studio/protocol'
import { parseJson, stringifyJson } from '../../lib/support/json'

export interface Filter {
  readonly field: string
  readonly operator: string
  /** As it was typed. */
  readonly text: string
}

export interface Sort {
  readonly field: string
  readonly descending: boolean
}

/** The row, and the list field of it, whose rows are shown. */
export interface Via {
  readonly model: string
  readonly field: string
  readonly key: Values
}

/** Which rows and fields are wanted, and in what order. */
export interface Scope {
  readonly model: string
  readonly via?: Via
  readonly search: string
  readonly filters: readonly Filter[]
  readonly sort: readonly Sort[]
  /** The fields that are left out. */
  readonly hidden: readonly string[]
}

/** All that the address holds. */
export interface View extends Scope {
  readonly tab: 'data' | 'query' | 'schema'
  /** JSON text. Without it, calls are trusted. */
  readonly viewer?: string
}

export function allRowsOf(model: string): Scope {
  return { model, via: undefined, search: '', filters: [], sort: [], hidden: [] }
}

export function scopeOfRow({ name, identity }: ModelInfo, row: Values): Scope {
  const filters = (identity?.fields ?? []).map((field) => ({
    field,
    operator: 'equals',
    text: String(row[field]),
  }))
  return { ...allRowsOf(name), filters }
}

export function addressOf(view: View): string {
  const { model, via, search, filters, sort, hidden, tab, viewer } = view
  const query = new URLSearchParams({ model })
  if (via) query.set('via', `${via.model}.${via.field}.${stringifyJson(via.key)}`)
  if (search) query.set('search', search)
  for (const it of filters) query.append('filter', `${it.field}.${it.operator}.${it.text}`)
  for (const it of sort) query.append('sort', `${it.descending ? '-' : ''}${it.field}`)
  for (const name of hidden) query.append('hide', name)
  if (tab !== 'data') query.set('tab', tab)
  if (viewer !== undefined) query.set('as', viewer)
  return `?${query}`
}

/** Names are checked when rows are asked for, which gives a wrong one an error to show. */
export function viewAt(address: string, defaultModel: string): View {
  const query = new URLSearchParams(address)
  const [tab, via] = [query.get('tab'), query.get('via')]
  return {
    model: query.get('model') ?? defaultModel,
    via: via === null ? undefined : viaOf(via),
    search: query.get('search') ?? '',
    filters: query.getAll('filter').map((it) => {
      const [field, operator, text] = inThree(it)
      return { field, operator, text }
    }),
    sort: query.getAll('sort').map((it) => ({
      field: it.replace(/^-/, ''),
      descending: it.startsWith('-'),
    })),
    hidden: query.getAll('hide'),
    tab: tab === 'query' || tab === 'schema' ? tab : 'data',
    viewer: query.get('as') ?? undefined,
  }
}

function viaOf(text: string): Via {
  const [model, field, key] = inThree(text)
  try {
    return { model, field, key: { ...(parseJson(key) as Values) } }
  } catch {
    return { model, field, key: {} }
  }
}

function inThree(text: string): [string, string, string] {
  const [first = '', second = '', ...rest] = text.split('.')
  return [first, second, rest.join('.')]
}
