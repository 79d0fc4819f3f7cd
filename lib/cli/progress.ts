/** Rewrites one line, on a terminal only. Text that wrapped could not be erased, so it is cut. */
export function showProgress(text: string): void {
  const { isTTY, columns } = process.stderr
  if (isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, (columns || 80) - 1)}`)
}
