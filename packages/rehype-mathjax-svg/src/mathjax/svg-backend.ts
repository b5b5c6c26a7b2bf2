import type {Element} from 'hast'
import {BoundedCache} from '../base/bounded-cache.js'
import {withoutNullish} from '../base/check-options.js'
import type {MathBackend, MathSource, TypesetFormula, TypesetOptions} from '../base/types.js'
import {checkTypesetOptions, optionsKey} from '../base/typeset-options.js'
import {finishSvg, resolveFinishSettings} from './finish-svg.js'
import type {Library, OutputClass} from './library.js'
import {Typesetter, toFormula} from './typesetter.js'

/** How many sets of options stay set up. */
const typesetterCapacity = 4

export interface SvgVersion {
  library: Library
  Output: OutputClass
  packages: readonly string[]
}

/** A backend on the SVG output of some version of MathJax, which is set up at its first use. */
export function createSvgBackend(loadVersion: () => SvgVersion): MathBackend {
  const typesetters = new BoundedCache<Typesetter>(typesetterCapacity)
  let version: SvgVersion | undefined

  function typeset(
    formulas: readonly MathSource[],
    options: TypesetOptions = {}
  ): TypesetFormula[] {
    const key = optionsKey(withoutNullish(options))
    let typesetter = typesetters.get(key)
    if (!typesetter) {
      checkTypesetOptions(options)
      version ??= loadVersion()
      typesetter = createTypesetter(version, {...options})
      typesetters.set(key, typesetter)
    }
    return typesetter.typeset(formulas).map(toFormula)
  }

  return {typeset}
}

function createTypesetter(version: SvgVersion, options: TypesetOptions): Typesetter {
  const {library, Output, packages} = version
  // Each formula gets its own glyphs, named alike in all, so that a page can share them later.
  const outputOptions = {...options.svg, fontCache: 'local', localID: ''}
  const settings = resolveFinishSettings(options)
  const finish = (container: Element): void => void finishSvg(container, settings)
  return new Typesetter(
    {library, packages, Output, outputName: 'svg', outputOptions, finish},
    options
  )
}
