// The entry points that load without css-tree's large grammar data have no published types.

declare module 'css-tree/tokenizer' {
  export {tokenize, tokenTypes} from 'css-tree'
  /** The offset after the number that starts at `offset`. */
  export function consumeNumber(source: string, offset: number): number
}

declare module 'css-tree/utils' {
  export {ident, string, url} from 'css-tree'
}

declare module 'css-tree/selector-parser' {
  export {parse as default} from 'css-tree'
}
