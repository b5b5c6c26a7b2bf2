import type {Element} from 'hast'
import type {Size} from '../../base/geometry.js'
import {describeLimit} from '../../base/limits.js'
import type {Problem} from '../../base/problem.js'
import {textContent} from '../../markup/tree.js'
import {type ContentServices, inheritedFont, readPicture} from '../../replaced/callback.js'
import type {CallbackContent, Measurement, VectorImage} from '../../replaced/content.js'
import {LineIndex, SourceMap} from '../../style/messages/source-map.js'
import type {StyleResolver} from '../../style/resolver.js'
import {sizeOf} from '../fit.js'
import type {DrawDiagram} from '../runtime.js'
import {diagramColors} from './colors.js'
import {finishPicture} from './picture.js'
import {DiagramFailure, type Statement} from './syntax/statement.js'
import {translate} from './syntax/translate.js'

export interface DiagramContext extends ContentServices {
  readonly element: Element
  /** From the inside out. */
  readonly ancestors: readonly Element[]
  readonly styles: StyleResolver
  readonly drawDiagram: DrawDiagram
}

/** The size of the text that beautiful-mermaid's own sizes suit, in pixels. */
const BASE_FONT_SIZE = 16

/** The margin around a diagram, which leaves room for what the library draws past its bounds. */
const PADDING = 12

/** A `mermaid` fence's diagram. Without one, the reason is reported and the fence is drawn as code. */
export function diagramContent(context: DiagramContext): CallbackContent | undefined {
  const {element, styles, report} = context
  try {
    return fitted(drawFence(context), styles.styleOf(element).fontSize / BASE_FONT_SIZE)
  } catch (error) {
    if (!(error instanceof DiagramFailure)) throw error
    const reason = `Cannot draw the diagram, so its source is shown: ${error.message}`
    report({ruleId: error.ruleId, reason, place: locator(context)(error.statement)})
    return undefined
  }
}

function drawFence(context: DiagramContext): VectorImage {
  const {element, ancestors, styles, fonts, limits, report} = context
  const {lines, remarks, title} = translate(textContent(element))
  const colors = diagramColors(element, ancestors, styles)
  const options = {...colors, transparent: true, padding: PADDING}
  const result = context.drawDiagram(lines.join('\n'), options, limits)
  if ('missing' in result)
    throw new DiagramFailure(result.missing, undefined, 'missing-diagram-library')
  if ('exceeded' in result) {
    const excess = `it is over ${describeLimit(result.exceeded, limits)}`
    throw new DiagramFailure(excess, undefined, 'limit-exceeded')
  }
  if ('failure' in result) {
    throw new DiagramFailure(
      `beautiful-mermaid says “${result.failure}”. Check its syntax, or simplify it`
    )
  }
  const font = inheritedFont(styles.styleOf(element), fonts)
  const image = finishPicture(parse(result.svg, context), {font, colors, title})
  const locate = locator(context)
  for (const {statement, reason} of remarks) {
    report({ruleId: 'incomplete-diagram', reason, place: locate(statement)})
  }
  return image
}

function parse(svg: string, {element, limits}: DiagramContext): VectorImage {
  let image: VectorImage
  try {
    image = readPicture(svg, {width: 0, height: 0}, element, limits)
  } catch (error) {
    throw new DiagramFailure((error as Error).message)
  }
  const {width, height} = sizeOf(image)
  if (width > 0 && height > 0) return image
  throw new DiagramFailure('it has nothing to draw')
}

/** In the middle of its box. It shrinks evenly to fit, and never grows past `scale`. */
function fitted(image: VectorImage, scale: number): CallbackContent {
  const own = sizeOf(image)
  const maxContentWidth = own.width * scale
  return {
    kind: 'callback',
    measure(availableWidth = maxContentWidth): Measurement {
      const height = own.height * Math.min(scale, availableWidth / own.width)
      return {minContentWidth: 0, maxContentWidth, height}
    },
    draw(size: Size): VectorImage | undefined {
      const used = Math.min(scale, size.width / own.width, size.height / own.height)
      if (used <= 0) return undefined
      const [width, height] = [size.width / used, size.height / used]
      const [left = 0, top = 0] = String(image.svg.properties.viewBox).split(' ').map(Number)
      const corner = [left + (own.width - width) / 2, top + (own.height - height) / 2]
      const properties = {...image.svg.properties, viewBox: [...corner, width, height].join(' ')}
      return {...image, svg: {...image.svg, properties}}
    }
  }
}

/** Finds a statement in the document, or else the fence. */
function locator({element, source}: DiagramContext): (statement?: Statement) => Problem['place'] {
  const {position} = element
  const [start, end] = [position?.start?.offset, position?.end?.offset]
  if (source === undefined || start === undefined || end === undefined) return () => position
  const map = new SourceMap(textContent(element), source, [start, end])
  let lines: LineIndex | undefined
  return (statement?: Statement): Problem['place'] => {
    const offset = statement && map.toSource(statement.offset)
    if (offset === undefined) return position
    lines ??= new LineIndex(source.slice(0, end))
    return lines.pointAt(offset)
  }
}
