import {type Opener, runLength} from './opener.js'
import type {Passage} from './passage.js'

/** Bounds how many unclosed environments can search the same text. */
const maxEnvironmentDepth = 16

const environmentMark = /\\(begin|end)\{([A-Za-z]+\*?)\}/y

/** What follows a backslash in Markdown's escapes, and says nothing about TeX. */
const neutralEscapes = new Set('$_*#&.-+=<>~`\'"/@?')

/**
 * Looks for the delimiter that closes an opener, in one passage or in several lines in turn.
 *
 * A search gives up at the next opener of its kind and at the end of the braces around it, and
 * leaps over the braces inside. So no two searches of a kind read the same text.
 */
export class CloserSearch {
  /** The TeX read so far, with each group emptied to `{}` and each code span to a backtick. */
  outline = ''
  readonly #opener: Opener
  /** The closers of the environments that have opened within an environment. */
  readonly #inner: string[] = []

  constructor(opener: Opener) {
    this.#opener = opener
  }

  /** Gives the closer's index, `'open'` if the passage ends first, or `'failed'`. */
  read(passage: Passage, from: number): number | 'open' | 'failed' {
    const {text} = passage
    const {close} = this.#opener
    let index: number | undefined = from
    while (index !== undefined && index < text.length) {
      const isCloser = text[index] === close[0] && text.startsWith(close, index)
      if (isCloser && !this.#inner.includes(close)) return index
      index = this.#step(passage, index)
    }
    return index === undefined ? 'failed' : 'open'
  }

  #step(passage: Passage, index: number): number | undefined {
    const character = passage.text.charAt(index)
    if (character === '\\') return this.#backslash(passage.text, index)
    if (character === '{' || character === '}') return this.#brace(passage, index)
    if (character === '`') return this.#backticks(passage, index)
    this.outline += character
    return index + 1
  }

  #backslash(text: string, index: number): number | undefined {
    if (this.#opener.delimiter === 'environment') {
      this.#followEnvironments(text, index)
      if (this.#inner.length > maxEnvironmentDepth) return undefined
    } else if (text.startsWith(this.#opener.open, index)) {
      return undefined
    }
    const escaped = text.charAt(index + 1)
    if (escaped === '\\') this.outline += '\\;'
    else if (neutralEscapes.has(escaped)) this.outline += '¤'
    else this.outline += `\\${escaped}`
    return index + 2
  }

  #followEnvironments(text: string, index: number): void {
    environmentMark.lastIndex = index
    const [mark, side, name] = environmentMark.exec(text) ?? []
    if (side === 'begin') this.#inner.push(`\\end{${name}}`)
    const place = mark && side === 'end' ? this.#inner.lastIndexOf(mark) : -1
    if (place !== -1) this.#inner.splice(place, 1)
  }

  #brace(passage: Passage, index: number): number | undefined {
    const partner = passage.partnerBrace(index)
    if (partner !== undefined && partner < index) return undefined
    // A brace without a partner is broken TeX, which is for the renderer to report.
    this.outline += partner === undefined ? passage.text.charAt(index) : '{}'
    return (partner ?? index) + 1
  }

  #backticks(passage: Passage, index: number): number | undefined {
    if (passage.partnerRun(index) === undefined) return index + runLength(passage.text, index)
    const end = passage.afterCodeSpan(index)
    if (passage.text.slice(index, end).includes(this.#opener.close)) return undefined
    this.outline += '`'
    return end
  }
}
