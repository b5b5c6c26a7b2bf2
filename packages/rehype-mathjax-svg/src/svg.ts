import {chooseBackend} from './choose-backend.js'
import type {Options} from './page/options.js'
import {createTransformer, type Transformer} from './page/plugin.js'
import {shieldMath} from './page/shield.js'

export type {Options} from './page/options.js'

/** Replaces each element that holds TeX with an `mjx-container` that holds its SVG. */
export default function rehypeMathjaxSvg(
  this: unknown,
  options?: Readonly<Options> | null
): Transformer {
  shieldMath(this)
  const settings = options ?? {}
  return createTransformer(settings, (sources, typesetOptions) => ({
    formulas: chooseBackend(settings).typeset(sources, typesetOptions)
  }))
}
