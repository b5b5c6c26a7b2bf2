import type {Element} from 'hast'
import {AllPackages} from 'mathjax-full/js/input/tex/AllPackages.js'
import {CHTML} from 'mathjax-full/js/output/chtml.js'
import type {MathSource, TypesetOptions} from './base/types.js'
import {defaultErrorColor} from './base/typeset-options.js'
import {forEachElement, textOf} from './hast/tree.js'
import {ownPackages} from './mathjax/tex-options.js'
import {Typesetter, toFormula} from './mathjax/typesetter.js'
import {loadVersion3} from './mathjax/version-3.js'
import type {ChtmlOptions, Options} from './page/options.js'
import {createTransformer, type RenderedFile, type Transformer} from './page/plugin.js'
import {shieldMath} from './page/shield.js'

export type {Options} from './page/options.js'

/** Replaces each element that holds TeX with MathJax's CommonHTML, and adds the CSS for it. */
export default function rehypeMathjaxChtml(
  this: unknown,
  options?: Readonly<Options> | null
): Transformer {
  shieldMath(this)
  const chtml = options?.chtml
  if (!chtml?.fontURL) {
    throw new TypeError('Missing option `chtml.fontURL`, expected the URL of MathJax’s web fonts')
  }
  return createTransformer(options ?? {}, (sources, typesetOptions) =>
    render(sources, typesetOptions, chtml)
  )
}

/** The output notes which characters need CSS as it draws them, so each file has its own. */
function render(
  sources: readonly MathSource[],
  options: TypesetOptions,
  chtml: ChtmlOptions
): RenderedFile {
  const typesetter = new Typesetter(
    {
      library: loadVersion3(),
      packages: [...AllPackages, ...ownPackages],
      Output: CHTML,
      outputName: 'chtml',
      outputOptions: chtml,
      finish: finishHtml
    },
    options
  )
  const formulas = typesetter.typeset(sources).map(toFormula)
  return {formulas, css: textOf(typesetter.styleSheet())}
}

function finishHtml(container: Element, {errorColor}: TypesetOptions): void {
  forEachElement(container, (element) => {
    // HTML's names are lower case in hast, and MathJax writes `mjx-TeXAtom`.
    element.tagName = element.tagName.toLowerCase()
    if (element.tagName !== 'mjx-merror') return
    element.properties.style = `color:${errorColor ?? defaultErrorColor};background:none`
  })
}
