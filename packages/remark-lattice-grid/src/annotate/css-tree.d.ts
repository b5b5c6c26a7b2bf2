// The whole of css-tree as one module, which loads far sooner than the main entry's 130.

declare module 'css-tree/dist/csstree.esm' {
  export {lexer, tokenize, tokenTypes} from 'css-tree'
}
