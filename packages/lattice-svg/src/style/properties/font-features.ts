// https://drafts.csswg.org/css-fonts-4/#font-rend-props
// Each of these properties computes to the OpenType features that it turns on or off.

import type {FontFeatures, StyleDraft, StyleRecord} from '../style-record.js'
import {parseComponentValues} from '../syntax/component-values.js'
import {
  anyOrder,
  captured,
  commaList,
  converted,
  grammar,
  keywords,
  keywordValues,
  named,
  oneOf,
  STRING
} from '../values/grammar.js'
import {NON_NEGATIVE_INTEGER} from '../values/numeric.js'
import type {Grammar} from '../values/stream.js'
import {alias, type Expansion, inherited, type Longhand, shorthand} from './definition.js'

/** Keywords that exclude each other. */
type Choice = Readonly<Record<string, FontFeatures>>
type VariantField = `fontVariant${'Caps' | 'Numeric' | 'EastAsian' | 'Position'}`

export const NO_FEATURES: FontFeatures = {}

const VARIANTS = {
  'font-variant-ligatures': [
    {'common-ligatures': {liga: 1, clig: 1}, 'no-common-ligatures': {liga: 0, clig: 0}},
    {'discretionary-ligatures': {dlig: 1}, 'no-discretionary-ligatures': {dlig: 0}},
    {'historical-ligatures': {hlig: 1}, 'no-historical-ligatures': {hlig: 0}},
    {contextual: {calt: 1}, 'no-contextual': {calt: 0}}
  ],
  'font-variant-caps': [
    {
      'small-caps': {smcp: 1},
      'all-small-caps': {c2sc: 1, smcp: 1},
      'petite-caps': {pcap: 1},
      'all-petite-caps': {c2pc: 1, pcap: 1},
      unicase: {unic: 1},
      'titling-caps': {titl: 1}
    }
  ],
  'font-variant-numeric': [
    {'lining-nums': {lnum: 1}, 'oldstyle-nums': {onum: 1}},
    {'proportional-nums': {pnum: 1}, 'tabular-nums': {tnum: 1}},
    {'diagonal-fractions': {frac: 1}, 'stacked-fractions': {afrc: 1}},
    {ordinal: {ordn: 1}},
    {'slashed-zero': {zero: 1}}
  ],
  'font-variant-east-asian': [
    {
      jis78: {jp78: 1},
      jis83: {jp83: 1},
      jis90: {jp90: 1},
      jis04: {jp04: 1},
      simplified: {smpl: 1},
      traditional: {trad: 1}
    },
    {'full-width': {fwid: 1}, 'proportional-width': {pwid: 1}},
    {ruby: {ruby: 1}}
  ],
  'font-variant-position': [{sub: {subs: 1}, super: {sups: 1}}]
} as const satisfies Readonly<Record<string, readonly Choice[]>>

const EMOJI = keywords('text', 'emoji', 'unicode')
const EMOJI_OR_NORMAL = oneOf(keywords('normal'), EMOJI)
const VARIANT_LONGHANDS = [...Object.keys(VARIANTS), 'font-variant-emoji']

const NORMAL = keywordValues({normal: NO_FEATURES})

function merge(features: readonly (FontFeatures | undefined)[]): FontFeatures {
  return Object.fromEntries(features.flatMap((set) => Object.entries(set ?? {})))
}

function variant(name: keyof typeof VARIANTS): Grammar<FontFeatures> {
  const choices: readonly Choice[] = VARIANTS[name]
  const parts = Object.fromEntries(choices.map((choice, index) => [index, keywordValues(choice)]))
  return oneOf(
    NORMAL,
    converted(anyOrder(parts), (found) => merge(Object.values(found)))
  )
}

function variantLonghand(name: keyof typeof VARIANTS, field: VariantField): Longhand<VariantField> {
  return inherited(name, field, NO_FEATURES, variant(name), 'font')
}

/** The keywords of all the longhands may be mixed; each longhand then checks its own. */
function variantShorthand(): Grammar<Expansion> {
  const owners: {name: string; keyword: Grammar<Expansion[string]>}[] = Object.entries(
    VARIANTS
  ).flatMap(([name, choices]) =>
    choices.map((choice: Choice) => ({name, keyword: captured(keywordValues(choice))}))
  )
  owners.push({name: 'font-variant-emoji', keyword: captured(EMOJI)})
  const anyKeywords = anyOrder(
    Object.fromEntries(owners.map(({keyword}, index) => [index, keyword]))
  )
  const mixed = converted(anyKeywords, (found) => {
    const expansion: Record<string, Expansion[string]> = {}
    for (const [index, {name}] of owners.entries()) {
      const values = found[index]
      if (values) expansion[name] = values.concat(expansion[name] ?? [])
    }
    return expansion
  })
  return oneOf(
    keywordValues<Expansion>({
      normal: {},
      none: {'font-variant-ligatures': parseComponentValues('none')}
    }),
    named(VARIANT_LONGHANDS.map((name) => `<'${name}'>`).join(' || '), mixed)
  )
}

const SWITCH = oneOf(keywordValues({on: 1, off: 0}), NON_NEGATIVE_INTEGER)

export const TAG = converted(STRING, (tag) => (/^[ -~]{4}$/.test(tag) ? tag : undefined))

const FEATURE = grammar<FontFeatures>('<string> [on | off | <integer>]?', (input) => {
  const tag = input.read(TAG)
  return tag === undefined ? undefined : {[tag]: input.read(SWITCH) ?? 1}
})

const KERNING = keywordValues({auto: NO_FEATURES, normal: {kern: 1}, none: {kern: 0}})
const LIGATURES = oneOf(
  keywordValues({none: {liga: 0, clig: 0, dlig: 0, hlig: 0, calt: 0}}),
  variant('font-variant-ligatures')
)
export const FEATURE_SETTINGS = oneOf(NORMAL, converted(commaList(FEATURE), merge))

/** In order of precedence, lowest first. */
export const FEATURE_LONGHANDS = [
  inherited('font-kerning', 'fontKerning', NO_FEATURES, KERNING, 'font'),
  inherited('font-variant-ligatures', 'fontVariantLigatures', NO_FEATURES, LIGATURES, 'font'),
  variantLonghand('font-variant-caps', 'fontVariantCaps'),
  variantLonghand('font-variant-numeric', 'fontVariantNumeric'),
  variantLonghand('font-variant-east-asian', 'fontVariantEastAsian'),
  variantLonghand('font-variant-position', 'fontVariantPosition'),
  inherited('font-feature-settings', 'fontFeatureSettings', NO_FEATURES, FEATURE_SETTINGS, 'font')
]

export const FONT_FEATURE_PROPERTIES = [
  ...FEATURE_LONGHANDS,
  inherited('font-variant-emoji', 'fontVariantEmoji', 'normal', EMOJI_OR_NORMAL, 'font'),
  shorthand('font-variant', VARIANT_LONGHANDS, variantShorthand()),
  alias('-webkit-font-feature-settings', 'font-feature-settings')
]

/** Keeps the parent's object when nothing changed, so that shaping caches can go by identity. */
export function settleFontFeatures(style: StyleDraft, parent: StyleRecord): void {
  if (FEATURE_LONGHANDS.every(({field}) => style[field] === parent[field])) return
  const sets = FEATURE_LONGHANDS.map(({field}) => style[field]).filter((set) => set !== NO_FEATURES)
  style.fontFeatures = sets.length > 1 ? merge(sets) : (sets[0] ?? NO_FEATURES)
}
