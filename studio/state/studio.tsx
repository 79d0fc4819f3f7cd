import { useWindowEvent } from '@mantine/hooks'
import { useQuery } from '@tanstack/react-query'
import type { UseQueryResult } from '@tanstack/react-query'
import { createContext, useContext, useMemo, useState } from 'react'
import type { MouseEvent, ReactNode } from 'react'
import type { ProjectInfo } from '../../lib/studio/protocol'
import { stringifyJson } from '../../lib/support/json'
import type { Changes } from '../data/changes'
import type { Client } from '../data/client'
import { Rows } from '../data/rows'
import { addressOf, viewAt } from '../data/view'
import type { Scope, View } from '../data/view'

const NO_CHANGES: Changes = new Map()

interface Studio {
  readonly project: ProjectInfo
  /** Calls as the viewer in the address. */
  readonly client: Client
  readonly view: View
  go(change: Partial<View>, options?: { replace: boolean }): void
  /** Those of the present viewer. A change is never saved as another viewer than it was made as. */
  readonly changes: Changes
  stage(update: (changes: Changes) => Changes): void
  /** Goes up whenever everything is to be read again. */
  readonly revision: number
  refresh(): void
  readonly notice?: { readonly text: string; readonly failed: boolean }
  notify(text: string | undefined, failed?: boolean): void
}

const Context = createContext<Studio | undefined>(undefined)

export function StudioProvider(props: {
  project: ProjectInfo
  client: Client
  children: ReactNode
}): ReactNode {
  const { project } = props
  const [address, setAddress] = useState(location.search)
  const [staged, setStaged] = useState(new Map<string | undefined, Changes>())
  const [revision, setRevision] = useState(0)
  const [notice, setNotice] = useState<Studio['notice']>()
  const view = useMemo(() => viewAt(address, project.models[0]!.name), [address, project])
  const { viewer } = view
  const client = useMemo(() => props.client.as(viewer), [props.client, viewer])

  useWindowEvent('popstate', () => setAddress(location.search))
  useWindowEvent('beforeunload', (event) => {
    if ([...staged.values()].some(({ size }) => size > 0)) event.preventDefault()
  })

  const studio: Studio = {
    project,
    client,
    view,
    go(change, options) {
      const next = addressOf({ ...viewAt(location.search, view.model), ...change })
      if (next === location.search) return
      history[options?.replace ? 'replaceState' : 'pushState'](null, '', next)
      setAddress(next)
    },
    changes: staged.get(viewer) ?? NO_CHANGES,
    stage: (update) =>
      setStaged((all) => new Map(all).set(viewer, update(all.get(viewer) ?? NO_CHANGES))),
    revision,
    refresh: () => setRevision((count) => count + 1),
    notice,
    notify: (text, failed = false) => setNotice(text === undefined ? undefined : { text, failed }),
  }
  return <Context.Provider value={studio}>{props.children}</Context.Provider>
}

export function useStudio(): Studio {
  return useContext(Context)!
}

/** Reads something as the present viewer, and again after each refresh. */
export function useRead<T>(
  key: unknown,
  read: (signal: AbortSignal) => Promise<T>,
): UseQueryResult<T> {
  const { client, revision } = useStudio()
  return useQuery({
    queryKey: [client.viewer ?? null, revision, stringifyJson(key)],
    queryFn: ({ signal }) => read(signal),
    // Sharing would copy a large integer into a plain object.
    structuralSharing: false,
    gcTime: 0,
  })
}

export function useCount(scope: Scope): UseQueryResult<number> {
  const { client, project } = useStudio()
  const { model, via, search, filters } = scope
  return useRead(['count', model, via, search, filters], (signal) =>
    new Rows(client, project, scope).count(signal),
  )
}

/** The props of a real link to a view, so that it can also be opened in another tab. */
export function useLink(): (change: Partial<View>) => {
  href: string
  onClick(event: MouseEvent): void
} {
  const { view, go } = useStudio()
  return (change) => ({
    href: addressOf({ ...view, ...change }),
    onClick(event) {
      if (event.metaKey || event.ctrlKey || event.shiftKey) return
      event.preventDefault()
      go(change)
    },
  })
}
