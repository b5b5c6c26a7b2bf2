import {listNames, withoutNullish} from '../base/check-options.js'
import type {TexOptions, TypesetOptions} from '../base/types.js'
import {defaultErrorColor, resolveLimits} from '../base/typeset-options.js'
import type {Library} from './library.js'

/** MathJax's `AllPackages`, which cannot be imported without loading them all. */
export const allPackages: readonly string[] = `base action ams amscd bbox boldsymbol braket
  bussproofs cancel cases centernot color colortbl empheq enclose extpfeil gensymb html mathtools
  mhchem newcommand noerrors noundefined upgreek unicode verb configmacros tagformat textcomp
  textmacros`.split(/\s+/)

/** Packages that are written here. MathJax does not know them, so each session adds them itself. */
export const ownPackages: readonly string[] = ['katex', 'require']

export const defaultPackages: readonly string[] = [...allPackages, ...ownPackages]

/** It fetches other packages in a browser. On a server MathJax has always skipped it. */
const browserLoader = 'autoload'

/** The packages that MathJax ships, whose commands with a memory are listed in `input-watcher.ts`. */
const stockPackages: ReadonlySet<string> = new Set(
  `action ams amscd base bbm bboldx bbox boldsymbol braket bussproofs cancel cases centernot color
  colortbl colorv2 configmacros dsfont empheq enclose extpfeil gensymb html mathtools mhchem
  newcommand noerrors noundefined physics setoptions tagformat textcomp textmacros unicode units
  upgreek verb`.split(/\s+/)
)

const understood = new Set([...stockPackages, ...ownPackages])

export function isStockPackage(name: string): boolean {
  return stockPackages.has(name)
}

/** The packages that MathJax itself is to load. */
export function withoutOwnPackages(packages: Iterable<string>): string[] {
  return [...packages].filter((name) => !ownPackages.includes(name))
}

/** Records that the commands of a package remember nothing. */
export function declareStateless(name: string): void {
  understood.add(name)
}

/** Whether it is known which commands of these packages leave something behind. */
export function areUnderstood(packages: readonly string[]): boolean {
  return packages.every((name) => understood.has(name))
}

export function namesOnlyStockPackages({tex}: TypesetOptions): boolean {
  return withoutOwnPackages(choosePackages([], tex?.packages)).every(isStockPackage)
}

export interface ResolvedTexOptions extends Record<string, unknown> {
  packages: string[]
}

/** The options for MathJax's TeX input. */
export function resolveTexOptions(
  library: Library,
  defaults: readonly string[],
  options: TypesetOptions
): ResolvedTexOptions {
  const tex = withoutNullish(options.tex)
  const packages = choosePackages(defaults, options.tex?.packages)
  if (options.macros || tex.macros) {
    const macros = Object.entries({...options.tex?.macros, ...options.macros})
    // KaTeX's users write the backslash.
    tex.macros = Object.fromEntries(
      macros.map(([name, body]) => [name.replace(/^\\(?=.)/, ''), body])
    )
    packages.add('configmacros')
  }
  if (packages.has('noundefined')) {
    const color = options.errorColor ?? defaultErrorColor
    tex.noundefined = {color, ...(tex.noundefined as object | undefined)}
  }
  const missing = withoutOwnPackages(packages).filter((name) => !library.hasPackage(name))
  if (missing.length > 0) {
    throw new TypeError(
      `Unknown TeX package ${listNames(missing)} in \`tex.packages\`: import its configuration ` +
        `first, or use one of ${listNames(defaults)}`
    )
  }
  const limits = resolveLimits(options)
  // MathJax's own 5 kB would refuse a long formula as soon as it used any macro.
  return {maxBuffer: limits.length, maxMacros: limits.macros, ...tex, packages: [...packages]}
}

function choosePackages(defaults: readonly string[], choice: TexOptions['packages']): Set<string> {
  const isList = Array.isArray(choice)
  const changes = (isList ? {} : (choice ?? {})) as Record<string, readonly string[] | undefined>
  const packages = new Set(['base', ...(isList ? choice : defaults), ...(changes['[+]'] ?? [])])
  for (const name of [browserLoader, ...removedPackages(choice)]) packages.delete(name)
  return packages
}

export function removedPackages(choice: TexOptions['packages']): readonly string[] {
  return choice && '[-]' in choice ? (choice['[-]'] ?? []) : []
}
