import type {Element, ElementContent, Properties} from 'hast'
import type {MathSource} from '../base/types.js'
import {createElement, toXmlText} from '../hast/tree.js'
import type {Contents} from './anchors.js'

declare module 'hast' {
  interface ElementData {
    /** On an `mjx-container`: the TeX that it shows. */
    tex?: string
    /** On the `<svg>` of a formula that is not long: what would be its `data-pieces`. */
    pieces?: string
  }
}

export interface ContainerParts {
  source: MathSource
  /** The `<svg>`, or CHTML's `<mjx-math>`. */
  drawing: Element
  contents: Contents
  wrapper: Properties | undefined
  /** What assistive technology gets: a name, MathML, or nothing. */
  alternative: string | Element | undefined
  copy: boolean
  /** Whether `containerCss` is on the page, so that styles need not be inline. */
  stylesheet: boolean
}

/** A narrower formula fits on a phone, so it need not be a stop for the keyboard. In `ex`. */
const narrowestScrolling = 20

/** A narrower formula fits on a line of text on a phone. In `ex`. */
const narrowestLongInline = 28

const scrolling = 'position:relative;overflow:auto hidden;margin:1em 0'
const unseenText = 'position:absolute;font:0/0 a;white-space:pre'
const unseenMathml =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);user-select:none'

/** What the inline styles of containers say, for pages that would rather have rules to override. */
export const containerCss = [
  `mjx-container[display="true"]{display:block;text-align:center;${scrolling}}`,
  'mjx-container[display="true"][width="full"]{display:flex}',
  'mjx-container[justify="left"][display]{text-align:left}',
  'mjx-container[justify="right"][display]{text-align:right}'
].join('\n')

/** The `mjx-container` for one formula. */
export function createContainer(parts: ContainerParts): Element {
  const {source, drawing, contents, alternative} = parts
  const properties: Properties = {className: ['MathJax'], jax: 'SVG', ...parts.wrapper}
  const children: ElementContent[] = [drawing]
  if (source.display) layOutDisplay(properties, parts)
  else if (!isLongInline(drawing)) keepPiecesOffPage(drawing)
  // `<text>` would follow a right-to-left page, and be copied beside the TeX.
  if (contents.hasText)
    appendStyle(drawing.properties, `direction:ltr${parts.copy ? ';user-select:none' : ''}`)

  if (alternative !== undefined) hideDrawing(drawing, contents)
  if (typeof alternative === 'string') {
    // An image cannot hold links.
    properties.role = contents.hasLinks ? 'group' : 'img'
    properties.ariaLabel = toXmlText(alternative)
  } else if (alternative) {
    children.push(createElement('mjx-assistive-mml', {style: unseenMathml}, [alternative]))
  }
  if (parts.copy) children.push(createCopyText(source, properties.role === 'img'))
  return {...createElement('mjx-container', properties, children), data: {tex: source.tex}}
}

/** The TeX as a name. An image must have one, even when the formula is blank. */
export function nameByTex({tex}: MathSource): string {
  return tex.trim() || 'empty formula'
}

export function isLongInline({properties}: Element): boolean {
  return Number.parseFloat(String(properties.width)) >= narrowestLongInline
}

/** Only a picture with narrow columns breaks a short formula, so a page need not grow for it. */
function keepPiecesOffPage(drawing: Element): void {
  const {dataPieces} = drawing.properties
  if (typeof dataPieces !== 'string') return
  delete drawing.properties.dataPieces
  drawing.data ??= {}
  drawing.data.pieces = dataPieces
}

function layOutDisplay(properties: Properties, {drawing, stylesheet}: ContainerParts): void {
  properties.display = 'true'
  if (!stylesheet) {
    const display = properties.width === 'full' && drawing.tagName === 'svg' ? 'flex' : 'block'
    const align =
      properties.justify === 'left' || properties.justify === 'right'
        ? properties.justify
        : 'center'
    appendStyle(properties, `display:${display};text-align:${align};${scrolling}`)
  }
  const isNarrow = Number.parseFloat(String(drawing.properties.width)) < narrowestScrolling
  if (!isNarrow) properties.tabIndex = 0
}

function appendStyle(properties: Properties, css: string): void {
  const before = String(properties.style ?? '').trim()
  properties.style = before === '' || before.endsWith(';') ? before + css : `${before};${css}`
}

function hideDrawing({properties}: Element, {hasLinks}: Contents): void {
  properties.role = undefined
  // Links stay within reach of the keyboard, so they must stay within reach of a screen reader.
  properties.ariaHidden = hasLinks ? undefined : 'true'
}

/** Unseen, but selected with the sentence around it. */
function createCopyText({tex, display}: MathSource, isWithinImage: boolean): Element {
  const fence = display ? '$$' : '$'
  // Trimming must not turn a final `\ ` into `\$`, nor put the fence into a comment.
  const trimmed = tex.trim()
  const lastLine = trimmed.slice(trimmed.lastIndexOf('\n') + 1)
  const end = trimmed.endsWith('\\') ? ' ' : /(?<!\\)%/.test(lastLine) ? '\n' : ''
  const value = toXmlText(fence + trimmed + end + fence)
  const properties = isWithinImage ? {style: unseenText} : {style: unseenText, ariaHidden: 'true'}
  return createElement('span', properties, [{type: 'text', value}])
}
