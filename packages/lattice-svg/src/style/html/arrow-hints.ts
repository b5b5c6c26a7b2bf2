// The attributes of `<lattice-arrow>` that stand for CSS.

import {readDetached} from '../cascade/probe.js'
import {DASH_ARRAY, STROKE_WIDTH} from '../properties/paint.js'
import {containsValue, parseComponentValues} from '../syntax/component-values.js'
import {COLOR} from '../values/color/color.js'
import type {Grammar} from '../values/stream.js'

export interface ArrowHint {
  readonly expected: string
  /** With its semicolon, or empty if the text is no such value. */
  declaration(text: string): string
}

const DASH_NAMES: ReadonlyMap<string, string> = new Map([
  ['', '6 4'],
  ['dashed', '6 4'],
  ['dotted', '0 4'],
  ['solid', 'none']
])

export const ARROW_HINTS = {
  color: {expected: 'a colour', declaration: (text) => declare('color', COLOR, text)},
  width: {
    expected: 'a length such as `2`',
    declaration: (text) => declare('stroke-width', STROKE_WIDTH, text)
  },
  dash: {
    expected: 'dashed, dotted, solid or lengths such as `6 4`',
    declaration: (text) => declare('stroke-dasharray', DASH_ARRAY, DASH_NAMES.get(text) ?? text)
  }
} satisfies Record<string, ArrowHint>

function declare(property: string, grammar: Grammar<unknown>, text: string): string {
  const values = parseComponentValues(text)
  // What a variable holds is not known before the cascade.
  const isVariable =
    values.length === 1 &&
    containsValue(values, (value) => value.type === 'function' && value.name === 'var')
  const isValid = isVariable || readDetached(values, grammar) !== undefined
  // An open bracket or comment would swallow the declarations after it.
  const isClosed = parseComponentValues(`${text};`).length === values.length + 1
  return isValid && isClosed ? `${property}:${text};` : ''
}
