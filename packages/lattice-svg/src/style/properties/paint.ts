import type {DecorationLine, TextColor} from '../model/paint.js'
import {COLOR} from '../values/color/color.js'
import {
  AUTO,
  anyOrder,
  converted,
  customIdentifier,
  grammar,
  keywords,
  keywordValues,
  named,
  oneOf,
  oneOrMore
} from '../values/grammar.js'
import {ALPHA, INTEGER, LENGTH_PERCENTAGE} from '../values/numeric.js'
import {CENTER_POSITION, POSITION} from '../values/position.js'
import {anyOrderShorthand, inherited, longhand} from './definition.js'

const TEXT_COLOR = grammar<TextColor>(COLOR.syntax, (input) => {
  if (input.acceptKeyword('canvastext')) return 'page'
  const color = input.read(COLOR)
  return color === 'currentcolor' ? input.context.parent.color : color
})

/** The light scheme is preferred, so the dark one is used only where it is the only one. */
const COLOR_SCHEME = named(
  'normal | [light | dark | only]+',
  converted(oneOrMore(customIdentifier()), (names) => {
    const schemes = names.map((name) => name.toLowerCase())
    return schemes.includes('dark') && !schemes.includes('light')
      ? ('dark' as const)
      : ('light' as const)
  })
)

const DECORATION_LINE = oneOf(
  keywordValues({none: []}),
  converted(
    anyOrder({
      underline: keywords('underline'),
      overline: keywords('overline'),
      lineThrough: keywords('line-through'),
      blink: keywords('blink')
    }),
    ({underline, overline, lineThrough}): DecorationLine[] =>
      [underline, overline, lineThrough].filter((line) => line !== undefined)
  )
)

const DECORATION_STYLE = keywords('solid', 'double', 'dotted', 'dashed', 'wavy')
const DECORATION_THICKNESS = oneOf(keywords('auto', 'from-font'), LENGTH_PERCENTAGE)
const OBJECT_FIT = keywords('fill', 'contain', 'cover', 'none', 'scale-down')

export const PAINT_PROPERTIES = [
  inherited('color', 'color', 'page', TEXT_COLOR, 'color'),
  inherited('-webkit-text-fill-color', 'textFillColor', 'currentcolor', COLOR),
  inherited('color-scheme', 'colorScheme', 'light', COLOR_SCHEME, 'line'),
  longhand('opacity', 'opacity', 1, ALPHA),
  inherited('visibility', 'visibility', 'visible', keywords('visible', 'hidden', 'collapse')),
  longhand('z-index', 'zIndex', 'auto', oneOf(AUTO, INTEGER)),
  longhand('text-decoration-line', 'textDecorationLine', [], DECORATION_LINE),
  longhand('text-decoration-style', 'textDecorationStyle', 'solid', DECORATION_STYLE),
  longhand('text-decoration-color', 'textDecorationColor', 'currentcolor', COLOR),
  longhand('text-decoration-thickness', 'textDecorationThickness', 'auto', DECORATION_THICKNESS),
  anyOrderShorthand('text-decoration', {
    'text-decoration-line': named("<'text-decoration-line'>", DECORATION_LINE),
    'text-decoration-style': named("<'text-decoration-style'>", DECORATION_STYLE),
    'text-decoration-thickness': named("<'text-decoration-thickness'>", DECORATION_THICKNESS),
    'text-decoration-color': COLOR
  }),
  inherited(
    'text-decoration-skip-ink',
    'textDecorationSkipInk',
    'auto',
    keywords('auto', 'none', 'all')
  ),
  inherited('text-underline-offset', 'textUnderlineOffset', 'auto', oneOf(AUTO, LENGTH_PERCENTAGE)),
  longhand('object-fit', 'objectFit', 'fill', OBJECT_FIT),
  longhand('object-position', 'objectPosition', CENTER_POSITION, POSITION)
]
