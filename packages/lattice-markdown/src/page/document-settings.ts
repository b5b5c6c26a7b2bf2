// The settings that change what is made of a document once it is read.
import {BOOLEAN, isString, type OptionRules, rule} from '../../../../common/src/option-rules.js'
import {shared, sharedChoice} from '../markdown/shared-keys.js'

export interface DocumentSettings {
  /** Which equations get numbers. The default is `ams` with a `\label`, and `none` without. */
  readonly equationNumbers?: 'none' | 'ams' | 'all' | undefined
  /** TeX packages to add to the default ones. A `-` before a name leaves that one out. */
  readonly texPackages?: string | readonly string[] | undefined
  readonly mathBackend?: 'mathjax3' | 'mathjax4' | undefined
  /** Whether `\eqref{…}` and `\ref{…}` work in prose, without dollars. The default is `true`. */
  readonly bareReferences?: boolean | undefined
  /** Whether a `mermaid` fence is drawn as a diagram. The default is `true`. */
  readonly diagrams?: boolean | undefined
}

/**
 * Front matter may be a stranger's, so it can name only these. `setoptions` would let TeX lift its
 * own limits, and a package that the program has registered could do anything.
 */
export const TEX_PACKAGES =
  `action ams amscd bbm bboldx bbox boldsymbol braket bussproofs cancel cases
  centernot color colortbl colorv2 dsfont empheq enclose extpfeil gensymb html katex mathtools mhchem
  newcommand noerrors noundefined physics require tagformat textcomp textmacros unicode units
  upgreek verb`.split(/\s+/)

function isPackageChange(value: unknown): boolean {
  return isString(value) && TEX_PACKAGES.includes(value.replace(/^-/, ''))
}

const SWITCH = shared(BOOLEAN, ['true', 'false', 'yes', 'no', 'on', 'off'])

export const DOCUMENT_RULES: OptionRules<DocumentSettings> = {
  equationNumbers: sharedChoice(['none', 'ams', 'all']),
  texPackages: shared(
    rule(
      `a list such as \`[physics, -mhchem]\`, with names among ${TEX_PACKAGES.join(', ')}`,
      (value) => [value].flat().every(isPackageChange)
    ),
    [...TEX_PACKAGES, 'setoptions']
  ),
  mathBackend: sharedChoice(['mathjax3', 'mathjax4']),
  bareReferences: SWITCH,
  diagrams: SWITCH
}
