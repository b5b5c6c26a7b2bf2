import process from 'node:process'

const CLEAR_LINE = '\r\u001B[K'

/** A line on the terminal that says how far a run is. Pipes, logs and single files get none. */
export class Progress {
  readonly #total: number
  readonly #isShown: boolean

  constructor(total: number, {quiet}: {quiet: boolean}) {
    this.#total = total
    this.#isShown = total > 1 && !quiet && process.stderr.isTTY && process.env.TERM !== 'dumb'
  }

  show(index: number, name: string): void {
    if (!this.#isShown) return
    const count = `[${index + 1}/${this.#total}] `
    // A line that wraps cannot be cleared, and a character may be two columns wide.
    const columns = (process.stderr.columns || 80) - count.length - 2
    const room = Math.max(1, /^[ -~]*$/.test(name) ? columns : Math.floor(columns / 2))
    const characters = [...name]
    const shown = characters.length > room ? `…${characters.slice(-room).join('')}` : name
    process.stderr.write(CLEAR_LINE + count + shown)
  }

  clear(): void {
    if (this.#isShown) process.stderr.write(CLEAR_LINE)
  }
}
