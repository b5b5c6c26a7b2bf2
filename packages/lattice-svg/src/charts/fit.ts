// Draws a specification at a given size, by changing its plots and never by stretching its text.
import type {Size} from '../base/geometry.js'
import type {VectorImage} from '../replaced/content.js'

export type Spec = Readonly<Record<string, unknown>>

/** Draws a specification, with the size of those plots that state none. */
export type DrawSpec = (spec: Spec, plot?: Size) => VectorImage

const COMPOSITIONS = ['facet', 'concat', 'hconcat', 'vconcat']
const FACET_CHANNELS = ['row', 'column', 'facet']

/** Two sizes of plot, from which the size of the whole follows for any other. */
const SMALL_PLOT = 100
const LARGE_PLOT = 300
const LEAST_PLOT = 20
const MAX_CORRECTIONS = 4

export function sizeOf({natural: {width = 0, height = 0}}: VectorImage): Size {
  return {width, height}
}

/** The specification without sizes that only a browser's page could resolve. */
export function atOwnSize(spec: Spec): Spec {
  const own = (size: unknown): unknown => (size === 'container' ? undefined : size)
  return {...spec, width: own(spec.width), height: own(spec.height), autosize: 'pad'}
}

export function drawToFit(spec: Spec, room: Size, draw: DrawSpec): VectorImage {
  const size = bySide((side) => Math.max(1, Math.floor(room[side])))
  const image = drawAt(spec, size, draw)
  const whole = sizeOf(image)
  const excess = Math.max(whole.width / size.width, whole.height / size.height)
  if (excess <= 1) return image
  // A long legend or title keeps its size, so all is to be scaled down, and the plots gain room.
  return drawAt(
    spec,
    bySide((side) => Math.round(size[side] * excess)),
    draw
  )
}

/**
 * Vega's own `fit` serves single plots only, and cuts off labels that move when the plot shrinks.
 * So the plots are sized here, by what the whole lacks or has to spare.
 */
function drawAt(spec: Spec, size: Size, draw: DrawSpec): VectorImage {
  if (!hasManyPlots(spec)) {
    const drawWith = (plot: Size): VectorImage => draw({...spec, ...plot, autosize: 'pad'})
    return converge(size, size, {width: 1, height: 1}, drawWith)
  }
  const drawWith = (plot: Size): VectorImage => draw(atOwnSize(spec), plot)
  const small = sizeOf(drawWith(bySide(() => SMALL_PLOT)))
  const large = sizeOf(drawWith(bySide(() => LARGE_PLOT)))
  const counts = bySide((side) =>
    Math.round((large[side] - small[side]) / (LARGE_PLOT - SMALL_PLOT))
  )
  const start = corrected(
    bySide(() => LARGE_PLOT),
    large,
    size,
    counts
  )
  return converge(start, size, counts, drawWith)
}

function hasManyPlots(spec: Spec): boolean {
  if (COMPOSITIONS.some((key) => key in spec)) return true
  if (spec.repeat) return Object.keys(spec.repeat).some((key) => key !== 'layer')
  return FACET_CHANNELS.some((channel) => channel in Object(spec.encoding))
}

/** The whole grows by `counts` pixels with each of a plot, except where ticks change. */
function converge(
  start: Size,
  size: Size,
  counts: Size,
  drawWith: (plot: Size) => VectorImage
): VectorImage {
  let plot = start
  let image = drawWith(plot)
  for (let round = 0; round < MAX_CORRECTIONS; round++) {
    const whole = sizeOf(image)
    const next = corrected(plot, whole, size, counts)
    const fits = whole.width <= size.width && whole.height <= size.height
    if ((next.width === plot.width && next.height === plot.height) || (fits && round > 0)) break
    image = drawWith(next)
    plot = next
  }
  return image
}

function corrected(plot: Size, whole: Size, target: Size, counts: Size): Size {
  return bySide((side) => {
    if (counts[side] < 1) return plot[side]
    const change = Math.floor((target[side] - whole[side]) / counts[side])
    return Math.max(LEAST_PLOT, plot[side] + change)
  })
}

function bySide(sizeAlong: (side: keyof Size) => number): Size {
  return {width: sizeAlong('width'), height: sizeAlong('height')}
}
