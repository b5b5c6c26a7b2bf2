// The rasteriser's filters see nothing outside the tile that it is drawing, so a blur would fade
// along each seam. A figure with such filters is drawn in tiles that overlap.

import type {Element} from 'hast'
import type {Rectangle, Size} from '../base/geometry.js'
import {childElements} from '../markup/tree.js'
import {parseQuantities} from '../svg-import/read/values.js'
import {definitionsOf} from './picture.js'
import {TILE_SIZE} from './strips.js'

/** Gives the pixels of `area`, four bytes each, having drawn the margin around it too. */
export type DrawTile = (area: Rectangle) => Promise<Uint8Array>

const BYTES_PER_PIXEL = 4
const MAX_MARGIN = 600

/** How far each attribute of a primitive carries paint, for each of its units. */
const REACH = {stdDeviation: 3, dx: 1, dy: 1, radius: 1}

/** How far the figure's filters look around a pixel, in the image's pixels. */
export function filterMargin(svg: Element, scale: number): number {
  const filters = definitionsOf(svg).filter(({tagName}) => tagName === 'filter')
  const reach = filters.reduce((most, filter) => Math.max(most, reachOf(filter)), 0)
  return Math.min(Math.ceil(reach * scale), MAX_MARGIN)
}

function reachOf(filter: Element): number {
  let reach = 0
  for (const {properties} of childElements(filter)) {
    for (const [name, factor] of Object.entries(REACH)) {
      const lengths = parseQuantities(String(properties[name] ?? 0))
      reach += factor * lengths.reduce((most, {value}) => Math.max(most, Math.abs(value)), 0)
    }
  }
  return reach
}

/** The pixels of the whole image. */
export async function drawInTiles(size: Size, margin: number, draw: DrawTile): Promise<Uint8Array> {
  const pixels = new Uint8Array(size.width * size.height * BYTES_PER_PIXEL)
  const step = TILE_SIZE - 2 * margin
  for (let y = 0; y < size.height; y += step) {
    for (let x = 0; x < size.width; x += step) {
      const [width, height] = [Math.min(step, size.width - x), Math.min(step, size.height - y)]
      const tile = await draw({x, y, width, height})
      const rowLength = width * BYTES_PER_PIXEL
      for (let row = 0; row < height; row++) {
        const source = tile.subarray(row * rowLength, (row + 1) * rowLength)
        pixels.set(source, ((y + row) * size.width + x) * BYTES_PER_PIXEL)
      }
    }
  }
  return pixels
}
