// SVG's shapes as lines and cubic curves, which is all that PDF and its fonts have.

import type {Element} from 'hast'
import svgpath from 'svgpath'
import type {Matrix} from '../../base/geometry.js'
import {number} from './content.js'

export interface Segment {
  /** As PDF names it: move, line, curve or close. */
  readonly operator: 'm' | 'l' | 'c' | 'h'
  /** Absolute, with x and y in turn. */
  readonly coordinates: readonly number[]
}

export function segmentsOf(path: string, matrix?: Matrix): Segment[] {
  const segments: Segment[] = []
  const parsed = svgpath(path).abs().unarc().unshort()
  if (matrix) parsed.matrix([...matrix])
  parsed.iterate(([command, ...values], _index, x, y) => {
    segments.push(toSegment(command, values, x, y))
  })
  return segments
}

function toSegment(command: string, values: readonly number[], x: number, y: number): Segment {
  const [first = 0, second = 0, endX = 0, endY = 0] = values
  const towards = (from: number, control: number): number => from + ((control - from) * 2) / 3
  switch (command) {
    case 'M':
      return {operator: 'm', coordinates: values}
    case 'L':
      return {operator: 'l', coordinates: values}
    case 'H':
      return {operator: 'l', coordinates: [first, y]}
    case 'V':
      return {operator: 'l', coordinates: [x, first]}
    case 'C':
      return {operator: 'c', coordinates: values}
    case 'Q': {
      const leaving = [towards(x, first), towards(y, second)]
      const arriving = [towards(endX, first), towards(endY, second)]
      return {operator: 'c', coordinates: [...leaving, ...arriving, endX, endY]}
    }
    default:
      return {operator: 'h', coordinates: []}
  }
}

export function pathOperators(path: string, matrix?: Matrix): string {
  return segmentsOf(path, matrix)
    .map(({operator, coordinates}) =>
      [...coordinates.map((value) => number(value)), operator].join(' ')
    )
    .join(' ')
}

/** Path data, or `undefined` for an element that is no shape. */
export function pathOf({tagName, properties}: Element): string | undefined {
  const get = (name: string, fallback = 0): number =>
    Number((properties as Record<string, unknown>)[name] ?? fallback)
  switch (tagName) {
    case 'path':
      return String(properties.d ?? '')
    case 'rect':
      return rectanglePath(get)
    case 'circle':
      return ellipsePath(get('cx'), get('cy'), get('r'), get('r'))
    case 'ellipse':
      return ellipsePath(get('cx'), get('cy'), get('rx'), get('ry'))
    case 'line':
      return `M${get('x1')} ${get('y1')}L${get('x2')} ${get('y2')}`
    case 'polyline':
      return `M${properties.points}`
    case 'polygon':
      return `M${properties.points}Z`
    default:
      return undefined
  }
}

function rectanglePath(get: (name: string, fallback?: number) => number): string {
  const [x, y, width, height] = [get('x'), get('y'), get('width'), get('height')]
  if (width <= 0 || height <= 0) return ''
  const rx = Math.min(get('rx', get('ry')), width / 2)
  const ry = Math.min(get('ry', get('rx')), height / 2)
  if (rx <= 0 || ry <= 0) return `M${x} ${y}h${width}v${height}h${-width}z`
  const [across, down] = [width - 2 * rx, height - 2 * ry]
  const corner = (dx: number, dy: number): string => `a${rx} ${ry} 0 0 1 ${dx} ${dy}`
  const rightHalf = `h${across}${corner(rx, ry)}v${down}${corner(-rx, ry)}`
  const leftHalf = `h${-across}${corner(-rx, -ry)}v${-down}${corner(rx, -ry)}`
  return `M${x + rx} ${y}${rightHalf}${leftHalf}z`
}

function ellipsePath(x: number, y: number, rx: number, ry: number): string {
  if (rx <= 0 || ry <= 0) return ''
  const half = (dx: number): string => `a${rx} ${ry} 0 0 1 ${dx} 0`
  return `M${x + rx} ${y}${half(-2 * rx)}${half(2 * rx)}z`
}
