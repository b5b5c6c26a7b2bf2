import {suggest} from '../../../../common/src/suggest.js'

/** The pairs of names that one document may have compared, as both sides can be long lists. */
const MOST_COMPARISONS = 20_000

/** Finds what a document's slips stand for, among names of its own. */
export class Suggestions {
  readonly #known: ReadonlySet<string>
  #comparisons = 0

  constructor(known: ReadonlySet<string>) {
    this.#known = known
  }

  /** What to add to a message about `name`: a question, or nothing if no known name is close. */
  question(name: string, prefix = ''): string {
    this.#comparisons += this.#known.size
    const near = this.#comparisons > MOST_COMPARISONS ? undefined : suggest(name, this.#known)
    return near === undefined ? '' : `: did you mean \`${prefix}${near}\`?`
  }
}
