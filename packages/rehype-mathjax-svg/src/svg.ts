import {chooseBackend} from './choose-backend.js'
import type {Options} from './page/options.js'
import {createTransformer, type Transformer} from './page/plugin.js'

export type {Options} from './page/options.js'

/** Replaces each element that holds TeX with an `mjx-container` that holds its SVG. */
export default function rehypeMathjaxSvg(options?: Readonly<Options> | null): Transformer {
  const settings = options ?? {}
  return createTransformer(settings, (sources, typesetOptions) => ({
    formulas: chooseBackend(settings).typeset(sources, typesetOptions)
  }))
}
