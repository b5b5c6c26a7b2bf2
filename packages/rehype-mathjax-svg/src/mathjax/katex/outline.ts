// Glyph outlines, in thousandths of an em with y upwards. Filled contours run clockwise.

type Point = readonly [x: number, y: number]

interface Segment {
  command: string
  points: Point[]
}

export type Outline = readonly Segment[]

export interface Placement {
  x?: number
  y?: number
  scale?: number
  scaleX?: number
  scaleY?: number
  /** How far a point moves right for each unit of its height. */
  slant?: number
}

/** Reads path data with absolute commands, which is all that MathJax's fonts have. */
export function parseOutline(path: string): Outline {
  let last: Point = [0, 0]
  return Array.from(path.matchAll(/([A-Z])([^A-Z]*)/g), ([, command = '', list = '']) => {
    const numbers = list.match(/-?[\d.]+/g)?.map(Number) ?? []
    if (command === 'H') numbers.push(last[1])
    if (command === 'V') numbers.unshift(last[0])
    const points: Point[] = []
    while (numbers.length > 1) points.push(numbers.splice(0, 2) as [number, number])
    last = points.at(-1) ?? last
    return {command: command === 'H' || command === 'V' ? 'L' : command, points}
  })
}

export function writeOutline(outline: Outline): string {
  return outline
    .map(({command, points}) => command + points.flat().map(Math.round).join(' '))
    .join('')
}

export function place(outline: Outline, placement: Placement): Outline {
  const {x = 0, y = 0, scale = 1, scaleX = scale, scaleY = scale, slant = 0} = placement
  const move = ([pointX, pointY]: Point): Point => [
    x + (pointX + slant * pointY) * scaleX,
    y + pointY * scaleY
  ]
  return outline.map(({command, points}) => ({command, points: points.map(move)}))
}

/** MathJax's outlines have a point at each extreme, so the points give the bounds. */
export function boundsOf(outline: Outline): Record<'left' | 'right' | 'top' | 'bottom', number> {
  const points = outline.flatMap((segment) => segment.points)
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)]
  return {
    left: Math.min(...xs),
    right: Math.max(...xs),
    top: Math.max(...ys),
    bottom: Math.min(...ys)
  }
}

/** A circle of radius 1 round the origin. */
const unitDisc =
  'M-1 0C-1 .552 -.552 1 0 1C.552 1 1 .552 1 0C1 -.552 .552 -1 0 -1C-.552 -1 -1 -.552 -1 0Z'

export function disc([x, y]: Point, radiusX: number, radiusY = radiusX): Outline {
  return place(parseOutline(unitDisc), {x, y, scaleX: radiusX, scaleY: radiusY})
}

/** The thickness of the font's rules. */
const stroke = 40

export function ring(center: Point, radiusX: number, radiusY = radiusX): Outline {
  // Mirrored, a contour runs the other way and so cuts a hole.
  return [...disc(center, radiusX, radiusY), ...disc(center, stroke - radiusX, radiusY - stroke)]
}

/** A straight stroke with square ends. */
export function line([x1, y1]: Point, [x2, y2]: Point, thickness = stroke): Outline {
  const share = thickness / 2 / Math.hypot(x2 - x1, y2 - y1)
  const [dx, dy] = [(y1 - y2) * share, (x2 - x1) * share]
  return [
    {command: 'M', points: [[x1 + dx, y1 + dy]]},
    {command: 'L', points: [[x2 + dx, y2 + dy]]},
    {command: 'L', points: [[x2 - dx, y2 - dy]]},
    {command: 'L', points: [[x1 - dx, y1 - dy]]},
    {command: 'Z', points: []}
  ]
}
