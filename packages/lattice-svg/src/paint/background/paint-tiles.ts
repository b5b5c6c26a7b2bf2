// Covers an area with tiles: directly where there are few, and otherwise with a pattern.

import type {Element} from 'hast'
import {contains, type Rectangle} from '../../base/geometry.js'
import {clipGroup} from '../../markup/clip.js'
import {element, precise} from '../../markup/elements.js'
import {type RoundedRectangle, shapeElement} from '../../markup/shape.js'
import type {PaintContext} from '../context.js'
import {fillFrom, type Tile, type TileSource} from './tile.js'
import type {TileRun, Tiling} from './tiling.js'

export interface PaintingArea {
  readonly shape: RoundedRectangle
  /** The part that no opaque border hides, and so all that the tiles have to cover. */
  readonly exposed: Rectangle
}

/** A run, and the stretch of the area that it covers. */
interface Span extends TileRun {
  readonly from: number
  readonly to: number
}

/** Viewers draw nothing for a pattern whose cell is smaller than a pixel. */
const SMALLEST_CELL = 1
/** Viewers rasterise a pattern's whole cell, so a larger one is used only if it all shows. */
const LARGEST_SPARE_CELL = 512

export function paintTiles(
  source: TileSource,
  tiling: Tiling,
  {shape, exposed}: PaintingArea,
  context: PaintContext
): Element[] {
  const columns = spansOf(tiling.x, exposed.x, exposed.x + exposed.width)
  const rows = spansOf(tiling.y, exposed.y, exposed.y + exposed.height)
  const [column, row] = [columns[0], rows[0]]
  if (!column || !row) return []
  const tile = source.tileOf({width: column.size, height: row.size})

  const first = rectangleOf(column, row)
  const isCovered = first.width >= exposed.width && first.height >= exposed.height
  if (isCovered) return [paintSpans(tile, column, row, shape, context)]
  const parts = rows.flatMap((y) =>
    columns.map((x) => paintSpans(tile, x, y, rectangleOf(x, y), context))
  )
  return shape.radii ? [clipGroup(shapeElement(shape), parts, context)] : parts
}

function spansOf(run: TileRun, from: number, to: number): Span[] {
  const {size, period} = run
  if (period === undefined) return singleSpan(run.start, size, from, to)
  const start = run.start + Math.floor((from - run.start) / period + 1e-9) * period
  const tiles = [
    ...singleSpan(start, size, from, to),
    ...singleSpan(start + period, size, from, to)
  ]
  const isOne = start + period >= to || (tiles.length < 2 && period >= to - from)
  if (isOne || period > Math.max(to - from, LARGEST_SPARE_CELL)) return tiles
  const scale = Math.max(1, SMALLEST_CELL / period)
  return [{start, size: size * scale, period: period * scale, from, to}]
}

/** A lone tile is stretched to whole pixels where its edges show, as in Chromium. */
function singleSpan(exactStart: number, size: number, from: number, to: number): Span[] {
  const start = exactStart > from ? Math.round(exactStart) : exactStart
  const end = start + size < to ? Math.max(start + 1, Math.round(start + size)) : start + size
  if (start >= to || end <= from) return []
  const covered = {from: Math.max(from, start), to: Math.min(to, end)}
  return [{start, size: end - start, period: undefined, ...covered}]
}

function rectangleOf(x: Span, y: Span): Rectangle {
  return {x: x.from, y: y.from, width: x.to - x.from, height: y.to - y.from}
}

function paintSpans(
  tile: Tile,
  x: Span,
  y: Span,
  shape: RoundedRectangle,
  context: PaintContext
): Element {
  const bounds = {x: x.start, y: y.start, width: x.size, height: y.size}
  if (x.period === undefined && y.period === undefined)
    return paintTile(tile, bounds, shape, context)

  const cell = {
    x: x.period === undefined ? x.from : x.start,
    y: y.period === undefined ? y.from : y.start,
    width: x.period ?? x.to - x.from,
    height: y.period ?? y.to - y.from
  }
  const inCell = {...bounds, x: bounds.x - cell.x, y: bounds.y - cell.y}
  const pattern = element(
    'pattern',
    {patternUnits: 'userSpaceOnUse', width: precise(cell.width), height: precise(cell.height)},
    [cellContent(tile, inCell, x, y, context)]
  )
  return fillFrom(shape, cell, context.definitions.intern(pattern), context)
}

/** Where tiles touch, one reaches past its cell, whose size a viewer rounds to its own pixels. */
function cellContent(
  tile: Tile,
  bounds: Rectangle,
  x: Span,
  y: Span,
  context: PaintContext
): Element {
  const [touchesX, touchesY] = [x, y].map(({size, period}) => period === size)
  if (tile.kind === 'drawing' && touchesX && touchesY) return tile.draw(bounds)
  const width = bounds.width + (touchesX ? 1 : 0)
  const height = bounds.height + (touchesY ? 1 : 0)
  return paintTile(tile, bounds, {...bounds, width, height}, context)
}

function paintTile(
  tile: Tile,
  bounds: Rectangle,
  shape: RoundedRectangle,
  context: PaintContext
): Element {
  if (tile.kind === 'fill') return tile.fill(shape, bounds)
  const drawing = tile.draw(bounds)
  const fits = !tile.overflows && !shape.radii && contains(shape, bounds)
  return fits ? drawing : clipGroup(shapeElement(shape), [drawing], context)
}
