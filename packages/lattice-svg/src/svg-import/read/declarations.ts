import {parseComponentValues, sourceOf} from '../../style/syntax/component-values.js'
import {parseBlockContents} from '../../style/syntax/rules.js'

export interface Declaration {
  readonly property: string
  readonly value: string
  readonly isImportant: boolean
}

export function parseStyleAttribute(style: string | undefined): Declaration[] {
  if (!style) return []
  return parseBlockContents(parseComponentValues(style))
    .filter((construct) => construct.type === 'declaration')
    .map(({name, value, isImportant}) => ({
      property: name,
      value: sourceOf(value, style),
      isImportant
    }))
}
