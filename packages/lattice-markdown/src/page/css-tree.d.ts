// The entry points that load without css-tree's large grammar data have no published types.

declare module 'css-tree/tokenizer' {
  export {tokenize, tokenTypes} from 'css-tree'
}

declare module 'css-tree/utils' {
  export {string, url} from 'css-tree'
}
