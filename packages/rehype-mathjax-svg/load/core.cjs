// For Node, which then reads MathJax only at the first formula. `core.js` is for bundlers.

exports.loadStyles = () => require('mathjax-full/js/util/Styles.js').Styles

exports.loadCore = () => {
  require('mathjax-full/js/input/tex/configmacros/ConfigMacrosConfiguration.js')
  return {
    TeX: require('mathjax-full/js/input/tex.js').TeX,
    MathDocument: require('mathjax-full/js/core/MathDocument.js').AbstractMathDocument,
    MathItem: require('mathjax-full/js/core/MathItem.js').AbstractMathItem,
    TagsFactory: require('mathjax-full/js/input/tex/Tags.js').TagsFactory,
    optionHandling: require('mathjax-full/js/util/Options.js').OPTIONS,
    configurations: require('mathjax-full/js/input/tex/Configuration.js').ConfigurationHandler
  }
}
