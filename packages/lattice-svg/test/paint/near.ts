import {expect} from 'vitest'

/** Compares channels, each within a tolerance. */
export function expectNear(actual: number[], expected: number[], tolerance = 2) {
  const strays = expected.flatMap((value, index) =>
    Math.abs(actual[index] - value) <= tolerance ? [] : {index, value, actual: actual[index]}
  )
  expect(strays).toEqual([])
}
