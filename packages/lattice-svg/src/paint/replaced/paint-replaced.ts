import type {Element} from 'hast'
import {contains, inset, type Rectangle} from '../../base/geometry.js'
import {translation} from '../../base/matrix.js'
import type {BoxBase} from '../../boxes/box.js'
import {clipGroup} from '../../markup/clip.js'
import {rasterElement} from '../../markup/raster.js'
import {isEmpty, shapeElement, snapToPixels} from '../../markup/shape.js'
import type {RasterImage, VectorImage} from '../../replaced/content.js'
import {toElement, transformed} from '../../svg-import/draw/drawn.js'
import {flatten} from '../../svg-import/flatten.js'
import {inlineSource} from '../../svg-import/sources.js'
import {edgeShape, type PlacedBox} from '../box/edges.js'
import type {PaintContext} from '../context.js'
import {paintCallback} from './callback.js'
import {paintFormula} from './formula.js'
import {objectArea} from './object-fit.js'
import type {SvgFiles} from './svg-files.js'
import {paintWidget} from './widget.js'

export function contentBox(box: PlacedBox): Rectangle {
  return inset(inset(box, box.fragment.border), box.fragment.padding)
}

export interface ReplacedContext extends PaintContext {
  readonly svgFiles: SvgFiles
}

export function paintReplaced(placed: PlacedBox, context: ReplacedContext): Element[] {
  const {replaced, box} = placed.fragment
  const area = contentBox(placed)
  if (replaced?.kind === 'formula') return paintFormula(replaced, area, box, context)
  if (replaced?.kind === 'callback') return paintCallback(replaced, area, box, context)
  if (!replaced || isEmpty(area)) return []
  if (replaced.kind === 'widget') return paintWidget(replaced, snapToPixels(area), box, context)
  return replaced.kind === 'vector' && replaced.isInline
    ? paintInlineSvg(replaced, placed, context)
    : paintImage(replaced, placed, context)
}

function paintImage(
  image: RasterImage | VectorImage,
  placed: PlacedBox,
  context: ReplacedContext
): Element[] {
  const {box} = placed.fragment
  const area = snapToPixels(objectArea(contentBox(placed), image.natural, box.style))
  if (isEmpty(area)) return []
  const content =
    image.kind === 'raster'
      ? [rasterElement(image, area, context)]
      : paintSvgFile(image, area, box, context)
  const edge = edgeShape(placed, 'content-box')
  const isInside = !edge.radii && contains(edge, area)
  return isInside || content.length === 0
    ? content
    : [clipGroup(shapeElement(edge), content, context)]
}

function paintSvgFile(
  image: VectorImage,
  area: Rectangle,
  box: BoxBase,
  context: ReplacedContext
): Element[] {
  const viewport = {width: area.width, height: area.height}
  const content = context.svgFiles.draw(image, viewport, box.element.position)
  const placed = transformed(content, translation(area.x, area.y), false).map(toElement)
  return placed.length === 0 ? [] : [clipGroup(shapeElement(area), placed, context)]
}

function paintInlineSvg(image: VectorImage, placed: PlacedBox, context: PaintContext): Element[] {
  const {style} = placed.fragment.box
  const {x, y, width, height} = contentBox(placed)
  const flattened = flatten(inlineSource(image, style), {width, height}, 1, context)
  const origin = translation(Math.round(x), Math.round(y))
  const content = transformed(flattened, origin, false).map(toElement)
  const overflows = style.overflowX === 'visible' || image.svg.properties.overflow === 'visible'
  if (overflows || content.length === 0) return content
  return [clipGroup(shapeElement(edgeShape(placed, 'content-box')), content, context)]
}
