// Pairs the marks of emphasis and strikethrough as micromark does, but with a stack of openers
// (https://spec.commonmark.org/0.31.2/#process-emphasis), so in linear time and to a bounded depth.
import type {Limits} from 'lattice-svg/limits'
import {resolveAll} from 'micromark-util-resolve-all'
import type {Event, Point, Resolver, Token, TokenizeContext, TokenType} from 'micromark-util-types'
import {refuseDepth} from './guards.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    highlight: 'highlight'
    highlightRun: 'highlightRun'
    highlightSequence: 'highlightSequence'
    highlightText: 'highlightText'
  }
}

type SpanName = 'emphasis' | 'strong' | 'strikethrough' | 'highlight'

/** A run of marks, of which `token` is the part that is still unpaired. */
interface Run {
  readonly token: Token
  readonly marker: string
  /** Of its first event. */
  readonly index: number
  /** How deep the spans nest that follow it. */
  depthAfter: number
}

export interface MarkRules {
  readonly runType: TokenType
  canPair(opener: Token, closer: Token): boolean
  /** The span that two runs make, and the number of marks that it takes from each. */
  spanOf(opener: Token, closer: Token): [name: SpanName, size: number]
}

export const EMPHASIS: MarkRules = {
  runType: 'attentionSequence',
  canPair(opener: Token, closer: Token): boolean {
    if (!opener._close && !closer._open) return true
    return sizeOf(closer) % 3 === 0 || (sizeOf(opener) + sizeOf(closer)) % 3 !== 0
  },
  spanOf: (opener: Token, closer: Token): [SpanName, number] =>
    sizeOf(opener) > 1 && sizeOf(closer) > 1 ? ['strong', 2] : ['emphasis', 1]
}

export const STRIKETHROUGH: MarkRules = {
  runType: 'strikethroughSequenceTemporary',
  canPair: (opener: Token, closer: Token): boolean => sizeOf(opener) === sizeOf(closer),
  spanOf: (opener: Token): [SpanName, number] => ['strikethrough', sizeOf(opener)]
}

export const HIGHLIGHT: MarkRules = {
  runType: 'highlightRun',
  canPair: (): boolean => true,
  spanOf: (): [SpanName, number] => ['highlight', 2]
}

export function pairMarks(rules: MarkRules, limits: Limits): Resolver {
  return (events: Event[], context: TokenizeContext): Event[] => {
    const isRun = (event: Event): boolean => event[1].type === rules.runType
    if (!events.some(isRun)) return events
    const pairing = new Pairing(rules, limits, context)
    for (const event of events) {
      if (!isRun(event)) pairing.events.push(event)
      else if (event[0] === 'enter') pairing.addRun(event[1])
    }
    // micromark holds on to the list of a whole paragraph.
    events.length = 0
    for (const event of pairing.events) {
      if (isRun(event)) event[1].type = 'data'
      events.push(event)
    }
    return events
  }
}

class Pairing {
  readonly events: Event[] = []
  readonly #openers: Run[] = []
  /** For each kind of closer, how many of the first openers are known not to suit it. */
  readonly #bottoms = new Map<string, number>()
  readonly #rules: MarkRules
  readonly #limits: Limits
  readonly #context: TokenizeContext

  constructor(rules: MarkRules, limits: Limits, context: TokenizeContext) {
    this.#rules = rules
    this.#limits = limits
    this.#context = context
  }

  addRun(token: Token): void {
    const marker = this.#context.sliceSerialize(token).charAt(0)
    while (token._close && sizeOf(token) > 0) {
      const place = this.#findOpener(token, marker)
      if (place === undefined) break
      this.#pair(place, token)
    }
    if (sizeOf(token) === 0) return
    if (token._open) this.#openers.push({token, marker, index: this.events.length, depthAfter: 0})
    this.#addLeaf(token)
  }

  #findOpener(closer: Token, marker: string): number | undefined {
    const kind = `${marker} ${closer._open} ${sizeOf(closer) % 3}`
    const bottom = this.#bottoms.get(kind) ?? 0
    for (let place = this.#openers.length - 1; place >= bottom; place--) {
      const opener = this.#openers[place]
      if (opener?.marker === marker && this.#rules.canPair(opener.token, closer)) return place
    }
    this.#bottoms.set(kind, this.#openers.length)
    return undefined
  }

  #pair(place: number, closer: Token): void {
    const enclosed = this.#openers.splice(place)
    const opener = enclosed[0] as Run
    const depth = 1 + enclosed.reduce((most, {depthAfter}) => Math.max(most, depthAfter), 0)
    if (depth > this.#limits.depth) refuseDepth(this.#limits, closer.start)
    for (const [kind, bottom] of this.#bottoms) this.#bottoms.set(kind, Math.min(bottom, place))

    const content = this.events.splice(opener.index).slice(2)
    const [name, size] = this.#rules.spanOf(opener.token, closer)
    const inner = {start: opener.token.end, end: closer.start}
    opener.token.end = moved(inner.start, -size)
    closer.start = moved(inner.end, size)
    if (sizeOf(opener.token) > 0) {
      this.#openers.push(opener)
      this.#addLeaf(opener.token)
    }
    const outer = this.#openers.at(-1)
    if (outer) outer.depthAfter = Math.max(outer.depthAfter, depth)
    this.#addSpan(name, [opener.token.end, inner.start, inner.end, closer.start], content)
  }

  #addSpan(name: SpanName, points: [Point, Point, Point, Point], content: Event[]): void {
    const [start, textStart, textEnd, end] = points
    const context = this.#context
    const span = tokenOf(name, start, end)
    const text = tokenOf(`${name}Text`, textStart, textEnd)
    this.events.push(['enter', span, context])
    this.#addLeaf(tokenOf(`${name}Sequence`, start, textStart))
    this.events.push(['enter', text, context])
    const resolvers = context.parser.constructs.insideSpan.null ?? []
    for (const event of resolveAll(resolvers, content, context)) this.events.push(event)
    this.events.push(['exit', text, context])
    this.#addLeaf(tokenOf(`${name}Sequence`, textEnd, end))
    this.events.push(['exit', span, context])
  }

  #addLeaf(token: Token): void {
    this.events.push(['enter', token, this.#context], ['exit', token, this.#context])
  }
}

function tokenOf(type: TokenType, start: Point, end: Point): Token {
  return {type, start: {...start}, end: {...end}}
}

function sizeOf({start, end}: Token): number {
  return end.offset - start.offset
}

/** A run lies on one line. */
function moved(point: Point, distance: number): Point {
  return {
    ...point,
    column: point.column + distance,
    offset: point.offset + distance,
    _bufferIndex: point._bufferIndex + distance
  }
}
