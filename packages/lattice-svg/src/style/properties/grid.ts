// https://drafts.csswg.org/css-grid-2/

import type {TrackSize} from '../model/grid.js'
import {type ComponentValue, parseComponentValues, splitAt} from '../syntax/component-values.js'
import {
  anyOrder,
  converted,
  grammar,
  keywords,
  keywordValues,
  NONE,
  oneOf,
  oneOrMore,
  STRING
} from '../values/grammar.js'
import type {ValueStream} from '../values/stream.js'
import {
  AUTO_LINE,
  EXPLICIT_TRACKS,
  GRID_LINE,
  LINE_NAME,
  LINE_NAMES,
  NO_TRACKS,
  TEMPLATE_AREAS,
  TRACK_LIST,
  TRACK_SIZE
} from '../values/tracks.js'
import {type Expansion, longhand, type Shorthand, shorthand, zip} from './definition.js'

const AUTO_TRACKS: readonly TrackSize[] = [{min: 'auto', max: 'auto'}]
const AUTO_VALUE = parseComponentValues('auto')
const TRACK_SIZES = oneOrMore(TRACK_SIZE)
const TEMPLATE_LONGHANDS = ['grid-template-rows', 'grid-template-columns', 'grid-template-areas']
const IMPLICIT_LONGHANDS = ['grid-auto-flow', 'grid-auto-rows', 'grid-auto-columns']

const AUTO_FLOW = converted(
  anyOrder({axis: keywords('row', 'column'), dense: keywords('dense')}),
  ({axis = 'row', dense}) => ({axis, isDense: dense !== undefined})
)

const ROWS_AND_COLUMNS = grammar("<'grid-template-rows'> / <'grid-template-columns'>", (input) => {
  const rows = input.capture(TRACK_LIST)
  const columns = input.acceptDelimiter('/') ? input.capture(TRACK_LIST) : undefined
  return rows && columns && zip(TEMPLATE_LONGHANDS, [rows, columns])
})

const AREA_ROW = grammar('<line-names>? <string> <track-size>? <line-names>?', (input) => {
  const before = input.capture(LINE_NAMES) ?? []
  const cells = input.capture(STRING)
  const size = input.capture(TRACK_SIZE) ?? AUTO_VALUE
  const after = input.capture(LINE_NAMES) ?? []
  return cells && {cells, tracks: [...before, ...size, ...after]}
})

const AREAS_AND_COLUMNS = grammar(`[${AREA_ROW.syntax}]+ [/ <track-list>]?`, (input) => {
  const rows = input.readMany(AREA_ROW)
  const hasColumns = input.acceptDelimiter('/')
  const columns = hasColumns ? input.capture(EXPLICIT_TRACKS) : undefined
  if (rows.length === 0 || (hasColumns && !columns)) return undefined
  const tracks = joinLineNames(rows.flatMap((row) => row.tracks))
  return zip(TEMPLATE_LONGHANDS, [tracks, columns, rows.flatMap((row) => row.cells)])
})

/** The names after one row and those before the next belong to the same line. */
function joinLineNames(values: readonly ComponentValue[]): ComponentValue[] {
  const joined: ComponentValue[] = []
  for (const value of values) {
    const last = joined.at(-1)
    if (value.type === 'block' && last?.type === 'block') {
      joined[joined.length - 1] = {...last, children: last.children.concat(value.children)}
    } else {
      joined.push(value)
    }
  }
  return joined
}

const TEMPLATE = oneOf(ROWS_AND_COLUMNS, AREAS_AND_COLUMNS, keywordValues<Expansion>({none: {}}))
const AUTO_FLOW_KEYWORDS = anyOrder({autoFlow: keywords('auto-flow'), dense: keywords('dense')})

function readImplicitAxis(input: ValueStream, axis: 'row' | 'column'): Expansion | undefined {
  const {autoFlow, dense = ''} = input.read(AUTO_FLOW_KEYWORDS) ?? {}
  if (!autoFlow) return undefined
  return {
    'grid-auto-flow': parseComponentValues(`${axis} ${dense}`),
    [`grid-auto-${axis}s`]: input.capture(TRACK_SIZES)
  }
}

const GRID = oneOf(
  grammar(
    "[auto-flow && dense?] <'grid-auto-rows'>? / <'grid-template-columns'>",
    (input): Expansion | undefined => {
      const rows = readImplicitAxis(input, 'row')
      const columns = input.acceptDelimiter('/') ? input.capture(TRACK_LIST) : undefined
      return rows && columns && {...rows, 'grid-template-columns': columns}
    }
  ),
  grammar(
    "<'grid-template-rows'> / [auto-flow && dense?] <'grid-auto-columns'>?",
    (input): Expansion | undefined => {
      const rows = input.capture(TRACK_LIST)
      const columns = input.acceptDelimiter('/') ? readImplicitAxis(input, 'column') : undefined
      return rows && columns && {...columns, 'grid-template-rows': rows}
    }
  ),
  grammar("<'grid-template'>", TEMPLATE.read)
)

/** Lines between slashes. One that is left out copies the opposite line, if that is a name. */
function linesShorthand(name: string, longhands: readonly string[]): Shorthand {
  const syntax = `<grid-line> [/ <grid-line>]{0,${longhands.length - 1}}`
  const values = grammar(syntax, (input) => {
    const lines: (readonly ComponentValue[])[] = splitAt(input.rest(), '/')
    if (lines.length > longhands.length) return undefined
    while (lines.length < longhands.length) {
      const opposite = lines[Math.max(0, lines.length - 2)] ?? []
      lines.push(input.over(opposite).readAll(LINE_NAME) === undefined ? AUTO_VALUE : opposite)
    }
    return zip(longhands, lines)
  })
  return shorthand(name, longhands, values)
}

export const GRID_PROPERTIES = [
  longhand('grid-template-columns', 'gridTemplateColumns', NO_TRACKS, TRACK_LIST),
  longhand('grid-template-rows', 'gridTemplateRows', NO_TRACKS, TRACK_LIST),
  longhand('grid-template-areas', 'gridTemplateAreas', 'none', oneOf(NONE, TEMPLATE_AREAS)),
  shorthand('grid-template', TEMPLATE_LONGHANDS, TEMPLATE),
  longhand('grid-auto-columns', 'gridAutoColumns', AUTO_TRACKS, TRACK_SIZES),
  longhand('grid-auto-rows', 'gridAutoRows', AUTO_TRACKS, TRACK_SIZES),
  longhand('grid-auto-flow', 'gridAutoFlow', {axis: 'row', isDense: false}, AUTO_FLOW),
  shorthand('grid', [...TEMPLATE_LONGHANDS, ...IMPLICIT_LONGHANDS], GRID),
  longhand('grid-row-start', 'gridRowStart', AUTO_LINE, GRID_LINE),
  longhand('grid-row-end', 'gridRowEnd', AUTO_LINE, GRID_LINE),
  longhand('grid-column-start', 'gridColumnStart', AUTO_LINE, GRID_LINE),
  longhand('grid-column-end', 'gridColumnEnd', AUTO_LINE, GRID_LINE),
  linesShorthand('grid-row', ['grid-row-start', 'grid-row-end']),
  linesShorthand('grid-column', ['grid-column-start', 'grid-column-end']),
  linesShorthand('grid-area', [
    'grid-row-start',
    'grid-column-start',
    'grid-row-end',
    'grid-column-end'
  ])
]
