import type {Matrix, Rectangle} from '../../base/geometry.js'
import {round} from '../../markup/elements.js'
import type {WritingMode} from '../../style/model/layout.js'
import type {SceneText} from '../scene.js'

/** A stretch of a baseline. */
export interface Baseline {
  /** To the picture, from a space in which it runs along the x axis from the origin. */
  readonly matrix: Matrix
  readonly length: number
}

/** From text space to the picture. The baseline lies on a whole pixel, as in Chromium. */
export function textMatrix(text: SceneText): Matrix {
  if (!standsUpright(text)) return baselineOf(text).matrix
  const [a, b, c, d, e, f] = text.fragment.transform
  return [a, b, c, d, round(text.x + e), round(text.y + f)]
}

/** Whether the glyphs are not turned with their vertical line. */
export function standsUpright({fragment}: SceneText): boolean {
  return fragment.run.style.writingMode !== 'horizontal-tb' && fragment.transform[1] === 0
}

/** Upright text has the baseline that it would have sideways. */
export function baselineOf({x, y, fragment}: SceneText): Baseline {
  const {width, height, font, run} = fragment
  return baselineIn({x, y, width, height}, font.metrics.ascent, run.style.writingMode)
}

/** `ascent` counts from the side of the area that is up for its glyphs. */
export function baselineIn(area: Rectangle, ascent: number, mode: WritingMode): Baseline {
  const {x, y, width, height} = area
  if (mode === 'horizontal-tb') {
    return {matrix: [1, 0, 0, 1, round(x), Math.round(y + ascent)], length: width}
  }
  const matrix: Matrix =
    mode === 'sideways-lr'
      ? [0, -1, 1, 0, Math.round(x + ascent), round(y + height)]
      : [0, 1, -1, 0, Math.round(x + width - ascent), round(y)]
  return {matrix, length: height}
}
