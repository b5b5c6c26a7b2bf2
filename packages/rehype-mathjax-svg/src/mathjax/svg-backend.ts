import {BoundedCache} from '../base/bounded-cache.js'
import {withoutNullish} from '../base/check-options.js'
import type {
  MathBackend,
  MathLimits,
  MathSource,
  TypesetFormula,
  TypesetOptions
} from '../base/types.js'
import {checkTypesetOptions, optionsKey} from '../base/typeset-options.js'
import {DiskCache} from '../cache/disk-cache.js'
import {extendSvgOutput} from './internals/svg-output.js'
import type {Library, OutputClass} from './library.js'
import {finish, offerRedrawing} from './redraw.js'
import {type Drawing, Typesetter, toFormula} from './typesetter.js'

/** How many sets of options stay set up. */
const typesetterCapacity = 4

export interface SvgVersion {
  library: Library
  Output: OutputClass
  packages: readonly string[]
  /** Defaults of its own. */
  limits?: Partial<MathLimits>
}

/**
 * A backend on the SVG output of some version of MathJax, which is set up at its first use. With
 * `dependencies`, the npm packages that alone decide what it draws, it takes the option `cache`.
 */
export function createSvgBackend(
  loadVersion: () => SvgVersion,
  dependencies?: readonly string[]
): MathBackend {
  const typesetters = new BoundedCache<Typesetter>(typesetterCapacity)
  const diskCache = dependencies && new DiskCache(dependencies)
  let version: SvgVersion | undefined

  function draw(formulas: readonly MathSource[], options: TypesetOptions): Drawing[] {
    const key = optionsKey({...options, cache: undefined})
    let typesetter = typesetters.get(key)
    if (!typesetter) {
      version ??= extend(loadVersion())
      typesetter = createTypesetter(version, options)
      typesetters.set(key, typesetter)
    }
    return typesetter.typeset(formulas)
  }

  function typeset(formulas: readonly MathSource[], given: TypesetOptions = {}): TypesetFormula[] {
    const options: TypesetOptions = withoutNullish(given)
    checkTypesetOptions(options)
    let drawings: Drawing[] | undefined
    // After a hit in the disk cache, MathJax runs only if a formula is to be drawn anew.
    const drawOnce = (): Drawing[] => {
      drawings ??= draw(formulas, options)
      return drawings
    }
    const results = diskCache?.typeset(formulas, options, drawOnce) ?? drawOnce().map(toFormula)
    for (const [order, formula] of results.entries()) {
      offerRedrawing(formula, () => drawOnce()[order] as Drawing)
    }
    return results
  }

  return {typeset}
}

function extend(version: SvgVersion): SvgVersion {
  return {...version, Output: extendSvgOutput(version.library, version.Output)}
}

function createTypesetter(version: SvgVersion, given: TypesetOptions): Typesetter {
  const {library, Output, packages} = version
  const options = {...given, limits: {...version.limits, ...withoutNullish(given.limits)}}
  // Each formula gets its own glyphs, named alike in all, so that a page can share them later.
  const outputOptions = {...options.svg, fontCache: 'local', localID: ''}
  return new Typesetter(
    {library, packages, Output, outputName: 'svg', outputOptions, finish},
    options
  )
}
