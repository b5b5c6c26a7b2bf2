import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {describeUnknown} from '../../../../common/src/check-options.js'
import {type Directive, nameOf, places} from '../mdast/nodes.js'

/** Hands out a directive's attributes, and reports the bad ones and those nobody asked for. */
export class AttributeReader {
  readonly #node: Directive
  readonly #file: VFile
  readonly #known = new Set<string>()
  readonly #explained = new Set<object>()

  constructor(node: Directive, file: VFile) {
    this.#node = node
    this.#file = file
  }

  text(name: string): string | undefined {
    this.#known.add(name)
    return this.#node.attributes[name]
  }

  /** The parsed value. One that `parse` refuses is reported and counts as absent. */
  read<Value>(
    name: string,
    expected: string,
    parse: (text: string) => Value | undefined
  ): Value | undefined {
    const text = this.text(name)
    if (text === undefined) return undefined
    const value = parse(text.trim())
    if (value === undefined) {
      this.report(
        'invalid-value',
        `Invalid value \`${text}\` for \`${name}\`, expected ${expected}`,
        name
      )
    }
    return value
  }

  /** Call after every attribute that the directive takes was asked for. */
  reportUnknown(): void {
    for (const name of Object.keys(this.#node.attributes)) {
      if (this.#known.has(name)) continue
      const subject = `Unknown attribute \`${name}\` on \`${nameOf(this.#node)}\``
      const say = (_: string, known: readonly string[]): string =>
        `${subject}, expected one of ${known.join(', ')}`
      const reason = describeUnknown(name, [...this.#known], say)
      this.report('unknown-attribute', reason, name)
    }
  }

  /** Reports at an attribute, at a position, or else at the opening fence. */
  report(ruleId: string, reason: string, at?: string | Position): void {
    const found = places.get(this.#node)
    const exact = typeof at === 'string' ? found?.attributes.get(at) : at
    const place = exact ?? found?.fence ?? this.#node.position
    const cause = exact && found?.unquoted.find(({position}) => holds(position, exact))
    if (!cause) this.#tell(ruleId, reason, place)
    else if (!this.#explained.has(cause)) {
      // One pair of missing quotes makes several faults, and gets one message.
      this.#explained.add(cause)
      const advice = `Unexpected space in a value without quotes: did you mean \`${cause.quoted}\`?`
      this.#tell(ruleId, advice, place)
    }
  }

  #tell(ruleId: string, reason: string, place: Position | undefined): void {
    this.#file.message(reason, {place, ruleId, source: 'remark-lattice-grid'})
  }
}

function holds({start, end}: Position, inner: Position): boolean {
  return start.column <= inner.start.column && inner.start.column < end.column
}
