// For bundlers, not all of which follow a `require`. `core.cjs` is for Node.

import {AbstractMathDocument} from 'mathjax-full/js/core/MathDocument.js'
import {AbstractMathItem} from 'mathjax-full/js/core/MathItem.js'
import {ConfigurationHandler} from 'mathjax-full/js/input/tex/Configuration.js'
import 'mathjax-full/js/input/tex/configmacros/ConfigMacrosConfiguration.js'
import {TagsFactory} from 'mathjax-full/js/input/tex/Tags.js'
import {TeX} from 'mathjax-full/js/input/tex.js'
import {OPTIONS} from 'mathjax-full/js/util/Options.js'
import {Styles} from 'mathjax-full/js/util/Styles.js'

export const loadStyles = () => Styles

export const loadCore = () => ({
  TeX,
  MathDocument: AbstractMathDocument,
  MathItem: AbstractMathItem,
  TagsFactory,
  optionHandling: OPTIONS,
  configurations: ConfigurationHandler
})
