// beautiful-mermaid gives every row of a sequence one height, and frames only messages. So the
// translation holds a place for each note and gap with a marked message. Here rows get their real heights.
import type {Element} from 'hast'
import type {Rectangle} from '../../base/geometry.js'
import {childElements, descendantElements} from '../../markup/tree.js'
import type {InheritedFont} from '../../replaced/callback.js'
import {areaOf, linesOf, widthOf} from './fit-text.js'
import {hasClass, hasMark} from './parts.js'
import {MARKS} from './syntax/labels.js'

/** All that lies below `y` moves down. */
type Shift = readonly [y: number, distance: number]

// Lengths are in pixels, and suit the library's rows: a frame ends 20 below its last message.
const LINE_HEIGHT = 14.3
const NOTE = {height: 23, rise: 4, fold: 6, overhang: 16}
const FRAME_MARGIN = 6

/** Gives the area that the picture then needs. */
export function arrangeRows(svg: Element, area: Rectangle, font: InheritedFont): Rectangle {
  const parts = childElements(svg)
  const all = (name: string): Element[] => parts.filter((part) => hasClass(part, name))
  const [messages, notes] = [all('message'), all('note')]
  const noteRows = messages.filter((message) => hasMark(message, MARKS.noteRow))
  const emptyRows = messages.filter((message) => hasMark(message, MARKS.emptyRow))
  const shifts = [
    ...messages.flatMap(roomForLabel),
    ...emptyRows.flatMap((row) => resize(row, -22)),
    ...noteRows.flatMap((row, index) => resize(row, NOTE.height + extraHeight(notes[index]) - 14))
  ]
  const moved = (y: number): number =>
    shifts.reduce((sum, [start, distance]) => (y > start ? sum + distance : sum), y)
  for (const part of [...messages, ...['block', 'lifeline', 'activation'].flatMap(all)]) {
    for (const element of descendantElements(part)) move(element, moved)
  }
  for (const message of messages) raiseLabel(message)

  const lifelines = all('lifeline')
  const boxes = notes.map((note, index) => placeNote(note, topOf(noteRows[index]), lifelines))
  boxes.push(...messages.flatMap((message) => labelArea(message, font)))
  // An inner block comes before the one around it.
  for (const block of all('block')) boxes.push(widenFrame(block, boxes))
  const placeholders = new Set<unknown>([...noteRows, ...emptyRows])
  svg.children = svg.children.filter((child) => !placeholders.has(child))
  return {...around(area, boxes), height: moved(area.height)}
}

function child(parent: Element | undefined, name: string): Element | undefined {
  return parent && childElements(parent).find(({tagName}) => tagName === name)
}

function pointsOf(shape: Element | undefined): number[][] {
  return String(shape?.properties.points)
    .split(' ')
    .map((point) => point.split(',').map(Number))
}

function topOf(message: Element | undefined): number {
  return Number(
    child(message, 'line')?.properties.y1 ?? pointsOf(child(message, 'polyline'))[0]?.[1]
  )
}

/** Of the lines after the first. */
function extraHeight(part: Element | undefined): number {
  const text = child(part, 'text')
  return text ? (linesOf(text).length - 1) * LINE_HEIGHT : 0
}

/** Changes the room above a frame's end, and takes out the loop of the marked message below it. */
function resize(row: Element, distance: number): Shift[] {
  const y = topOf(row)
  return [
    [y + 10, distance],
    [y + 40, -30]
  ]
}

function roomForLabel(message: Element): Shift[] {
  const extra = extraHeight(message)
  if (extra === 0) return []
  return [[topOf(message) + (child(message, 'line') ? -12 : 15), extra]]
}

/** The library centres a label's lines on the place of a single one. */
function raiseLabel(message: Element): void {
  const {properties = {}} = child(message, 'text') ?? {}
  const direction = child(message, 'line') ? -1 : 1
  properties.y = String(Number(properties.y) + (direction * extraHeight(message)) / 2)
}

function labelArea(message: Element, font: InheritedFont): Rectangle[] {
  const text = child(message, 'text')
  const width = text ? widthOf(text, font, font.family) : 0
  if (!text || width === 0) return []
  const {x, y} = areaOf(text)
  return [{x: text.properties.textAnchor === 'middle' ? x - width / 2 : x, y, width, height: 0}]
}

function move(element: Element, moved: (y: number) => number): void {
  const {properties} = element
  const {y, height} = areaOf(element)
  if (height) properties.height = String(moved(y + height) - moved(y))
  for (const name of ['y', 'y1', 'y2']) {
    if (name in properties) properties[name] = String(moved(Number(properties[name])))
  }
  if (!properties.points) return
  properties.points = pointsOf(element)
    .map(([x, y = 0]) => `${x},${moved(y)}`)
    .join(' ')
}

/** A note over several participants reaches each of them. */
function placeNote(note: Element, row: number, lifelines: readonly Element[]): Rectangle {
  const [body, corner, text] = childElements(note)
  const actors = String(note.properties.dataActors).split(',')
  const reached = lifelines
    .filter(({properties}) => actors.length > 1 && actors.includes(String(properties.dataActor)))
    .flatMap(({properties}) => [-1, 1].map((side) => Number(properties.x1) + side * NOTE.overhang))
  const sides = [...pointsOf(body).map(([x = 0]) => x), ...reached]
  const [x, right] = [Math.min(...sides), Math.max(...sides)]
  const [y, height] = [row - NOTE.rise, NOTE.height + extraHeight(note)]
  const fold = `${right - NOTE.fold},${y} ${right},${y + NOTE.fold}`
  if (body && corner && text) {
    body.properties.points = `${x},${y} ${fold} ${right},${y + height} ${x},${y + height}`
    corner.properties.points = `${fold} ${right - NOTE.fold},${y + NOTE.fold}`
    text.properties.y = String(y + height / 2)
  }
  return {x, y, width: right - x, height}
}

/** Makes a block hold its own heading, and the labels, notes and blocks in its rows. */
function widenFrame(block: Element, boxes: readonly Rectangle[]): Rectangle {
  const [frame = block, tab = frame] = childElements(block)
  const old = areaOf(frame)
  const held = boxes.filter(({y}) => y > old.y && y < old.y + old.height)
  const wide = around(old, held)
  const width = Math.max(wide.width, areaOf(tab).width)
  for (const {properties} of descendantElements(block)) {
    if ('x' in properties) properties.x = String(Number(properties.x) + wide.x - old.x)
    if ('x1' in properties) Object.assign(properties, {x1: `${wide.x}`, x2: `${wide.x + width}`})
  }
  frame.properties.width = String(width)
  return {...wide, width}
}

function around(area: Rectangle, boxes: readonly Rectangle[]): Rectangle {
  const x = Math.min(area.x, ...boxes.map((box) => box.x - FRAME_MARGIN))
  const rights = boxes.map((box) => box.x + box.width + FRAME_MARGIN)
  return {...area, x, width: Math.max(area.x + area.width, ...rights) - x}
}
