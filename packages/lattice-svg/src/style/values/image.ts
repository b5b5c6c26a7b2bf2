import {grammar} from './grammar.js'

const IMAGE_FUNCTIONS = new Set([
  ...['linear', 'radial', 'conic'].flatMap((shape) => [
    `${shape}-gradient`,
    `repeating-${shape}-gradient`
  ]),
  '-webkit-linear-gradient',
  '-webkit-radial-gradient',
  '-webkit-gradient',
  'image-set',
  '-webkit-image-set'
])

/** Recognises an image without reading it, so that a shorthand keeps its other parts. */
export const IMAGE = grammar('<image>', (input) => {
  const value = input.next()
  const isImage =
    value?.type === 'url' || (value?.type === 'function' && IMAGE_FUNCTIONS.has(value.name))
  return isImage ? value : undefined
})
