// Methods for the commands that no macro can express, since they make MathML nodes of their own.

import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {Method} from '../internals/tables.js'
import type {Parser} from '../library.js'
import {rejectControlCharacter} from '../unicode-command.js'

/** TeX's spacing classes, by MathJax's numbers. */
const texClasses = {ord: 0, op: 1, bin: 2, rel: 3, open: 4, close: 5}

/** Marks text whose letters are to be composed if the font lacks them. See `composed-font.ts`. */
export const composedProperty = 'composed'

export function operator(character: string, texClass: keyof typeof texClasses): Method {
  return (parser) => {
    const attributes = {texClass: texClasses[texClass], stretchy: false}
    parser.Push(parser.create('token', 'mo', attributes, character))
  }
}

/** A word with limits below it, as `\max` is. MathJax 3 spaces `\operatorname*{a\,b}` wrongly. */
export function namedOperator(word: string, limits: 'always' | 'in display'): Method {
  return (parser) => {
    const attributes = {movablelimits: limits === 'in display', movesupsub: true, form: 'prefix'}
    parser.Push(parser.create('token', 'mo', {...attributes, texClass: texClasses.op}, word))
  }
}

function createLetter(parser: Parser, character: string): MmlNode {
  const {font} = parser.stack.env
  const node = parser.create('token', 'mtext', font ? {mathvariant: font} : {}, character)
  node.setProperty(composedProperty, true)
  return node
}

/** A character of text, in math or in text. */
export function letter(character: string): Method {
  return (parser) => {
    parser.Push(createLetter(parser, character))
  }
}

/** Reads `\char65`, `\char'101`, `\char"41` and ``\char`A``. */
export function readChar(parser: Parser, name: string): undefined {
  parser.GetNext()
  const pattern = /(\d+) ?|'([0-7]+) ?|"([\da-f]+) ?|`\\?(.)/iuy
  pattern.lastIndex = parser.i
  const [all = '', decimal, octal, hex, quoted] = pattern.exec(parser.string) ?? []
  const code = quoted?.codePointAt(0) ?? Number(decimal ?? (octal ? `0o${octal}` : `0x${hex}`))
  if (!(code <= 0x10ffff)) throw new Error(`${name} must be followed by a code point`)
  parser.i += all.length
  const character = String.fromCodePoint(code)
  rejectControlCharacter(character)
  parser.Push(createLetter(parser, character))
}

type Side = 'over' | 'under'

function pushAccented(parser: Parser, side: Side, base: MmlNode, mark: MmlNode): undefined {
  const attributes = side === 'over' ? {accent: true} : {accentunder: true}
  const accented = parser.create('node', `m${side}`, [base, mark], attributes)
  parser.Push(parser.create('node', 'TeXAtom', [accented]))
}

/** An accent that grows with its argument. */
export function wideAccent(side: Side, character: string): Method {
  return (parser, name) => {
    // In a row of its own, an operator neither stretches nor moves the accent to its side.
    const base = parser.create('node', 'mpadded', [parser.ParseArg(name)])
    const mark = parser.create('token', 'mo', {stretchy: true, accent: true}, character)
    return pushAccented(parser, side, base, mark)
  }
}

export function letterAccent(character: string): Method {
  return (parser, name) => {
    const mark = parser.create('token', 'mo', {stretchy: false, accent: true}, character)
    return pushAccented(parser, 'over', parser.ParseArg(name), mark)
  }
}

/** An accent keeps its distance, whereas a cedilla has to touch its letter. */
export function readCedilla(parser: Parser, name: string): undefined {
  const mark = parser.create('node', 'mpadded', [createLetter(parser, '¸')], {voffset: '0.11em'})
  return pushAccented(parser, 'under', parser.ParseArg(name), mark)
}

/** A line with a tick at each end, as wide as its argument. */
export function lineSegment(side: Side): Method {
  return (parser, name) => {
    const base = parser.ParseArg(name)
    const width = parser.create('node', 'mphantom', [base.copy()])
    const box = parser.create('node', 'mpadded', [width], {height: '0.3em', depth: '0'})
    const notation = 'left right horizontalstrike'
    const style = {notation, 'data-padding': '0', 'data-thickness': '0.04em'}
    return pushAccented(parser, side, base, parser.create('node', 'menclose', [box], style))
  }
}

/** A size for the rest of the group, in `em`. */
export function mathSize(size: number): Method {
  return (parser) => {
    parser.stack.env.size = size
    parser.Push(parser.itemFactory.create('style').setProperty('styles', {mathsize: `${size}em`}))
  }
}

/** `\url{address}` shows its address as typed, and links to it. */
export function readUrl(parser: Parser, name: string): undefined {
  const href = parser.GetArgument(name).replace(/\\([#$%&~_^{}])/g, '$1')
  const text = parser.create('token', 'mtext', {mathvariant: 'monospace'}, href)
  parser.Push(parser.create('node', 'mrow', [text], {href}))
}
