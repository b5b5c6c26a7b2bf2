// https://drafts.csswg.org/css-grid-2/

import type {TrackSize} from '../model/grid.js'
import {type ComponentValue, parseComponentValues, splitAt} from '../syntax/component-values.js'
import {
  after,
  anyOrder,
  captured,
  converted,
  grammar,
  keywords,
  keywordValues,
  NONE,
  named,
  oneOf,
  oneOrMore,
  STRING,
  sequence
} from '../values/grammar.js'
import type {Grammar} from '../values/stream.js'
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

function explicitAxis(axis: 'row' | 'column'): Grammar<Expansion> {
  const name = `grid-template-${axis}s`
  const tracks = named(`<'${name}'>`, captured(TRACK_LIST))
  return converted(tracks, (values) => ({[name]: values}))
}

function rowsAndColumns(rows: Grammar<Expansion>, columns: Grammar<Expansion>): Grammar<Expansion> {
  return converted(sequence(rows, after('/', columns)), (axes) => ({...axes[0], ...axes[1]}))
}

const ROWS_AND_COLUMNS = rowsAndColumns(explicitAxis('row'), explicitAxis('column'))

const AREA_ROW = grammar('<line-names>? <string> <track-size>? <line-names>?', (input) => {
  const before = input.capture(LINE_NAMES) ?? []
  const cells = input.capture(STRING)
  const size = input.capture(TRACK_SIZE) ?? AUTO_VALUE
  const following = input.capture(LINE_NAMES) ?? []
  return cells && {cells, tracks: [...before, ...size, ...following]}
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

function implicitAxis(axis: 'row' | 'column'): Grammar<Expansion> {
  const name = `grid-auto-${axis}s`
  return grammar(`[auto-flow && dense?] <'${name}'>?`, (input) => {
    const {autoFlow, dense = ''} = input.read(AUTO_FLOW_KEYWORDS) ?? {}
    if (!autoFlow) return undefined
    const flow = parseComponentValues(`${axis} ${dense}`)
    return {'grid-auto-flow': flow, [name]: input.capture(TRACK_SIZES)}
  })
}

const GRID = oneOf(
  rowsAndColumns(implicitAxis('row'), explicitAxis('column')),
  rowsAndColumns(explicitAxis('row'), implicitAxis('column')),
  named("<'grid-template'>", TEMPLATE)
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
