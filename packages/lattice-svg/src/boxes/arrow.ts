// `<lattice-arrow>`. Its box is its label, which is out of flow and is placed once the rest stands.

import type {Element} from 'hast'
import {SIDES, type Side} from '../base/geometry.js'
import {isMarkerName, MARKER_SHAPES, type MarkerName} from '../base/markers.js'
import type {Report} from '../base/problem.js'
import {ARROW_HINTS} from '../style/html/arrow-hints.js'
import {attributeOf} from '../style/html/attributes.js'

export interface Marker {
  readonly name: MarkerName
  readonly isHollow: boolean
}

export interface ArrowEnd {
  readonly id: string | undefined
  readonly side: Side | undefined
  readonly marker: Marker | undefined
}

export interface Arrow {
  readonly from: ArrowEnd
  readonly to: ArrowEnd
  readonly route: (typeof ROUTES)[number]
}

const ROUTES = ['straight', 'curved', 'elbow'] as const
const HOLLOW = 'hollow-'
const MARKERS = `one of ${Object.keys(MARKER_SHAPES).join(', ')}, also after \`${HOLLOW}\`, or none`

const OWN_ATTRIBUTES = [
  ...['from', 'to', 'route', 'head', 'tail', 'from-side', 'to-side'],
  ...Object.keys(ARROW_HINTS)
]
/** By their names in hast. */
const GLOBAL_ATTRIBUTES = /^(id|className|style|title|lang|dir|hidden|role|(data|aria)[A-Z\d-].*)$/

export function isArrow({tagName}: Element): boolean {
  return tagName === 'lattice-arrow'
}

/** A value that cannot be read is reported and counts as absent. */
export function readArrow(element: Element, report: Report): Arrow {
  const read = <Value>(
    name: string,
    expected: string,
    parse: (text: string) => Value | undefined
  ): Value | undefined => {
    const text = attributeOf(element, name)
    const value = text === undefined ? undefined : parse(text)
    if (text !== undefined && value === undefined) {
      const reason = `Invalid value \`${text}\` for \`${name}\`, expected ${expected}`
      report({ruleId: 'invalid-value', reason, place: element.position})
    }
    return value
  }
  const choose = <Name extends string>(name: string, names: readonly Name[]): Name | undefined =>
    read(name, `one of ${names.join(', ')}`, (text) => names.find((known) => known === text))
  const end = (name: string, marker: Marker | 'none'): ArrowEnd => ({
    id: attributeOf(element, name)?.replace(/^#/, '') || undefined,
    side: choose(`${name}-side`, SIDES),
    marker: marker === 'none' ? undefined : marker
  })

  reportUnknownAttributes(element, report)
  reportNestedArrows(element, report)
  for (const [name, {expected, declaration}] of Object.entries(ARROW_HINTS)) {
    read(name, expected, (text) => declaration(text) || undefined)
  }
  return {
    from: end('from', read('tail', MARKERS, parseMarker) ?? 'none'),
    to: end('to', read('head', MARKERS, parseMarker) ?? {name: 'arrow', isHollow: false}),
    route: choose('route', ROUTES) ?? 'straight'
  }
}

function parseMarker(text: string): Marker | 'none' | undefined {
  if (text === 'none') return text
  const isHollow = text.startsWith(HOLLOW)
  const name = isHollow ? text.slice(HOLLOW.length) : text
  return isMarkerName(name) ? {name, isHollow} : undefined
}

function reportUnknownAttributes({properties, position}: Element, report: Report): void {
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || OWN_ATTRIBUTES.includes(name) || GLOBAL_ATTRIBUTES.test(name))
      continue
    const reason = `Unknown attribute \`${name}\` on an arrow, expected one of ${OWN_ATTRIBUTES.join(', ')}`
    report({ruleId: 'unknown-attribute', reason, place: position})
  }
}

/** HTML reads `<lattice-arrow/>` as a start tag, so what follows it becomes its label. */
function reportNestedArrows({children}: Element, report: Report): void {
  for (const child of children) {
    if (child.type !== 'element' || !isArrow(child)) continue
    const reason = 'Cannot draw an arrow within another: end that one with `</lattice-arrow>`'
    report({ruleId: 'nested-arrow', reason, place: child.position})
  }
}
