// For Node, which then reads MathJax only when it is needed. `parser.js` is for bundlers.

exports.loadLiteAdaptor = () => require('mathjax-full/js/adaptors/liteAdaptor.js').liteAdaptor()
