import {type Fault, syntaxError} from '../messages/fault.js'
import {parseComponentValues, type Span} from '../syntax/component-values.js'
import {type Construct, parseBlockContents} from '../syntax/rules.js'
import {TextCache} from '../text-cache.js'
import {type Declaration, parseDeclaration, skippedDeclaration} from './declaration.js'

export interface BlockItem extends Span {
  readonly declaration: Declaration
}

export type DeclarationBlock = readonly BlockItem[]

const declarations = new TextCache<Declaration>(100_000)
const attributes = new TextCache<DeclarationBlock>(100_000)

/** `base` is the reference of the sheet, on which the meaning of a URL depends. */
export function toBlockItem(construct: Construct, css: string, base: string): BlockItem {
  const {start, end} = construct
  const text = css.slice(start, end)
  const declaration =
    construct.type === 'declaration'
      ? declarations.get(base === '' ? text : `\0${base}\0${text}`, () =>
          parseDeclaration(construct, css)
        )
      : skippedDeclaration(syntaxError(text, 'a declaration such as `color: red`'))
  return {declaration, start, end}
}

export function parseStyleAttribute(css: string): DeclarationBlock {
  return attributes.get(css, () =>
    parseBlockContents(parseComponentValues(css)).map((construct) =>
      toBlockItem(construct, css, '')
    )
  )
}

export function skippedBlock(fault: Fault, {start, end}: Span): DeclarationBlock {
  return [{declaration: skippedDeclaration(fault), start, end}]
}
