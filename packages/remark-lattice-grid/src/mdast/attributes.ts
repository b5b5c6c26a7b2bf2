import {parseEntities} from 'parse-entities'

export interface Attribute {
  name: string
  value: string
  start: number
  end: number
}

export interface AttributeList {
  attributes: Attribute[]
  /** Where the text stops being valid, if it does. */
  errorIndex: number | undefined
}

/** Reads `{#id .class name=value name="a value"}`, keeping all that precedes a mistake. */
export function parseAttributes(text: string): AttributeList {
  const attributes: Attribute[] = []
  let index = skipSpace(text, 0)
  if (index === text.length) return {attributes, errorIndex: undefined}
  if (text[index] !== '{') return {attributes, errorIndex: index}

  index = skipSpace(text, index + 1)
  while (text[index] !== '}') {
    const attribute = shortcutAt(text, index) ?? pairAt(text, index)
    if (!attribute) return {attributes, errorIndex: index}
    attributes.push({...attribute, value: parseEntities(attribute.value, {attribute: true})})
    index = skipSpace(text, attribute.end)
  }
  index = skipSpace(text, index + 1)
  return {attributes, errorIndex: index < text.length ? index : undefined}
}

const LONGEST_VALUE = 200
/** The attributes whose values may be several words. */
const SPACED = new Set(['columns', 'rows', 'areas', 'gap', 'row', 'col', 'title', 'style', 'class'])
/** The closing brace, or the start of another attribute that has a value. */
const VALUE_END = /\s*\}|\s+(?:[#.]\p{L}|[\p{L}-]+\s*=)|\s*$/u

/** The attributes such as `columns=1fr 2fr`, with all the words that were meant as the value. */
export function findUnquoted(text: string, attributes: readonly Attribute[]): Attribute[] {
  // A name counts once, so a long line is searched only a few times.
  const latest = new Map(attributes.map((attribute) => [attribute.name, attribute]))
  return [...latest.values()].flatMap(({name, value, start, end}) => {
    const isBare = text.startsWith(name, start) && value !== '' && text.endsWith(value, end)
    if (!SPACED.has(name) || !isBare) return []
    const after = text.slice(end, end + LONGEST_VALUE)
    const more = after.slice(0, after.search(VALUE_END))
    return /^\s/.test(more) ? {name, value: value + more, start, end: end + more.length} : []
  })
}

/** The reverse of `parseAttributes`, without the braces. */
export function serializeAttributes(attributes: Record<string, string>): string[] {
  return Object.entries(attributes).map(([name, value]) => {
    const words = value.split(' ')
    const arePlain = words.every((word) => /^[\w-]+$/.test(word))
    if (name === 'id' && arePlain && words.length === 1) return `#${value}`
    if (name === 'class' && arePlain) return words.map((word) => `.${word}`).join(' ')
    if (/^[\w.%-]+$/.test(value)) return `${name}=${value}`

    const quote = value.includes('"') && !value.includes("'") ? "'" : '"'
    const encoded = value.replace(/&(?=[#A-Za-z])|["'\r\n]/g, (character) =>
      `"'`.includes(character) && character !== quote ? character : `&#${character.charCodeAt(0)};`
    )
    return `${name}=${quote}${encoded}${quote}`
  })
}

function shortcutAt(text: string, start: number): Attribute | undefined {
  const name = {'#': 'id', '.': 'class'}[text.charAt(start)]
  const end = skipWhile(text, start + 1, /[^\s"#'.<=>`}]/)
  if (!name || end === start + 1) return undefined
  return {name, value: text.slice(start + 1, end), start, end}
}

function pairAt(text: string, start: number): Attribute | undefined {
  if (!/[\p{L}\d_-]/u.test(text.charAt(start))) return undefined
  const nameEnd = skipWhile(text, start, /[\p{L}\d_.:-]/u)
  const name = text.slice(start, nameEnd)
  const equals = skipSpace(text, nameEnd)
  if (text[equals] !== '=') return {name, value: '', start, end: nameEnd}

  const valueStart = skipSpace(text, equals + 1)
  const quote = text.charAt(valueStart)
  if (quote === '"' || quote === "'") {
    const close = text.indexOf(quote, valueStart + 1)
    if (close === -1) return undefined
    return {name, value: text.slice(valueStart + 1, close), start, end: close + 1}
  }
  const end = skipWhile(text, valueStart, /[^\s"'<=>`}]/)
  return end === valueStart ? undefined : {name, value: text.slice(valueStart, end), start, end}
}

function skipSpace(text: string, index: number): number {
  return skipWhile(text, index, /\s/)
}

function skipWhile(text: string, start: number, characters: RegExp): number {
  let index = start
  while (index < text.length && characters.test(text.charAt(index))) index++
  return index
}
