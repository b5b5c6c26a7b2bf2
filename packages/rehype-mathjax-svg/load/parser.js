// For bundlers, not all of which follow a `require`. `parser.cjs` is for Node.

export {liteAdaptor as loadLiteAdaptor} from 'mathjax-full/js/adaptors/liteAdaptor.js'
