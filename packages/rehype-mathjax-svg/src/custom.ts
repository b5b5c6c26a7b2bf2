import {SVG} from 'mathjax-full/js/output/svg.js'
import type {MathBackend} from './base/types.js'
import type {TexPackage} from './mathjax/extension.js'
import {createSvgBackend} from './mathjax/svg-backend.js'
import {loadVersion3} from './mathjax/version-3.js'
import type {Options} from './page/options.js'
import {createTransformer, type Transformer} from './page/plugin.js'
import {shieldMath} from './page/shield.js'

export {defineExtension, type TexCommand, type TexPackage} from './mathjax/extension.js'
export type {Options} from './page/options.js'

/** A MathJax 3 backend with plain TeX's commands and those of `packages`, and no others. */
export function createBackend(packages: readonly TexPackage[] = []): MathBackend {
  const names = ['base', ...packages.map(({name}) => name)]
  return createSvgBackend(() => ({library: loadVersion3(), Output: SVG, packages: names}))
}

const baseBackend = createBackend()

/** The plugin without MathJax's TeX packages. Pass a `createBackend` as `backend` to add some. */
export default function rehypeMathjaxCustom(
  this: unknown,
  options?: Readonly<Options> | null
): Transformer {
  shieldMath(this)
  const backend = options?.backend ?? baseBackend
  if (typeof backend === 'string') {
    throw new TypeError('Invalid option `backend`, expected the result of `createBackend`')
  }
  return createTransformer(options ?? {}, (sources, typesetOptions) => ({
    formulas: backend.typeset(sources, typesetOptions)
  }))
}
