import type {Parents, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {
  type Directive,
  type LatticeArrow,
  type LatticeGrid,
  nameOf,
  places
} from '../mdast/nodes.js'
import {arrowProperties, holdsOnlyArrows} from './arrows.js'
import {AttributeReader} from './attribute-reader.js'
import {headingDepth, wrapInCells} from './cells.js'
import {
  type AreaNames,
  type Declarations,
  gridDeclarations,
  placementDeclarations
} from './declarations.js'
import {reportForeignDirective, reportTextLines} from './near-misses.js'

const FOREIGN_DIRECTIVES: ReadonlySet<string> = new Set(['containerDirective', 'leafDirective'])

/** Gives grids, cells and arrows the fields from which remark-rehype makes their elements. */
export function annotate(tree: Root, file: VFile): void {
  const areasByGrid = new Map<Parents | undefined, AreaNames>()
  const source = String(file)

  visit(tree, (node, _, parent) => {
    if (node.type === 'paragraph') reportTextLines(node, source, file)
    if (FOREIGN_DIRECTIVES.has(node.type)) reportForeignDirective(node, source, file)
    if (node.type === 'latticeArrow') annotateArrow(node, file)
    if (node.type === 'paragraph' && holdsOnlyArrows(node)) {
      node.data = {...node.data, hProperties: {style: 'display: contents'}}
    }
    if (node.type !== 'latticeGrid' && node.type !== 'latticeCell') return
    const reader = new AttributeReader(node, file)
    const outerAreas = areasByGrid.get(parent)
    reportSyntax(node, reader)
    if (node.type === 'latticeCell' && !outerAreas) {
      reader.report('cell-outside-grid', 'Unexpected `cell` that is not directly inside a `grid`')
    }

    const element: ElementParts = {classes: [], declarations: {}}
    if (node.type === 'latticeGrid') areasByGrid.set(node, readGrid(node, reader, element))
    // A grid directly inside a grid is its own cell, so that it stretches and can be a subgrid.
    if (node.type === 'latticeCell' || outerAreas) {
      element.classes.push('lattice-cell')
      Object.assign(element.declarations, placementDeclarations(reader, outerAreas ?? 'any'))
    }
    setElement(node, reader, element)
    reader.reportUnknown()
  })
}

interface ElementParts {
  classes: string[]
  declarations: Declarations
  title?: string | undefined
}

function annotateArrow(arrow: LatticeArrow, file: VFile): void {
  const reader = new AttributeReader(arrow, file)
  reportSyntax(arrow, reader)
  const hProperties = {...arrow.data?.hProperties, ...arrowProperties(reader)}
  arrow.data = {hName: 'lattice-arrow', ...arrow.data, hProperties}
  reader.reportUnknown()
}

function reportSyntax(node: Directive, reader: AttributeReader): void {
  const {unclosed, unread} = node.data ?? {}
  if (unclosed) {
    const reason = `Unclosed \`${nameOf(node)}\`, expected a line with as many colons as it opens with`
    reader.report('unclosed-directive', reason)
  }
  if (unread !== undefined) {
    const found = unread === '' ? 'end of line' : `\`${unread}\``
    const reason = `Unexpected ${found}, expected attributes such as \`{#id .class name="value"}\``
    reader.report('invalid-attributes', reason, places.get(node)?.unread)
  }
}

function readGrid(grid: LatticeGrid, reader: AttributeReader, element: ElementParts): AreaNames {
  const {declarations, areaNames} = gridDeclarations(reader)
  element.classes.push('lattice-grid')
  element.declarations = declarations
  element.title = reader.text('title')
  grid.children = wrapInCells(grid.children, reader.read('split', '`h1` to `h6`', headingDepth))

  const {id, class: classes, style} = grid.attributes
  const mayGetAreasFromCss = areaNames.size === 0 && (id || classes || style?.includes('grid'))
  return mayGetAreasFromCss ? 'any' : areaNames
}

function setElement(node: Directive, reader: AttributeReader, element: ElementParts): void {
  const id = reader.text('id')
  const classes = reader.text('class')?.split(/\s+/).filter(Boolean) ?? []
  const declarations = Object.entries(element.declarations)
    .filter(([, value]) => value !== undefined)
    .map(([property, value]) => `${property}: ${value}`)
  // The author's own style comes last: it wins, and a mistake in it cannot reach the rest.
  const style = [...declarations, reader.text('style')?.trim()].filter(Boolean).join('; ')

  node.data = {
    hName: 'div',
    ...node.data,
    hProperties: {
      ...node.data?.hProperties,
      ...(id ? {id} : {}),
      className: [...new Set([...element.classes, ...classes])],
      ...(element.title ? {title: element.title} : {}),
      ...(style ? {style} : {})
    }
  }
}
