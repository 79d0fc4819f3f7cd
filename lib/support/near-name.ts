/** ` Did you mean "title"?` for the closest candidate, or '' if none is close. */
export function didYouMean(
  name: string,
  candidates: Iterable<string>,
  maxEdits: number = Math.min(Math.floor(name.length * 0.4) + 1, 5),
): string {
  const wanted = name.toLowerCase()
  let best: string | undefined
  let bestDistance = maxEdits + 1
  if (name.length > 200) return ''
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= bestDistance) continue
    const distance = editDistance(wanted, candidate.toLowerCase())
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance]
  }
  return best === undefined ? '' : ` Did you mean "${best}"?`
}

/** Insertions, deletions, substitutions and swaps of neighbours count one each. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const substitution = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1)
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const swap = swapped ? twoBack[j - 2]! + 1 : Infinity
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, substitution, swap)
    }
    ;[twoBack, previous] = [previous, row]
  }
  return previous[b.length]!
}
