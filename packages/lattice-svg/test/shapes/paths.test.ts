import {describe, expect, test} from 'vitest'
import {
  areaPath,
  PathBuilder,
  polylinePath,
  smoothAreaPath,
  smoothPath
} from '../../src/shapes/index.js'

describe('PathBuilder', () => {
  test('chains its commands', () => {
    const path = new PathBuilder()
      .moveTo(1, -2)
      .lineTo(0.1 + 0.2, 4)
      .curveTo(1, 2, 3, 4, 5, 6)
      .quadraticTo(7, 8, 9, 10)
      .arcTo(20, 10, 5)
      .arcTo(30, 10, 5, {radiusY: 3, rotation: 45, large: true, clockwise: false})
      .close()
    expect(`${path}`).toBe('M1 -2L0.3 4C1 2 3 4 5 6Q7 8 9 10A5 5 0 0 1 20 10A5 3 45 1 0 30 10Z')
  })

  test.each([
    [0, 90, 'M15 10A5 5 0 0 1 10 15'],
    [0, -90, 'M15 10A5 5 0 0 0 10 5'],
    [0, 360, 'M15 10A5 5 0 0 1 5 10A5 5 0 0 1 15 10'],
    [90, 900, 'M10 15A5 5 0 0 1 10 5A5 5 0 0 1 10 15']
  ])('an arc from %d° to %d°', (from, to, data) => {
    expect(String(new PathBuilder().arc(10, 10, 5, from, to))).toBe(data)
  })

  test('joins an arc to the path so far', () => {
    const sector = new PathBuilder().moveTo(0, 0).arc(0, 0, 2, 90, 180).close()
    expect(String(sector)).toBe('M0 0L0 2A2 2 0 0 1 -2 0Z')
  })

  test('refuses what a viewer would drop', () => {
    expect(() => new PathBuilder().lineTo(1, 1)).toThrow(/must start with/)
    expect(() => new PathBuilder().moveTo(Number.NaN, 1)).toThrow(/finite number, not `NaN`/)
    expect(() => new PathBuilder().moveTo(0, 0).arcTo(1, 1, -1)).toThrow(/negative/)
  })
})

describe('paths through points', () => {
  const points = [
    [0, 0],
    [6, 12],
    [12, 6],
    [24, 18]
  ] as const

  test('a polyline and its area', () => {
    expect(polylinePath(points)).toBe('M0 0L6 12L12 6L24 18')
    expect(areaPath(points, 30)).toBe('M0 0L6 12L12 6L24 18L24 30L0 30Z')
  })

  // A control point is (1 - tension) / 6 of the way between its vertex's neighbours from it.
  test.each([
    [0, 'M0 0C0 0 4 11 6 12C8 13 9 5 12 6C15 7 24 18 24 18'],
    [0.5, 'M0 0C0 0 5 11.5 6 12C7 12.5 10.5 5.5 12 6C13.5 6.5 24 18 24 18'],
    [1, 'M0 0C0 0 6 12 6 12C6 12 12 6 12 6C12 6 24 18 24 18']
  ])('a smooth line and area with tension %d', (tension, data) => {
    expect(smoothPath(points, {tension})).toBe(data)
    expect(smoothAreaPath(points, 30, {tension})).toBe(`${data}L24 30L0 30Z`)
  })

  test('few points', () => {
    expect([polylinePath([]), smoothPath([]), areaPath([], 0), smoothAreaPath([], 0)]).toEqual(
      Array(4).fill('')
    )
    expect(smoothPath(points.slice(0, 2))).toBe('M0 0L6 12')
  })
})
