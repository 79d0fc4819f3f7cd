/** One server-sent event. */
export interface SseEvent {
  /** Empty if the server gave none. */
  readonly name: string
  readonly data: string
}

/** Cuts a `text/event-stream` into events, wherever its chunks happen to end. */
export class SseParser {
  readonly #decoder = new TextDecoder()
  #line = ''
  #afterReturn = false
  #name = ''
  #data: string | undefined

  /** Characters of the event that is not yet complete. */
  get pending(): number {
    return this.#line.length + (this.#data?.length ?? 0)
  }

  /** The events that `chunk` completes. */
  read(chunk: Uint8Array): SseEvent[] {
    const text = this.#decoder.decode(chunk, { stream: true })
    if (text === '') return []
    const lines = text.slice(this.#afterReturn && text[0] === '\n' ? 1 : 0).split(/\r\n|\r|\n/)
    this.#afterReturn = text.endsWith('\r')
    lines[0] = this.#line + lines[0]
    this.#line = lines.pop()!
    return lines.flatMap((line) => this.#take(line) ?? [])
  }

  #take(line: string): SseEvent | undefined {
    if (line === '') return this.#finish()
    const colon = line.indexOf(':')
    const field = colon < 0 ? line : line.slice(0, colon)
    const value = colon < 0 ? '' : line.slice(colon + (line[colon + 1] === ' ' ? 2 : 1))
    if (field === 'event') this.#name = value
    else if (field === 'data')
      this.#data = this.#data === undefined ? value : `${this.#data}\n${value}`
    return undefined
  }

  /** Unlike a browser, it keeps a named event without data, which is how some servers say `complete`. */
  #finish(): SseEvent | undefined {
    const [name, data] = [this.#name, this.#data]
    this.#name = ''
    this.#data = undefined
    return name === '' && !data ? undefined : { name, data: data ?? '' }
  }
}
