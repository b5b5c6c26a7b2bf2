import type {Element} from 'hast'
import svgpath from 'svgpath'
import {isMarkerName, MARKER_SHAPES, type MarkerName} from '../base/markers.js'
import {element, precise} from '../markup/elements.js'
import {definition} from './definitions.js'
import {nonNegative} from './numbers.js'

export interface MarkerOptions {
  /** Its length in widths of the line. Default: `5`. */
  readonly size?: number | undefined
  /** Default: that of the line. */
  readonly color?: string | undefined
  /** The colour within its outline. Without one it is solid. */
  readonly fill?: string | undefined
}

/** How far a tip stands out beyond a line's end, so that it covers the line's corners. */
const TIP_OVERSHOOT = 1.2

/** A `<marker>` that follows the line's direction, and points backwards at its start. */
export function marker(name: MarkerName, options: MarkerOptions = {}): Element {
  if (!isMarkerName(name)) {
    const names = Object.keys(MARKER_SHAPES).join(', ')
    throw new TypeError(`Unknown marker \`${name}\`, expected one of ${names}`)
  }
  const {color = 'context-stroke', fill} = options
  const size = nonNegative(options.size ?? 5, '`size`')
  const {outline, isOpen, isPointer} = MARKER_SHAPES[name]
  const paint =
    isOpen || fill !== undefined
      ? {fill: isOpen ? 'none' : fill, stroke: color, strokeWidth: 1, strokeLineJoin: 'round'}
      : {fill: color, stroke: 'none'}

  // There is room around the shape for its outline, as not every viewer lets a marker overflow.
  const side = size + 2
  const center = side / 2
  const d = svgpath(outline).scale(size).translate(center, center).round(3).toString()
  const properties = {
    markerWidth: side,
    markerHeight: side,
    refX: precise(isPointer ? center + size / 2 - TIP_OVERSHOOT : center),
    refY: center,
    orient: 'auto-start-reverse'
  }
  return definition('marker', properties, [element('path', {d, ...paint, strokeDashArray: 'none'})])
}
