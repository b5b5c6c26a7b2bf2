import {SVG} from 'mathjax-full/js/output/svg.js'
import type {MathBackend} from '../base/types.js'
import {createSvgBackend} from './svg-backend.js'
import {version3} from './version-3.js'

/** A MathJax 3 backend that uses the named TeX packages, which must have been imported. */
export function createVersion3Backend(packages: readonly string[]): MathBackend {
  return createSvgBackend(() => ({library: version3, Output: SVG, packages}))
}
