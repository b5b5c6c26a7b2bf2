// The nodes' shapes and the links of a flowchart.
import {toLabel} from './labels.js'
import type {Scanner} from './scanner.js'
import {drawnAs, type Remark, syntaxError} from './statement.js'

export interface Link {
  /** With its label. */
  readonly arrow: string
  readonly isInvisible: boolean
}

interface Shape {
  readonly open: string
  readonly close: string
  readonly pattern: RegExp
}

const PARALLELOGRAMS = ['[/ /]', '[\\ \\]']

/** Longer brackets come before those that they start with. */
const SHAPES: readonly Shape[] = [
  ...['((( )))', '([ ])', '(( ))', '[[ ]]', '[( )]', '[/ \\]', '[\\ /]', ...PARALLELOGRAMS],
  ...['{{ }}', '[ ]', '( )', '{ }', '> ]']
].map((brackets) => {
  const [open = '', close = ''] = brackets.split(' ')
  const literal = (text: string): string => text.replace(/[^>]/g, '\\$&')
  const plain = `[^\\n${open.endsWith('(') ? ')' : open.endsWith('{') ? '}' : '\\]'}]*?`
  return {
    open,
    close,
    pattern: new RegExp(` ?${literal(open)}( ?"[^"]*" ?|${plain})${literal(close)}`, 'y')
  }
})

const PLAIN_LINK = /\s*([<ox]?)(--+(?=[>ox])|---+|==+(?=[>ox])|===+|-\.+-|~~~+)([>ox])?/y
const LINK_AROUND_TEXT =
  /\s*([<ox]?)(--|==|-\.)( ?"[^"]*" ?|[^\n]+?)(?:--+(?=[>ox])|---+|==+(?=[>ox])|===+|\.+-)([>ox])?/y
const LABEL_IN_BARS = / ?\|( ?"[^"]*" ?|[^|\n]*)\|/y

/** The brackets and label that follow a node's id, if any do. */
export function readShape(scanner: Scanner, remarks: Remark[]): string | undefined {
  const {statement} = scanner
  for (const {open, close, pattern} of SHAPES) {
    const label = scanner.accept(pattern)?.[1]
    if (label === undefined) continue
    if (!PARALLELOGRAMS.includes(`${open} ${close}`)) return open + toLabel(label) + close
    remarks.push(drawnAs(statement, 'a parallelogram', 'a rectangle'))
    return `[${toLabel(label)}]`
  }
  if (!scanner.accept(/@\{/y)) return undefined
  throw syntaxError(
    statement,
    'a shape in brackets, such as `A([Start])`, as `@{…}` cannot be drawn'
  )
}

export function readLink(scanner: Scanner, remarks: Remark[]): Link | undefined {
  const plain = scanner.accept(PLAIN_LINK)
  const around = plain ? undefined : scanner.accept(LINK_AROUND_TEXT)
  const [, tail = '', line] = plain ?? around ?? []
  if (!line) return undefined
  const head = plain?.[3] ?? around?.[4] ?? ''
  const label = around?.[3] ?? scanner.accept(LABEL_IN_BARS)?.[1]
  if (/[ox]/.test(tail + head)) {
    remarks.push(drawnAs(scanner.statement, 'a circle or a cross', 'an arrowhead'))
  }
  const arrow = (tail ? '<' : '') + shaftOf(line, head !== '')
  return {arrow: label ? `${arrow}|${toLabel(label)}|` : arrow, isInvisible: line.startsWith('~')}
}

function shaftOf(line: string, hasHead: boolean): string {
  if (line.includes('.')) return hasHead ? '-.->' : '-.-'
  if (line.startsWith('=')) return hasHead ? '==>' : '==='
  return hasHead ? '-->' : '---'
}
