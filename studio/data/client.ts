import type {
  Call,
  Failure,
  ProjectInfo,
  SaveResult,
  Step,
  Values,
} from '../../lib/studio/protocol'
import { parseJson, stringifyJson } from '../../lib/support/json'

/** Studio's server, as one viewer calls it. */
export class Client {
  readonly viewer: string | undefined
  readonly #origin: string
  readonly #token: string

  constructor(origin: string, token: string, viewer?: string) {
    this.viewer = viewer
    this.#origin = origin
    this.#token = token
  }

  /** With no viewer, the calls are trusted. */
  as(viewer: string | undefined): Client {
    return new Client(this.#origin, this.#token, viewer)
  }

  url(path: string): string {
    const query = new URLSearchParams({ token: this.#token })
    if (this.viewer !== undefined) query.set('as', this.viewer)
    return `${this.#origin}${path}?${query}`
  }

  project(): Promise<ProjectInfo> {
    return this.#send('/project')
  }

  async read(call: Call, signal?: AbortSignal): Promise<Values> {
    return (await this.#send<{ data: Values }>('/rows', call, signal)).data
  }

  save(steps: readonly Step[]): Promise<SaveResult> {
    return this.#send('/save', steps)
  }

  async #send<T>(path: string, body?: object, signal?: AbortSignal): Promise<T> {
    const headers = { 'content-type': 'application/json' }
    const post = body && { method: 'POST', headers, body: stringifyJson(body) }
    const text = await fetch(this.url(path), { ...post, signal })
      .then((response) => response.text())
      .catch((cause: unknown) => {
        throw new Error('Studio does not answer. Is `bindery studio` still running?', { cause })
      })
    const reply = parseJson(text) as { errors?: Failure[] }
    if (reply.errors) throw new Error(reply.errors[0]!.message)
    return reply as T
  }
}
