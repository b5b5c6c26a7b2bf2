import {
  type ComponentValue,
  parseComponentValues,
  sourceOf
} from '../../style/syntax/component-values.js'
import {parseBlockContents} from '../../style/syntax/rules.js'

export interface Declaration {
  readonly property: string
  readonly value: string
  readonly isImportant: boolean
}

export function parseStyleAttribute(style: string | undefined): Declaration[] {
  return style ? declarationsIn(parseComponentValues(style), style) : []
}

/** `text` is what the block was parsed from. */
export function declarationsIn(block: readonly ComponentValue[], text: string): Declaration[] {
  return parseBlockContents(block)
    .filter((construct) => construct.type === 'declaration')
    .map(({name, value, isImportant}) => ({
      property: name,
      value: sourceOf(value, text),
      isImportant
    }))
}
