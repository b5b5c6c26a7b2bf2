// The marks on a line, for arrows and for shapes. Each fits a square of side 1 about the origin,
// and points along the x axis.

export interface MarkerShape {
  /** Path data. */
  readonly outline: string
  /** Whether it is two strokes and encloses nothing. */
  readonly isOpen: boolean
  /** Whether its front is a tip, which belongs at a line's end rather than its centre. */
  readonly isPointer: boolean
  /** The x at which a line that leads into it can stop, and the x of its front. */
  readonly back: number
  readonly front: number
}

function disc(radius: number): MarkerShape {
  const half = `A${radius} ${radius} 0 0 1`
  return solid(`M${radius} 0${half} ${-radius} 0${half} ${radius} 0Z`, radius)
}

function solid(outline: string, reach: number): MarkerShape {
  return {outline, isOpen: false, isPointer: false, back: -reach, front: reach}
}

export const MARKER_SHAPES = {
  arrow: {...solid('M.5 0L-.5 .42L-.26 0L-.5 -.42Z', 0.5), isPointer: true, back: -0.26},
  triangle: {...solid('M.5 0L-.5 .46V-.46Z', 0.5), isPointer: true},
  circle: disc(0.42),
  dot: disc(0.26),
  square: solid('M-.38 -.38H.38V.38H-.38Z', 0.38),
  diamond: solid('M.5 0L0 .4L-.5 0L0 -.4Z', 0.5),
  cross: {...solid('M-.45 0H.45M0 -.45V.45', 0.45), isOpen: true},
  x: {...solid('M-.36 -.36L.36 .36M-.36 .36L.36 -.36', 0.45), isOpen: true, back: 0}
} as const satisfies Record<string, MarkerShape>

export type MarkerName = keyof typeof MARKER_SHAPES

export function isMarkerName(name: string): name is MarkerName {
  return Object.hasOwn(MARKER_SHAPES, name)
}
