import {AbstractMathDocument} from 'mathjax-full/js/core/MathDocument.js'
import {AbstractMathItem} from 'mathjax-full/js/core/MathItem.js'
import {ConfigurationHandler} from 'mathjax-full/js/input/tex/Configuration.js'
import 'mathjax-full/js/input/tex/configmacros/ConfigMacrosConfiguration.js'
import {TagsFactory} from 'mathjax-full/js/input/tex/Tags.js'
import {TeX} from 'mathjax-full/js/input/tex.js'
import {OPTIONS} from 'mathjax-full/js/util/Options.js'
import {withFlatAttributes} from './internals.js'
import type {Library} from './library.js'

/** MathJax 3, with no output and only the TeX packages that something else has imported. */
export const version3: Library = {
  TeX,
  MathDocument: AbstractMathDocument,
  MathItem: AbstractMathItem,
  TagsFactory,
  optionHandling: OPTIONS,
  hasPackage: (name: string): boolean => ConfigurationHandler.get(name) !== undefined,
  within: withFlatAttributes
}
