import type {AbstractMathDocument} from 'mathjax-full/js/core/MathDocument.js'
import type {AbstractMathItem} from 'mathjax-full/js/core/MathItem.js'
import type {TagsFactory} from 'mathjax-full/js/input/tex/Tags.js'
import type {TeX} from 'mathjax-full/js/input/tex.js'
import type {OPTIONS} from 'mathjax-full/js/util/Options.js'
import type {Styles} from 'mathjax-full/js/util/Styles.js'

/** MathJax's parser of CSS declarations. */
export function loadStyles(): typeof Styles

/** MathJax 3, with no output and no TeX package but `base` and `configmacros`. */
export function loadCore(): {
  TeX: typeof TeX
  MathDocument: typeof AbstractMathDocument
  MathItem: typeof AbstractMathItem
  TagsFactory: typeof TagsFactory
  optionHandling: typeof OPTIONS
  configurations: {get(name: string): unknown}
}
