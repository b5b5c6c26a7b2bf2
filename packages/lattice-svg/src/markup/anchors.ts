import type {Properties} from './elements.js'
import type {IdScope} from './ids.js'

/** The author's ids in one figure, and the links to them. */
export class Anchors {
  readonly #ids: IdScope
  /** Maps each `#id` of the source to the `#id` of the output. */
  readonly #targets = new Map<string, string>()
  readonly #links: [properties: Properties, name: string][] = []

  constructor(ids: IdScope) {
    this.#ids = ids
  }

  /** The id to write: the author's, unless the page already has it. */
  claim(id: string): string {
    const unique = this.#ids.claimAnchor(id)
    for (const fragment of [`#${id}`, `#${encodeURIComponent(wellFormed(id))}`]) {
      if (!this.#targets.has(fragment))
        this.#targets.set(fragment, fragment + unique.slice(id.length))
    }
    return unique
  }

  addLink(properties: Properties, name: string): void {
    this.#links.push([properties, name])
  }

  /** Makes the links of a repeated figure lead to its own anchors. */
  finish(): void {
    for (const [properties, name] of this.#links) {
      properties[name] = this.#targets.get(String(properties[name])) ?? properties[name]
    }
  }
}

/** `encodeURIComponent` throws on half a surrogate pair. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd')
}
