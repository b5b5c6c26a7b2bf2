/** Longer text is no misspelt name, and comparing it would take long. */
const LONGEST_NAME = 100

/** The known name that `name` is most likely a slip for, if any is close. */
export function suggest(name: string, known: Iterable<string>): string | undefined {
  const typed = lettersOf(name)
  if (typed.length > LONGEST_NAME) return undefined
  let best: {name: string; distance: number} | undefined
  for (const candidate of known) {
    const letters = lettersOf(candidate)
    const allowed = letters.length < 3 ? 0 : letters.length < 9 ? 1 : 2
    if (Math.abs(letters.length - typed.length) > allowed) continue
    const distance = editDistance(typed, letters)
    if (distance > allowed || (best && best.distance <= distance)) continue
    best = {name: candidate, distance}
  }
  return best?.name
}

/** Case and separators do not count, so `page-numbers` is as good as `pageNumbers`. */
export function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '')
}

/** The optimal string alignment distance, in which swapping two neighbours is one edit. */
function editDistance(typed: string, known: string): number {
  // One other letter makes a short word a different word, as with `cell` and `well`.
  const substitution = known.length < 5 ? 2 : 1
  const width = known.length + 1
  const table: number[] = []
  const at = (row: number, column: number): number => table[row * width + column] ?? 0
  for (let row = 0; row <= typed.length; row++) {
    for (let column = 0; column < width; column++) {
      if (row === 0 || column === 0) {
        table.push(row + column)
        continue
      }
      const [letter, other] = [typed[row - 1], known[column - 1]]
      const isSwap = row > 1 && letter === known[column - 2] && typed[row - 2] === other
      table.push(
        Math.min(
          at(row - 1, column) + 1,
          at(row, column - 1) + 1,
          at(row - 1, column - 1) + (letter === other ? 0 : substitution),
          isSwap ? at(row - 2, column - 2) + 1 : Number.POSITIVE_INFINITY
        )
      )
    }
  }
  return at(typed.length, known.length)
}
