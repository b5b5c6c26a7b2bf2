// https://drafts.csswg.org/css-grid-2/#track-sizing

import type {
  Flex,
  GridLine,
  NamedArea,
  TemplateAreas,
  TrackEntry,
  TrackList,
  TrackRepeat,
  TrackSize
} from '../model/grid.js'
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
  oneOrMore,
  STRING
} from './grammar.js'
import {clamp, INTEGER, NON_NEGATIVE_LENGTH_PERCENTAGE, POSITIVE_INTEGER} from './numeric.js'
import type {Grammar} from './stream.js'

type ListEntry = TrackEntry | TrackRepeat

export const NO_TRACKS: TrackList = {isSubgrid: false, entries: []}
export const AUTO_LINE: GridLine = {type: 'auto'}
export const LINE_NAME = customIdentifier('auto', 'span')

const LARGEST_FLEX = 1e9

const FLEX = grammar<Flex>('<flex>', (input) => {
  const value = input.next()
  const isFlex = value?.type === 'numeric' && value.unit === 'fr' && value.value >= 0
  return isFlex ? {fr: clamp(value.value, 0, LARGEST_FLEX)} : undefined
})

const INFLEXIBLE_BREADTH = oneOf(
  keywords('auto', 'min-content', 'max-content'),
  NON_NEGATIVE_LENGTH_PERCENTAGE
)
const BREADTH = oneOf(FLEX, INFLEXIBLE_BREADTH)

const MINMAX = grammar<TrackSize>('minmax()', (input) => {
  const operands = input.acceptFunction('minmax')
  const min = operands?.read(INFLEXIBLE_BREADTH)
  const max = operands?.acceptDelimiter(',') ? operands.readAll(BREADTH) : undefined
  return min === undefined || max === undefined ? undefined : {min, max}
})

const FIT_CONTENT = grammar<TrackSize>('fit-content()', (input) => {
  const fitContent = input.acceptFunction('fit-content')?.readAll(NON_NEGATIVE_LENGTH_PERCENTAGE)
  return fitContent === undefined ? undefined : {min: 'auto', max: {fitContent}}
})

export const TRACK_SIZE: Grammar<TrackSize> = named(
  '<track-size>',
  oneOf(
    converted(FLEX, (max): TrackSize => ({min: 'auto', max})),
    converted(INFLEXIBLE_BREADTH, (size): TrackSize => ({min: size, max: size})),
    MINMAX,
    FIT_CONTENT
  )
)

export const LINE_NAMES = grammar<TrackEntry>('<line-names>', (input) => {
  const block = input.next()
  if (block?.type !== 'block' || block.name !== '[') return undefined
  const contents = input.over(block.children)
  const names = contents.readMany(LINE_NAME)
  return contents.isAtEnd ? {type: 'names', names} : undefined
})

const TRACK_ENTRY = oneOf(
  LINE_NAMES,
  converted(TRACK_SIZE, (size): TrackEntry => ({type: 'track', size}))
)

/** Tracks and line names, without `repeat()`. */
export const EXPLICIT_TRACKS = trackSequence(TRACK_ENTRY)

const TRACKS = converted(
  trackSequence(oneOf(TRACK_ENTRY, repeat(keywords('auto-fill', 'auto-fit'), EXPLICIT_TRACKS))),
  (entries): TrackList | undefined => {
    const automatic = entries.filter(isAutoRepeat).length
    const isValid = automatic === 0 || (automatic === 1 && entries.every(hasFixedSize))
    return isValid ? {isSubgrid: false, entries} : undefined
  }
)

const SUBGRID_ENTRY = oneOf(LINE_NAMES, repeat(keywords('auto-fill'), oneOrMore(LINE_NAMES)))

const SUBGRID = grammar<TrackList>('subgrid <line-name-list>?', (input) => {
  if (!input.acceptKeyword('subgrid')) return undefined
  const entries = input.readMany(SUBGRID_ENTRY)
  return entries.filter(isAutoRepeat).length > 1 ? undefined : {isSubgrid: true, entries}
})

export const TRACK_LIST = oneOf(
  keywordValues({none: NO_TRACKS}),
  named('<track-list>', TRACKS),
  SUBGRID
)

/** At least one track, and never two sets of names in a row. */
function trackSequence<Entry extends ListEntry>(entry: Grammar<Entry>): Grammar<Entry[]> {
  return converted(oneOrMore(entry), (entries) => {
    const repeatsNames = entries.some(
      ({type}, index) => type === 'names' && entries[index + 1]?.type === 'names'
    )
    return repeatsNames || entries.every(({type}) => type === 'names') ? undefined : entries
  })
}

function repeat(
  automatic: Grammar<'auto-fill' | 'auto-fit'>,
  contents: Grammar<TrackEntry[]>
): Grammar<TrackRepeat> {
  return grammar('repeat()', (input) => {
    const operands = input.acceptFunction('repeat')
    const count = operands?.read(automatic) ?? operands?.read(POSITIVE_INTEGER)
    const entries = operands?.acceptDelimiter(',') ? operands.readAll(contents) : undefined
    return count === undefined || !entries ? undefined : {type: 'repeat', count, entries}
  })
}

function isAutoRepeat(entry: ListEntry): boolean {
  return entry.type === 'repeat' && typeof entry.count === 'string'
}

function hasFixedSize(entry: ListEntry): boolean {
  if (entry.type === 'names') return true
  if (entry.type === 'repeat') return entry.entries.every(hasFixedSize)
  return [entry.size.min, entry.size.max].some(
    (size) => typeof size === 'number' || (typeof size === 'object' && 'resolve' in size)
  )
}

const SPAN = keywords('span')
const NAME_AND_NUMBER = anyOrder({name: LINE_NAME, number: INTEGER})

const NUMBERED_LINE = converted(
  anyOrder({span: SPAN, line: NAME_AND_NUMBER}),
  ({span, line: {name, number} = {}}): GridLine | undefined => {
    if (number === undefined) {
      if (name === undefined) return undefined
      return span ? {type: 'span', count: 1, name} : {type: 'name', name}
    }
    if (span) return number > 0 ? {type: 'span', count: number, name} : undefined
    return number === 0 ? undefined : {type: 'line', index: number, name}
  }
)

export const GRID_LINE: Grammar<GridLine> = oneOf(
  converted(AUTO, () => AUTO_LINE),
  named('span? && [<integer> || <name>]', NUMBERED_LINE)
)

/** A run of dots, a name, or any other character, which is an error. */
const CELL_TOKEN = /(\.+|[\w\u0080-\uffff-]+)|[^ \t\n\r\f]/g

export const TEMPLATE_AREAS = converted(oneOrMore(STRING), (strings): TemplateAreas | undefined => {
  const rows = strings.map((row) => Array.from(row.matchAll(CELL_TOKEN), (match) => match[1] ?? ''))
  const columnCount = rows[0]?.length ?? 0
  if (columnCount === 0 || rows.some((row) => row.length !== columnCount || row.includes(''))) {
    return undefined
  }
  const areas = findAreas(rows)
  return areas && {rowCount: rows.length, columnCount, areas}
})

/** `undefined` unless the cells of each name fill one rectangle. */
function findAreas(rows: readonly (readonly string[])[]): Map<string, NamedArea> | undefined {
  const areas = new Map<string, NamedArea>()
  const cellCounts = new Map<string, number>()
  for (const [row, names] of rows.entries()) {
    for (const [column, name] of names.entries()) {
      if (name.startsWith('.')) continue
      const area = areas.get(name)
      areas.set(name, {
        rowStart: area?.rowStart ?? row,
        rowEnd: row + 1,
        columnStart: Math.min(area?.columnStart ?? column, column),
        columnEnd: Math.max(area?.columnEnd ?? 0, column + 1)
      })
      cellCounts.set(name, (cellCounts.get(name) ?? 0) + 1)
    }
  }
  for (const [name, {rowStart, rowEnd, columnStart, columnEnd}] of areas) {
    if ((rowEnd - rowStart) * (columnEnd - columnStart) !== cellCounts.get(name)) return undefined
  }
  return areas
}
