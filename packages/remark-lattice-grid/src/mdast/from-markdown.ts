import type {Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {Node, Point, Position} from 'unist'
import {visit} from 'unist-util-visit'
import {findUnquoted, parseAttributes} from './attributes.js'
import {type Directive, type Places, places} from './nodes.js'

export function gridFromMarkdown(): Extension {
  return {
    enter: {latticeDirective: enterDirective, latticeArrow: enterArrow},
    exit: {
      latticeClosingFence: exitClosingFence,
      latticeDirective: exitDirective,
      latticeArrow: exitDirective
    },
    transforms: [keepItemsTight, adoptArrows]
  }
}

function enterDirective(this: CompileContext, token: Token): undefined {
  const {kind = 'grid', restStart = 0, rest = ''} = token._latticeFence ?? {}
  const node: Directive = {
    type: kind === 'grid' ? 'latticeGrid' : 'latticeCell',
    attributes: {},
    children: [],
    data: {unclosed: true}
  }
  readAttributes(node, token, restStart, rest)
  this.enter(node, token)
}

function enterArrow(this: CompileContext, token: Token): undefined {
  const {restStart = 0, rest = ''} = token._latticeArrow ?? {}
  const node: Directive = {type: 'latticeArrow', attributes: {}, children: []}
  readAttributes(node, token, restStart, rest)
  this.enter(node, token)
}

/** `rest` is the end of the directive's first line, from `restStart` characters into it. */
function readAttributes(node: Directive, token: Token, restStart: number, rest: string): void {
  const span = (start: number, end: number): Position => ({
    start: pointAfter(token.start, restStart + start),
    end: pointAfter(token.start, restStart + end)
  })

  const {attributes, errorIndex} = parseAttributes(rest)
  const values = new Map<string, string>()
  const unquoted = findUnquoted(rest, attributes).map(({name, value, start, end}) => {
    return {quoted: `${name}="${value}"`, position: span(start, end)}
  })
  const found: Places = {fence: span(-restStart, rest.length), attributes: new Map(), unquoted}
  for (const {name, value, start, end} of attributes) {
    const classes = name === 'class' ? values.get(name) : undefined
    values.set(name, classes ? `${classes} ${value}` : value)
    found.attributes.set(name, span(start, end))
  }

  node.attributes = Object.fromEntries(values)
  if (errorIndex !== undefined) {
    node.data = {...node.data, unread: rest.slice(errorIndex).trimEnd()}
    found.unread = span(errorIndex, rest.length)
  }
  places.set(node, found)
}

function exitClosingFence(this: CompileContext): undefined {
  const node = this.stack.at(-1)
  if (node?.type === 'latticeGrid' || node?.type === 'latticeCell') delete node.data?.unclosed
}

function exitDirective(this: CompileContext, token: Token): undefined {
  this.exit(token)
}

/** The compiler takes the end of a fence's line for a blank line, which would loosen a list. */
function keepItemsTight(tree: Root): undefined {
  visit(tree, 'listItem', (item) => {
    const {children} = item
    if (!children.some(({type}) => type === 'latticeGrid' || type === 'latticeCell')) return
    item.spread = children.some((child, index) => {
      const previousEnd = children[index - 1]?.position?.end.line
      return previousEnd !== undefined && (child.position?.start.line ?? 0) > previousEnd + 1
    })
  })
}

/** remark-directive reads an arrow first if it was added after this plugin. */
function adoptArrows(tree: Root): undefined {
  visit(tree, (node: Node & {name?: unknown}) => {
    if (node.type !== 'leafDirective' || node.name !== 'arrow') return
    node.type = 'latticeArrow'
    delete node.name
  })
}

function pointAfter({line, column, offset}: Token['start'], distance: number): Point {
  return {line, column: column + distance, offset: offset + distance}
}
