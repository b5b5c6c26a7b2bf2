import type {Matrix} from '../base/geometry.js'

export {IDENTITY, invert, multiply} from '../base/matrix.js'

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y]
}

export function scaling(x: number, y: number = x): Matrix {
  return [x, 0, 0, y, 0, 0]
}

/** Clockwise, as y points down. */
export function rotation(degrees: number): Matrix {
  const radians = (degrees * Math.PI) / 180
  return [Math.cos(radians), Math.sin(radians), -Math.sin(radians), Math.cos(radians), 0, 0]
}

export function isTranslation(matrix: Matrix): boolean {
  return matrix[0] === 1 && matrix[1] === 0 && matrix[2] === 0 && matrix[3] === 1
}

export function isIdentity(matrix: Matrix): boolean {
  return isTranslation(matrix) && matrix[4] === 0 && matrix[5] === 0
}
