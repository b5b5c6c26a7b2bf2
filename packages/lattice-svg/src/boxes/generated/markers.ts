// https://drafts.csswg.org/css-lists-3/#markers
import type {Widget} from '../../replaced/content.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import {anonymousStyle} from '../../style/resolver.js'
import type {BlockContainer, BoxBase, InlineNode, ReplacedBox} from '../box.js'
import {blockContainer, inlineBoxes} from '../containers.js'
import type {BuildContext} from '../context.js'
import {anonymousBase} from '../nodes.js'
import {widget} from '../replaced-elements.js'
import {checkCounterStyle, generatedContent, textRun} from './content.js'
import {markerText} from './counter-styles.js'
import {LIST_ITEM} from './counters.js'

/** The pixels that Chromium keeps between an outside bullet's slot and its item. */
const BULLET_GAP = 7

export interface Marker {
  readonly outside: BlockContainer | undefined
  readonly inside: readonly InlineNode[]
}

export const NO_MARKER: Marker = {outside: undefined, inside: []}

export function markerOf(item: BoxBase, context: BuildContext): Marker {
  const isInside = item.style.listStylePosition === 'inside'
  const own = context.styles.pseudoStyleOf(item.element, 'marker')
  const style: ComputedStyle = {
    ...(own ?? anonymousStyle(item.style, 'inline')),
    display: isInside ? 'inline' : 'inline-block',
    unicodeBidi: 'isolate',
    whiteSpaceCollapse: 'preserve',
    textWrapMode: isInside ? item.style.textWrapMode : 'nowrap',
    textIndent: 0
  }
  const base: BoxBase = {style, element: item.element, role: 'marker'}
  const content =
    style.content === 'normal'
      ? defaultContent(item, base, context)
      : generatedContent(base, context)
  if (content.length === 0) return NO_MARKER
  if (isInside) return {outside: undefined, inside: inlineBoxes(base, content)}
  return {outside: blockContainer(base, content), inside: []}
}

function defaultContent(item: BoxBase, marker: BoxBase, context: BuildContext): InlineNode[] {
  const type = item.style.listStyleType
  if (type === 'none') return []
  if (typeof type !== 'string') return [textRun(type.marker, marker)]
  if (type === 'disc' || type === 'circle' || type === 'square')
    return [bullet(type, marker, context)]
  checkCounterStyle(type, item, context)
  const value = context.counters.values(LIST_ITEM).at(-1) ?? 0
  return [textRun(markerText(value, type), marker)]
}

/** Browsers draw bullets as shapes, sized and placed in whole pixels by the font's ascent. */
function bullet(shape: Widget['shape'], marker: BoxBase, context: BuildContext): ReplacedBox {
  const {ascent} = context.fonts.primaryFont(marker.style).metrics
  const slot = Math.floor((ascent * 2) / 3)
  const size = Math.floor((slot + 1) / 2)
  const top = Math.floor((3 * (ascent - slot)) / 2)
  const isInside = marker.style.display === 'inline'
  const gap = isInside ? marker.style.fontSize + 1 : slot + BULLET_GAP - size
  const base = anonymousBase(marker, 'inline')
  const isHorizontal = base.style.writingMode === 'horizontal-tb'
  const [lineLeft, lineRight] = isHorizontal
    ? ['marginLeft', 'marginRight']
    : ['marginTop', 'marginBottom']
  const style: ComputedStyle = {
    ...base.style,
    [base.style.direction === 'ltr' ? lineRight : lineLeft]: gap,
    verticalAlign: isHorizontal ? ascent - top - size : 0
  }
  return {kind: 'replaced', ...base, style, content: widget(shape, size)}
}
