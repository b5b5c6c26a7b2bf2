import {tokenTypes} from 'css-tree/dist/csstree.esm'
import {type Areas, parseAreas, serializeAreas} from './areas.js'
import type {AttributeReader} from './attribute-reader.js'
import {cssValue, isAreaName, tokensOf} from './css-value.js'

/** CSS properties in order. Those without a value are left out. */
export type Declarations = Record<string, string | undefined>

/** The areas that a grid's cells may name, or `'any'` if a style sheet may define them. */
export type AreaNames = ReadonlySet<string> | 'any'

// Plain `1fr` would let a long word widen its column.
const equalColumn = 'minmax(0, 1fr)'
const expectedTracks = 'a count, or track sizes such as `200 1fr`'
const expectedLength = 'a length such as `16` or `2em`'
const expectedAreas = 'equally long rows of names that form rectangles, such as `a a / b c`'

export function gridDeclarations(reader: AttributeReader): {
  declarations: Declarations
  areaNames: ReadonlySet<string>
} {
  const columns = reader.read('columns', expectedTracks, (text) => tracks(text, equalColumn))
  const rows = reader.read('rows', expectedTracks, (text) => tracks(text, '1fr'))
  const areas = reader.read('areas', expectedAreas, parseAreas)
  const length = (name: string): string | undefined =>
    reader.read(name, expectedLength, (text) => cssValue(name, text, 'px'))

  const declarations = {
    'grid-template-columns': columns,
    'grid-template-rows': rows,
    'grid-template-areas': areas && serializeAreas(areas),
    'grid-auto-columns': areas && !columns ? equalColumn : undefined,
    gap: length('gap'),
    width: length('width'),
    height: length('height')
  }
  return {declarations, areaNames: areaNamesOf(areas, `${columns ?? ''} ${rows ?? ''}`)}
}

export function placementDeclarations(reader: AttributeReader, areaNames: AreaNames): Declarations {
  const area = readArea(reader, areaNames)
  return {
    'grid-area': area,
    ...axisDeclarations(reader, 'row', 'grid-row', area !== undefined),
    ...axisDeclarations(reader, 'col', 'grid-column', area !== undefined)
  }
}

function tracks(text: string, equalTrack: string): string | undefined {
  if (!/^[\d.]+$/.test(text)) return cssValue('grid-template-columns', text, 'px')
  return count(text) && `repeat(${text}, ${equalTrack})`
}

function count(text: string): string | undefined {
  return /^\d+$/.test(text) && Number(text) > 0 ? text : undefined
}

/** Lines named `a-start` and `a-end` also make an area `a`. */
function areaNamesOf(areas: Areas | undefined, trackLists: string): ReadonlySet<string> {
  const lineNames = tokensOf(trackLists).filter(({source}) => source.endsWith('-start'))
  const names = new Set([
    ...(areas?.flat() ?? []),
    ...lineNames.map(({source}) => source.slice(0, -'-start'.length))
  ])
  names.delete('.')
  return names
}

function readArea(reader: AttributeReader, names: AreaNames): string | undefined {
  const area = reader.read('area', 'the name of an area', (text) =>
    isAreaName(text) ? text : undefined
  )
  if (area === undefined || names === 'any' || names.has(area)) return area
  const hint =
    names.size > 0
      ? `expected one of ${[...names].slice(0, 20).join(', ')}`
      : 'the grid has no `areas`'
  reader.report('unknown-area', `Unknown area \`${area}\`, ${hint}`, 'area')
  return undefined
}

function axisDeclarations(
  reader: AttributeReader,
  name: 'row' | 'col',
  property: string,
  hasArea: boolean
): Declarations {
  const expectedLine = 'a line such as `2` or `-1`, or a range such as `1 / 3`'
  const line = reader.read(name, expectedLine, (text) => gridLines(property, text))
  const hasEnd = line?.includes('/') || line?.startsWith('span ')
  const expectedSpan = hasEnd ? `none, since \`${name}\` has an end` : 'a positive integer'
  const span = reader.read(`${name}-span`, expectedSpan, (text) =>
    hasEnd ? undefined : count(text)
  )

  if (span === undefined) return {[property]: line}
  if (line !== undefined) return {[property]: `${line} / span ${span}`}
  return {[hasArea ? `${property}-end` : property]: `span ${span}`}
}

function gridLines(property: string, text: string): string | undefined {
  const isZero = ({type, source}: {type: number; source: string}): boolean =>
    type === tokenTypes.Number && Number(source) === 0
  return tokensOf(text).some(isZero) ? undefined : cssValue(property, text)
}
