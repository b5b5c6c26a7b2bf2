// https://drafts.csswg.org/css-grid-2/#explicit-grids
import {describeLimit} from '../../base/limits.js'
import type {TrackEntry, TrackList, TrackRepeat, TrackSize} from '../../style/model/grid.js'
import type {Frame} from '../context.js'
import type {Axis} from '../flow.js'
import {preferredRatio, transferRange} from '../sizing/aspect-ratio.js'
import {innerSize, type SizeRange, sizeRange} from '../sizing/properties.js'
import {clamp, sumOf} from '../sizing/units.js'
import {fixedBreadth} from './track-functions.js'
import {areaSpan, type InheritedTracks, type LineNames, type Span} from './tracks.js'

export interface ExplicitAxis {
  /** Named areas can make the explicit grid longer than its list of sizes. */
  readonly trackCount: number
  readonly sizes: readonly TrackSize[]
  /** Without the names that areas imply. */
  readonly names: LineNames
  readonly areas: ReadonlyMap<string, Span>
  /** The tracks that collapse if they stay empty. */
  readonly autoFit: Span | undefined
  /** https://drafts.csswg.org/css-grid-2/#overlarge-grids */
  readonly maxTracks: number
}

export function templateOf({style}: Pick<Frame, 'style'>, axis: Axis): TrackList {
  return axis === 'inline' ? style.gridTemplateColumns : style.gridTemplateRows
}

export function explicitAxis(
  frame: Frame,
  axis: Axis,
  available: number | undefined,
  gap: number
): ExplicitAxis {
  const template = templateOf(frame, axis)
  const {limits, budget, report} = frame.context
  const {element} = frame.box
  const maxTracks = limits.gridLines
  const sizes: TrackSize[] = []
  const names = new Map<string, number[]>()
  let autoFit: Span | undefined
  let isCut = false
  const append = (entry: TrackEntry): void => {
    budget.spendOrThrow('track', entry.type === 'names' ? entry.names.length : 1, element)
    if (entry.type === 'names') addNames(names, entry.names, sizes.length)
    else if (sizes.length < maxTracks) sizes.push(entry.size)
    else isCut = true
  }
  // `subgrid` means `none` on a grid that has no parent grid.
  for (const entry of template.isSubgrid ? [] : template.entries) {
    if (entry.type !== 'repeat') {
      append(entry)
      continue
    }
    const start = sizes.length
    const count =
      typeof entry.count === 'number'
        ? entry.count
        : autoRepetitions(frame, axis, entry, {available, gap})
    for (let done = 0; done < count && !isCut; done++) entry.entries.forEach(append)
    if (entry.count === 'auto-fit') autoFit = {start, end: sizes.length}
  }
  if (isCut) {
    const reason = `The grid is over ${describeLimit('gridLines', limits)}, so the rest are left out`
    report({ruleId: 'grid-too-large', reason, place: element.position})
  }
  const {areas, count} = ownAreas(frame, axis)
  return {trackCount: Math.max(sizes.length, count), sizes, names, areas, autoFit, maxTracks}
}

/** https://drafts.csswg.org/css-grid-2/#subgrid-line-name-inheritance */
export function subgriddedAxis(frame: Frame, axis: Axis, inherited: InheritedTracks): ExplicitAxis {
  const trackCount = inherited.geometry.extents.length
  const names = new Map([...inherited.names].map(([name, lines]) => [name, [...lines]]))
  for (const [line, own] of subgridLineNames(templateOf(frame, axis), trackCount + 1).entries())
    addNames(names, own, line)
  const areas = new Map(inherited.areas)
  for (const [name, {start, end}] of ownAreas(frame, axis).areas) {
    areas.set(name, {start: Math.min(start, trackCount), end: Math.min(end, trackCount)})
  }
  const maxTracks = frame.context.limits.gridLines
  return {trackCount, sizes: [], names, areas, autoFit: undefined, maxTracks}
}

function subgridLineNames({entries}: TrackList, lineCount: number): (readonly string[])[] {
  const fixedCount = sumOf(entries, (entry) => {
    if (entry.type !== 'repeat') return 1
    return typeof entry.count === 'number' ? entry.count * entry.entries.length : 0
  })
  const expanded = entries.flatMap((entry) => {
    if (entry.type !== 'repeat') return entry
    const fitting = Math.max(0, Math.floor((lineCount - fixedCount) / entry.entries.length))
    const length = typeof entry.count === 'number' ? Math.min(entry.count, lineCount) : fitting
    return Array.from({length}, () => entry.entries).flat()
  })
  return expanded.slice(0, lineCount).map((entry) => (entry.type === 'names' ? entry.names : []))
}

function addNames(names: Map<string, number[]>, added: readonly string[], line: number): void {
  for (const name of added) {
    const lines = names.get(name) ?? []
    const index = lines.findLastIndex((other) => other <= line)
    if (lines[index] !== line) lines.splice(index + 1, 0, line)
    names.set(name, lines)
  }
}

function ownAreas({style}: Frame, axis: Axis): {areas: Map<string, Span>; count: number} {
  const template = style.gridTemplateAreas
  if (template === 'none') return {areas: new Map(), count: 0}
  return {
    areas: new Map([...template.areas].map(([name, area]) => [name, areaSpan(area, axis)])),
    count: axis === 'inline' ? template.columnCount : template.rowCount
  }
}

function containerRange(frame: Frame, axis: Axis): SizeRange {
  const own = sizeRange(frame, axis)
  const ratio = axis === 'inline' ? preferredRatio(frame) : undefined
  if (!ratio) return own
  const {min, max} = transferRange(frame, ratio, axis, sizeRange(frame, 'block'))
  return {min: clamp(min, own), max: clamp(max, own)}
}

/** https://drafts.csswg.org/css-grid-2/#auto-repeat */
function autoRepetitions(
  frame: Frame,
  axis: Axis,
  repeat: TrackRepeat,
  {available, gap}: {available: number | undefined; gap: number}
): number {
  const range = containerRange(frame, axis)
  const limit =
    available ?? innerSize(frame, axis, Number.isFinite(range.max) ? range.max : undefined)
  const room = limit ?? range.min - frame.edges[axis]
  const breadthOf = (entry: TrackEntry | TrackRepeat, least: number): number => {
    if (entry.type === 'names') return 0
    if (entry.type === 'repeat') {
      return typeof entry.count === 'number'
        ? entry.count * sumOf(entry.entries, (inner) => breadthOf(inner, least))
        : 0
    }
    const {min, max} = entry.size
    return Math.max(least, fixedBreadth(min, room) ?? 0, fixedBreadth(max, room) ?? 0) + gap
  }
  const others = sumOf(templateOf(frame, axis).entries, (entry) => breadthOf(entry, 0))
  const repetitions = (room + gap - others) / sumOf(repeat.entries, (entry) => breadthOf(entry, 1))
  return Math.max(1, limit === undefined ? Math.ceil(repetitions) : Math.floor(repetitions))
}
