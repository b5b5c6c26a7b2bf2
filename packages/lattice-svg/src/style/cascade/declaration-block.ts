import {type Fault, limitFault, syntaxError} from '../messages/fault.js'
import {ParseCache} from '../parse-cache.js'
import {countTokens, parseComponentValues, type Span} from '../syntax/component-values.js'
import {parseBlockContents} from '../syntax/rules.js'
import {type Declaration, parseDeclaration, skippedDeclaration} from './declaration.js'

export interface BlockItem extends Span {
  readonly declaration: Declaration
}

export type DeclarationBlock = readonly BlockItem[]

const declarations = new ParseCache(100_000, (css, base): Declaration => {
  const [construct] = parseBlockContents(parseComponentValues(css, base))
  if (construct?.type === 'declaration') return parseDeclaration(construct, css)
  return skippedDeclaration(syntaxError(css, 'a declaration such as `color: red`'))
})

const MOST_ATTRIBUTE_TOKENS = 200_000
const TOO_LONG = limitFault(
  `The \`style\` attribute is over the limit of ${MOST_ATTRIBUTE_TOKENS} tokens, so it is skipped`
)

const attributes = new ParseCache(100_000, (css) => {
  if (css.length > MOST_ATTRIBUTE_TOKENS && countTokens(css) > MOST_ATTRIBUTE_TOKENS)
    return skippedBlock(TOO_LONG, {start: 0, end: 0})
  return toDeclarationBlock(parseBlockContents(parseComponentValues(css)), css, '')
})

/** `spans` are the places of the declarations in `css`. */
export function toDeclarationBlock(
  spans: readonly Span[],
  css: string,
  base: string
): DeclarationBlock {
  return spans.map(({start, end}) => ({
    declaration: declarations.get(css.slice(start, end), base),
    start,
    end
  }))
}

export function parseStyleAttribute(css: string): DeclarationBlock {
  return attributes.get(css)
}

export function skippedBlock(fault: Fault, {start, end}: Span): DeclarationBlock {
  return [{declaration: skippedDeclaration(fault), start, end}]
}
