// https://drafts.csswg.org/css-fonts-4/#font-style-matching

import {type FaceRanges, type Interval, ITALIC_SLANT} from '../../style/model/font-face.js'

/** A weight, a width in percent and a slant in degrees. */
export type FaceTraits = Readonly<Record<keyof FaceRanges, number>>

type Distance = (value: number, wanted: number) => number

const WRONG_SIDE = 10_000

const STEPS: readonly (readonly [keyof FaceRanges, Distance])[] = [
  ['width', widthDistance],
  ['slant', slantDistance],
  ['weight', weightDistance]
]

/**
 * The faces of a family that suit `wanted` best, the last one first. There are several where they
 * share out the characters among them.
 */
export function matchFaces<Face extends FaceRanges>(
  faces: readonly Face[],
  wanted: FaceTraits
): Face[] {
  let best = faces
  for (const [trait, distance] of STEPS) {
    const distanceOf = (face: Face): number =>
      distance(clampTo(face[trait], wanted[trait]), wanted[trait])
    const least = best.reduce((known, face) => Math.min(known, distanceOf(face)), Infinity)
    best = best.filter((face) => distanceOf(face) === least)
  }
  return best.toReversed()
}

export function clampTo([minimum, maximum]: Interval, value: number): number {
  return Math.min(Math.max(value, minimum), maximum)
}

function widthDistance(width: number, wanted: number): number {
  const isPreferredSide = wanted <= 100 ? width <= wanted : width >= wanted
  return Math.abs(width - wanted) + (isPreferredSide ? 0 : WRONG_SIDE)
}

function slantDistance(slant: number, wanted: number): number {
  if (wanted < 0) return slantDistance(-slant, -wanted)
  const gap = Math.abs(slant - wanted)
  if (slant < 0) return 2 * WRONG_SIDE + gap
  const isPreferredSide = wanted >= ITALIC_SLANT ? slant >= wanted : slant <= wanted
  return isPreferredSide ? gap : WRONG_SIDE + gap
}

function weightDistance(weight: number, wanted: number): number {
  const gap = Math.abs(weight - wanted)
  if (wanted < 400) return weight <= wanted ? gap : WRONG_SIDE + gap
  if (wanted > 500) return weight >= wanted ? gap : WRONG_SIDE + gap
  if (weight > 500) return 2 * WRONG_SIDE + gap
  return weight >= wanted ? gap : WRONG_SIDE + gap
}
