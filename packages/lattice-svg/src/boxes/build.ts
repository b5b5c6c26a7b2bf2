// Box generation: https://drafts.csswg.org/css-display-3/#intro
import type {Element, ElementContent} from 'hast'
import {isArrow, readArrow} from './arrow.js'
import type {Box, BoxBase} from './box.js'
import {blockContainer, inlineBoxes, itemContainer} from './containers.js'
import type {BuildContext, DocumentServices} from './context.js'
import {generatedContent, textRun} from './generated/content.js'
import {Counters} from './generated/counters.js'
import {type Marker, markerOf, NO_MARKER} from './generated/markers.js'
import {type GeneratedNode, isBox} from './nodes.js'
import {replacementOf} from './replaced-elements.js'
import {tableBox, wrapTableParts} from './tables.js'

/** The box tree of a figure, or `undefined` if its element has `display: none`. */
export function buildBoxTree(element: Element, services: DocumentServices): Box | undefined {
  const context: BuildContext = {...services, counters: new Counters(), quoteDepth: 0}
  const own = services.styles.styleOf(element)
  if (own.display === 'none') return undefined
  // A picture is one rectangle, whatever its element would have been in the page.
  const needsBox =
    own.display === 'inline' || own.display === 'contents' || own.display.startsWith('table-')
  const style = needsBox ? {...own, display: 'inline-block' as const} : own
  return principalNodes({style, element, role: 'principal'}, context).find(isBox)
}

function elementNodes(element: Element, context: BuildContext): readonly GeneratedNode[] {
  const style = context.styles.styleOf(element)
  if (style.display === 'none') return []
  const base: BoxBase = {style, element, role: 'principal'}
  if (element.tagName === 'br' || element.tagName === 'wbr') {
    return [{kind: 'break', ...base, isForced: element.tagName === 'br'}]
  }
  return isArrow(element) ? arrowNodes(base, context) : principalNodes(base, context)
}

/** Its label is a block, whatever its `display`. */
function arrowNodes(base: BoxBase, context: BuildContext): readonly GeneratedNode[] {
  const arrow = readArrow(base.element, context.report)
  const style = {...base.style, display: 'block' as const, wasInlineLevel: false}
  return principalNodes({...base, style}, context).map((label) => ({...label, arrow}))
}

function principalNodes(base: BoxBase, context: BuildContext): readonly GeneratedNode[] {
  const {element, style} = base
  context.counters.apply(base)
  const replacement = replacementOf(element, style, context)
  if (typeof replacement === 'object') return [{kind: 'replaced', ...base, content: replacement}]
  if (replacement !== undefined)
    return nodesByDisplay(base, [textRun(replacement, base)], NO_MARKER)

  context.counters.enterChildren()
  const marker = style.display === 'list-item' ? markerOf(base, context) : NO_MARKER
  const children: GeneratedNode[] = [...marker.inside, ...pseudoNodes(element, 'before', context)]
  for (const child of shownChildren(element)) {
    for (const node of childNodes(child, base, context)) children.push(node)
  }
  children.push(...pseudoNodes(element, 'after', context))
  context.counters.leaveChildren()
  return nodesByDisplay(base, children, marker)
}

function shownChildren({tagName, properties, children}: Element): readonly ElementContent[] {
  if (tagName !== 'details' || properties.open) return children
  return children
    .filter((child) => child.type === 'element' && child.tagName === 'summary')
    .slice(0, 1)
}

function childNodes(
  child: ElementContent,
  parent: BoxBase,
  context: BuildContext
): readonly GeneratedNode[] {
  if (child.type === 'element') return elementNodes(child, context)
  if (child.type === 'text')
    return [{kind: 'text', text: child.value, style: parent.style, source: child}]
  if (child.type !== 'comment') reportForeignNode(child, context)
  return []
}

function reportForeignNode(
  {type, position}: Pick<Element, 'position'> & {type: string},
  context: BuildContext
): void {
  const reason =
    type === 'raw'
      ? 'Cannot draw unparsed HTML: use `rehype-raw` before this plugin'
      : `Cannot draw a \`${type}\` node`
  context.report({ruleId: 'unsupported-node', reason, place: position})
}

function pseudoNodes(
  element: Element,
  role: 'before' | 'after',
  context: BuildContext
): readonly GeneratedNode[] {
  const style = context.styles.pseudoStyleOf(element, role)
  if (!style || style.display === 'none') return []
  const base: BoxBase = {style, element, role}
  context.counters.apply(base)
  return nodesByDisplay(base, generatedContent(base, context), NO_MARKER)
}

function nodesByDisplay(
  base: BoxBase,
  children: readonly GeneratedNode[],
  marker: Marker
): readonly GeneratedNode[] {
  switch (base.style.display) {
    case 'contents':
      return children
    case 'inline':
      return inlineBoxes(base, wrapTableParts(base, children))
    case 'block':
    case 'flow-root':
    case 'inline-block':
    case 'list-item':
      return [blockContainer(base, wrapTableParts(base, children), marker.outside)]
    case 'grid':
    case 'inline-grid':
      return [itemContainer('grid', base, wrapTableParts(base, children))]
    case 'flex':
    case 'inline-flex':
      return [itemContainer('flex', base, wrapTableParts(base, children))]
    case 'table':
    case 'inline-table':
      return [tableBox(base, children)]
    default:
      return [{kind: 'table-part', ...base, children}]
  }
}
