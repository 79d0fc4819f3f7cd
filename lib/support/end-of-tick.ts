const resolved = Promise.resolve()

/** Runs `work` once the promises that are ready have run, so that all their calls can share it. */
export function atEndOfTick(work: () => void): void {
  // A tick queued from a promise job runs only after the whole queue of promise jobs is empty.
  void resolved.then(() => process.nextTick(work))
}
