// Outside an environment, MathJax reads `\\` as an empty space that asks for a new line. Only the
// display math of MathJax 4 obeys it, so everywhere else the rows are made into a table.

import type {MmlNode} from 'mathjax-full/js/core/MmlTree/MmlNode.js'
import type {ParseOptions} from './internals/hooks.js'
import type {Input, Library} from './library.js'

/** After MathJax's filter that hands down the style, which the table has to keep. */
const filterPriority = -4.5

/** In `em`, as in `gather`. */
const rowGap = 0.3

const emsPerUnit: Record<string, number> = {
  em: 1,
  ex: 0.43,
  mu: 1 / 18,
  pt: 0.1,
  px: 0.1,
  pc: 1.2,
  in: 7.2,
  cm: 7.2 / 2.54,
  mm: 7.2 / 25.4
}

interface Row {
  nodes: MmlNode[]
  /** The further space below it, in `em`. */
  gap: number
}

export function breakRows({postFilters, parseOptions}: Input, {version}: Library): void {
  postFilters.add(() => {
    if (!parseOptions.nodeLists.mspace?.some(isBreak)) return
    const {root} = parseOptions
    const display = root.attributes.get('display') === 'block'
    dropTrailingBreaks(root)
    joinNumberedTable(childrenOf(root)[0] as MmlNode, parseOptions)
    if (version === 3 || !display) stackRows(root, parseOptions, display)
    root.setInheritedAttributes({}, display, 0, false)
  }, filterPriority)
}

function isBreak(node: MmlNode | undefined): boolean {
  return node?.kind === 'mspace' && node.attributes.get('linebreak') === 'newline'
}

function childrenOf(node: MmlNode): MmlNode[] {
  return node.childNodes as MmlNode[]
}

/** MathJax wraps the children of every group but an `mrow` in an inferred row. */
function contentOf(group: MmlNode): MmlNode[] {
  return childrenOf(group.kind === 'mrow' ? group : (childrenOf(group)[0] as MmlNode))
}

/** At the end of the formula, which is a cell of a table if it has a tag. */
function dropTrailingBreaks(node: MmlNode): void {
  const children = childrenOf(node)
  const isWhole = node.isInferred && ['math', 'mtd'].includes(node.parent.kind)
  while (isWhole && isBreak(children.at(-1))) {
    takeGap(children.pop() as MmlNode, children)
  }
  for (const child of children) if (child && !child.isToken) dropTrailingBreaks(child)
}

/** The length of `\\[2pt]`. MathJax 3 has it as a space before the break, which is removed. */
function takeGap(lineBreak: MmlNode, before: MmlNode[]): number {
  const space = before.at(-1)
  const isGap = space?.kind === 'mspace' && Object.keys(explicitOf(space)).join() === 'depth'
  if (isGap) before.pop()
  const length = isGap ? explicitOf(space).depth : explicitOf(lineBreak)['data-lineleading']
  const ems = emsPerUnit[String(length).slice(-2)]
  return ems === undefined ? 0 : Number.parseFloat(String(length)) * ems
}

function explicitOf(node: MmlNode): Record<string, unknown> {
  return node.attributes.getAllAttributes()
}

/** A numbered environment takes the whole line and cannot stand in a cell, so it takes the rows. */
function joinNumberedTable(formula: MmlNode, options: ParseOptions): void {
  const children = childrenOf(formula)
  const table = children.find(
    (node) => node.kind === 'mtable' && childrenOf(node).some(({kind}) => kind === 'mlabeledtr')
  )
  if (!table || !children.some(holdsBreak)) return
  const toRows = (nodes: MmlNode[]): MmlNode[] =>
    splitRows(nodes, options)
      .filter((row) => row.nodes.length > 0)
      .map((row) => createRow(row, options))
  const index = children.indexOf(table)
  const [before, after] = [toRows(children.slice(0, index)), toRows(children.slice(index + 1))]
  table.setChildren([...before, ...childrenOf(table), ...after])
  formula.setChildren([table])
}

/** Replaces the content of each group that holds a break with a table of its rows. */
function stackRows(node: MmlNode, options: ParseOptions, display: boolean): void {
  const isGroup = node.isInferred || node.kind === 'mrow'
  const all = childrenOf(node)
  // The fences of `\left` and `\right` stay around the rows, and grow with them.
  const isFenced = node.kind === 'mrow' && node.getProperty('open') !== undefined
  const children = isFenced ? all.slice(1, -1) : all
  if (isGroup && children.some(holdsBreak)) {
    const displaystyle = Boolean(children.find(holdsBreak)?.attributes.getInherited('displaystyle'))
    const rows = splitRows(children, options)
    while (rows.length > 1 && rows[0]?.nodes.length === 0) rows.shift()
    while (rows.length > 1 && rows.at(-1)?.nodes.length === 0) rows.pop()
    const only = rows.length === 1 ? rows[0]?.nodes : undefined
    const content = only ?? [createTable(rows, options, {display, displaystyle, isFenced})]
    node.setChildren(isFenced ? [...all.slice(0, 1), ...content, ...all.slice(-1)] : content)
  }
  for (const child of childrenOf(node)) {
    if (child && !child.isToken) stackRows(child, options, display)
  }
}

/** A break in a style such as `\textcolor`, or at the edge of braces, breaks the row around them. */
function holdsBreak(node: MmlNode): boolean {
  if (node.kind === 'mstyle') return contentOf(node).some(holdsBreak)
  if (node.kind !== 'TeXAtom' && node.kind !== 'mrow') return isBreak(node)
  const content = contentOf(node)
  return content.some(
    (child, index) => (index === 0 || index === content.length - 1) && holdsBreak(child)
  )
}

function splitRows(nodes: MmlNode[], options: ParseOptions): Row[] {
  const rows: Row[] = [{nodes: [], gap: 0}]
  for (const node of nodes) {
    const row = rows.at(-1) as Row
    if (isBreak(node)) {
      row.gap = takeGap(node, row.nodes)
      rows.push({nodes: [], gap: 0})
    } else if (holdsBreak(node)) {
      const [first, ...others] = splitGroup(node, options) as [Row, ...Row[]]
      row.nodes.push(...first.nodes)
      row.gap = first.gap
      rows.push(...others)
    } else {
      row.nodes.push(node)
    }
  }
  return rows
}

function splitGroup(group: MmlNode, options: ParseOptions): Row[] {
  const wrap = (nodes: MmlNode[]): MmlNode =>
    options.nodeFactory.create('node', group.kind, nodes, {...explicitOf(group)})
  return splitRows(contentOf(group), options).map(({nodes, gap}) => ({
    nodes: nodes.length > 0 ? [wrap(nodes)] : [],
    gap
  }))
}

function createRow({nodes}: Row, {nodeFactory}: ParseOptions): MmlNode {
  return nodeFactory.create('node', 'mtr', [nodeFactory.create('node', 'mtd', nodes)])
}

function createTable(
  rows: Row[],
  options: ParseOptions,
  {display, displaystyle, isFenced}: Record<'display' | 'displaystyle' | 'isFenced', boolean>
): MmlNode {
  const gaps = rows.slice(0, -1).map(({gap}) => `${Math.max(0, rowGap + gap).toFixed(3)}em`)
  const attributes = {
    displaystyle,
    rowspacing: gaps.join(' '),
    ...((isFenced || !display) && {columnalign: 'left'}),
    ...(!isFenced && !display && {align: 'baseline 1'})
  }
  const children = rows.map((row) => createRow(row, options))
  return options.nodeFactory.create('node', 'mtable', children, attributes)
}
