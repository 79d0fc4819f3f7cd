import type { ServerResponse } from 'node:http'

/** Operations of one batch that run at once, so that a long batch leaves room for other clients. */
const WINDOW = 16
const FLUSH_CHARACTERS = 256 * 1024

/**
 * Writes the JSON array of the answers to `items`, in order. It keeps pace with the reader, so
 * the whole answer is never in memory, and starts nothing more once the reader has left.
 */
export async function answerBatch(
  response: ServerResponse,
  items: readonly unknown[],
  answer: (item: unknown) => Promise<string>,
): Promise<void> {
  const running = items.slice(0, WINDOW).map(answer)
  let text = '['
  for (let index = 0; index < items.length; index++) {
    text += (index === 0 ? '' : ',') + (await running.shift()!)
    if (text.length > FLUSH_CHARACTERS) {
      await flush(response, text)
      text = ''
    } else if (index % WINDOW === WINDOW - 1) {
      // SQLite answers without leaving the event loop's turn.
      await new Promise(setImmediate)
    }
    if (response.destroyed) return
    if (index + WINDOW < items.length) running.push(answer(items[index + WINDOW]))
  }
  response.end(`${text}]`)
}

function flush(response: ServerResponse, text: string): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      response.off('close', done)
      resolve()
    }
    response.on('close', done).write(text, done)
  })
}
