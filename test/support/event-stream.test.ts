import { expect, test, vi } from 'vitest'
import { EventStream } from '../../lib/support/event-stream'

test('leaving settles a pending read and stops the source once', async () => {
  const stop = vi.fn()
  const stream = new EventStream(stop)
  const pending = stream.next()
  await stream.return()
  await stream.return()
  expect(await pending).toEqual({ value: undefined, done: true })
  expect(stop).toHaveBeenCalledOnce()
})

test('a slow reader gets what was queued, then an error instead of a gap', async () => {
  const stop = vi.fn()
  const stream = new EventStream(stop, 2)
  for (const event of [1, 2, 3, 4]) stream.push(event)
  expect(stop).toHaveBeenCalledOnce()
  expect((await stream.next()).value).toBe(1)
  expect((await stream.next()).value).toBe(2)
  await expect(stream.next()).rejects.toThrow('more than 2 events behind')
  expect((await stream.next()).done).toBe(true)
})
