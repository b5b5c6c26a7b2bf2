// https://drafts.csswg.org/css-fonts-4/#font-style-matching

export interface FaceTraits {
  readonly weight: number
  readonly isItalic: boolean
}

const WRONG_SIDE = 1000
const WRONG_STYLE = 10_000

/** The face of a family that suits `wanted` best. Of equal faces the last wins, as in CSS. */
export function matchFace<Face extends FaceTraits>(
  faces: readonly Face[],
  wanted: FaceTraits
): Face | undefined {
  let best: Face | undefined
  let bestDistance = Number.POSITIVE_INFINITY
  for (const face of faces) {
    const styleDistance = face.isItalic === wanted.isItalic ? 0 : WRONG_STYLE
    const distance = styleDistance + weightDistance(face.weight, wanted.weight)
    if (distance <= bestDistance) {
      best = face
      bestDistance = distance
    }
  }
  return best
}

function weightDistance(weight: number, wanted: number): number {
  const gap = Math.abs(weight - wanted)
  if (wanted < 400) return weight <= wanted ? gap : WRONG_SIDE + gap
  if (wanted > 500) return weight >= wanted ? gap : WRONG_SIDE + gap
  if (weight > 500) return 2 * WRONG_SIDE + gap
  return weight >= wanted ? gap : WRONG_SIDE + gap
}
