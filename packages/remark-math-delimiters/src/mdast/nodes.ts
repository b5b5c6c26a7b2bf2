import type {InlineMath, Math as MathBlock} from 'mdast-util-math'
// Declares `hName` and its kin.
import type {} from 'mdast-util-to-hast'
import type {Delimiter} from '../find/opener.js'

/** How a formula was written. Absent for `$x$` and for `$$` on lines of their own. */
export interface Notation {
  delimiter?: Delimiter | undefined
  /** The white space between the delimiters and the node's value. */
  padding?: [start: string, end: string] | undefined
}

declare module 'mdast-util-math' {
  interface MathData extends Notation {}
  interface InlineMathData extends Notation {}
}

export function createMath(value: string, notation: Notation): MathBlock {
  const properties = {className: ['language-math', 'math-display']}
  return {
    type: 'math',
    meta: null,
    value,
    data: {
      hName: 'pre',
      hChildren: [
        {type: 'element', tagName: 'code', properties, children: [{type: 'text', value}]}
      ],
      ...notation
    }
  }
}

/** Display math among text is an `inlineMath` too, since a paragraph cannot hold a block. */
export function createInlineMath(
  value: string,
  isDisplay: boolean,
  notation: Notation
): InlineMath {
  return {
    type: 'inlineMath',
    value,
    data: {
      hName: 'code',
      hProperties: {className: ['language-math', isDisplay ? 'math-display' : 'math-inline']},
      hChildren: [{type: 'text', value}],
      ...notation
    }
  }
}
