// https://drafts.csswg.org/css-backgrounds-3/#backgrounds

import {type ComponentValue, keywordOf, parseComponentValues} from '../syntax/component-values.js'
import {COLOR} from '../values/color/color.js'
import {
  AUTO,
  commaList,
  converted,
  grammar,
  keywords,
  NONE,
  named,
  oneOf,
  pairOf
} from '../values/grammar.js'
import {IMAGE} from '../values/image.js'
import {NON_NEGATIVE_LENGTH_PERCENTAGE} from '../values/numeric.js'
import {BACKGROUND_POSITION} from '../values/position.js'
import {alias, anyOrderOf, type Expansion, longhand, shorthand} from './definition.js'

const BOX_EDGE = keywords('border-box', 'padding-box', 'content-box')
const SIZE = oneOf(
  keywords('cover', 'contain'),
  pairOf(oneOf(AUTO, NON_NEGATIVE_LENGTH_PERCENTAGE))
)
const REPEAT = oneOf(
  keywords('repeat-x', 'repeat-y'),
  pairOf(keywords('repeat', 'space', 'round', 'no-repeat'))
)
const COMMA = parseComponentValues(',')
const BORDER_BOX = parseComponentValues('border-box')
const NO_IMAGE = parseComponentValues('none')

const PLACEMENT = grammar('<position> [/ <size>]?', (input) => {
  const position = input.read(BACKGROUND_POSITION)
  return input.acceptDelimiter('/') && !input.read(SIZE) ? undefined : position
})

const LAYER = anyOrderOf({
  image: oneOf(NONE, IMAGE),
  placement: PLACEMENT,
  repeat: REPEAT,
  attachment: keywords('scroll', 'fixed', 'local'),
  origin: BOX_EDGE,
  clip: BOX_EDGE,
  color: COLOR
})

function joinLayers(layers: readonly (readonly ComponentValue[])[]): ComponentValue[] {
  return layers.flatMap((layer, index) => (index === 0 ? layer : COMMA.concat(layer)))
}

const BACKGROUND = converted(commaList(LAYER), (layers): Expansion | undefined => {
  if (layers.slice(0, -1).some((layer) => layer.color)) return undefined
  const images = layers.map(({image}) => image ?? NO_IMAGE)
  const hasImage = images.some(([image]) => keywordOf(image) !== 'none')
  return {
    'background-color': layers.at(-1)?.color,
    'background-clip': joinLayers(layers.map(({clip, origin}) => clip ?? origin ?? BORDER_BOX)),
    'background-image': hasImage ? joinLayers(images) : undefined
  }
})

export const BACKGROUND_PROPERTIES = [
  longhand('background-color', 'backgroundColor', {red: 0, green: 0, blue: 0, alpha: 0}, COLOR),
  longhand('background-clip', 'backgroundClip', ['border-box'], commaList(BOX_EDGE)),
  alias('-webkit-background-clip', 'background-clip'),
  shorthand(
    'background',
    ['background-color', 'background-clip'],
    named('[<layer>,]* [<layer> || <color>]', BACKGROUND)
  )
]
