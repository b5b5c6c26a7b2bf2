import type {MathBackend} from './base/types.js'
import type {TexPackage} from './mathjax/extension.js'
import {createVersion3Backend} from './mathjax/version-3-svg.js'
import type {Options} from './page/options.js'
import {createTransformer, type Transformer} from './page/plugin.js'
import {shieldMath} from './page/shield.js'

export {defineExtension, type TexCommand, type TexPackage} from './mathjax/extension.js'
export type {Options} from './page/options.js'

/** A MathJax 3 backend with plain TeX's commands and those of `packages`, and no others. */
export function createBackend(packages: readonly TexPackage[] = []): MathBackend {
  return createVersion3Backend(['base', ...packages.map(({name}) => name)])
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
