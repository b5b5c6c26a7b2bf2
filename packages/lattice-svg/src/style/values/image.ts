// https://drafts.csswg.org/css-images-4/#image-values

import type {CssImage} from '../model/image.js'
import {GRADIENT} from './gradient.js'
import {
  anyOrder,
  commaList,
  converted,
  grammar,
  named,
  oneOf,
  STRING,
  URL_VALUE
} from './grammar.js'
import {numeric} from './numeric.js'

const SET_SOURCE = oneOf(URL_VALUE, STRING, GRADIENT)

const SET_DESCRIPTORS = anyOrder({
  resolution: numeric('resolution', {minimum: 0, maximum: Number.POSITIVE_INFINITY}),
  type: grammar('type()', (input) => input.acceptFunction('type')?.readAll(STRING))
})

const SET_OPTIONS = commaList(
  grammar('<image-set-option>', (input) => {
    const source = input.read(SET_SOURCE)
    if (source === undefined) return undefined
    return {source, resolution: input.read(SET_DESCRIPTORS)?.resolution ?? 1}
  })
)

/** A figure may be shown at any scale, so it takes the sharpest option. */
const IMAGE_SET = grammar<CssImage>('image-set()', (input) => {
  const operands = input.acceptFunction('image-set') ?? input.acceptFunction('-webkit-image-set')
  const options = operands?.readAll(SET_OPTIONS)
  if (!options) return undefined
  const {source, resolution} = options.reduce((best, option) =>
    option.resolution > best.resolution ? option : best
  )
  return typeof source === 'string'
    ? {type: 'url', url: source, resolution: resolution || 1}
    : source
})

const URL_IMAGE = converted(URL_VALUE, (url): CssImage => ({type: 'url', url, resolution: 1}))

export const IMAGE = named<CssImage>('<image>', oneOf(URL_IMAGE, GRADIENT, IMAGE_SET))
