// Generated input through the whole chain. `FUZZ_RUNS` and `FUZZ_SEED` make it a longer search.

import fc from 'fast-check'
import latticeMarkdown from 'lattice-markdown'
import {toSvgString} from 'lattice-svg'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {
  declarationOf,
  faultsIn,
  markdown,
  PROPERTY_NAMES,
  showsGlyphs,
  styled,
  styledPage,
  tex
} from './support/generated.js'

const seed = Number(process.env.FUZZ_SEED ?? 1)
const RUNS = {seed, numRuns: Number(process.env.FUZZ_RUNS ?? 40), unbiased: true}

const processors = [{document: true}, {document: true, text: 'system'}, {pages: true}].map(
  (options) =>
    unified()
      .use(remarkParse)
      .use(latticeMarkdown, {...options, systemFonts: false})
)
const anyProcessor = fc.constantFrom(0, 0, 1, 2)

interface Outcome {
  showsGlyphs: boolean
  /** The rules that its messages name. */
  rules: string[]
}

/** Our errors are fatal messages that name a rule. */
function expectSteady(source: string, which = 0): Outcome {
  let file: VFile
  try {
    file = processors[which].processSync(source)
  } catch (error) {
    if (!error.fatal || !error.ruleId || error.cause instanceof TypeError) throw error
    return {showsGlyphs: false, rules: [error.ruleId]}
  }
  const pictures = file.result?.slice(0, 3).map((page) => toSvgString(page)) ?? [String(file)]
  expect(pictures.flatMap(faultsIn)).toEqual([])
  return {showsGlyphs: pictures.some(showsGlyphs), rules: file.messages.map(({ruleId}) => ruleId)}
}

function outcomesOf(source: fc.Arbitrary<string>, processor = anyProcessor): Outcome[] {
  const outcomes: Outcome[] = []
  fc.assert(
    fc.property(source, processor, (text, which) => void outcomes.push(expectSteady(text, which))),
    RUNS
  )
  return outcomes
}

const isDrawn = (outcome: Outcome) => outcome.showsGlyphs
/** A wrong formula is drawn too, as its source in red. */
const isTypeset = (outcome: Outcome) => isDrawn(outcome) && !outcome.rules.includes('mathjax-error')

/** Neither refusing everything nor generating only harmless input may pass. */
function expectMostDrawn(outcomes: Outcome[], counts = isDrawn) {
  const shareOf = (holds) => outcomes.filter(holds).length / outcomes.length
  expect(shareOf(counts), 'the share that is drawn').toBeGreaterThan(0.5)
  expect(
    shareOf(({rules}) => rules.length > 0),
    'the share with a message'
  ).toBeGreaterThan(0.1)
}

test('the check finds what it is meant to', () => {
  expect(faultsIn('<svg><path d="M0 NaN"/><rect width="-1"/></svg>')).toHaveLength(2)
  expect(() => faultsIn('<svg>\x01</svg>')).toThrow()
})

test.each([0, 1, 2])(
  'an empty, hidden or refused document does not count as drawn (%i)',
  (which) => {
    const hidden = [
      '',
      '<p hidden>a</p>',
      '<style>html {display: none}</style>\n\na',
      '<div>'.repeat(400)
    ]
    expect(hidden.filter((source) => isDrawn(expectSteady(source, which)))).toEqual([])
    expect(isTypeset(expectSteady('$\\frac$', which))).toBe(false)
    expect(isTypeset(expectSteady('$x$', which))).toBe(true)
  }
)

describe('draws most, and gives well-formed SVG with finite numbers or an error of our own, for', () => {
  test('Markdown', () => {
    expectMostDrawn(outcomesOf(markdown))
  })

  test('TeX', () => {
    const formulas = tex.map((source) => `$$\n${source}\n$$`)
    expectMostDrawn(outcomesOf(formulas, fc.constant(0)), isTypeset)
  })

  test('combinations of CSS', () => {
    expectMostDrawn(outcomesOf(styled))
  })

  test('each CSS property', () => {
    const declarations = PROPERTY_NAMES.filter((name) => name !== 'all').flatMap((name, index) =>
      fc.sample(declarationOf(fc.constant(name)), {seed: seed + index, numRuns: 1, unbiased: true})
    )
    const outcomes: Outcome[] = []
    // A rule for each declaration, so that a broken one cannot swallow the next.
    for (let start = 0; start < declarations.length; start += 12) {
      const sheets = declarations
        .slice(start, start + 12)
        .map((css, index) => `<style>${['.a, .c', '.b, .d'][index % 2]} {${css}}</style>\n`)
      outcomes.push(expectSteady(sheets.join('') + styledPage(['', '', '', ''])))
    }
    expectMostDrawn(outcomes)
  })
})

test.each([
  '><td><x>',
  '<table st=a>🇩\ud83cjs\n\n``',
  '- [x] </d>ी',
  '$\n<tr >\x7f',
  '9999. \n      <textarea>\ufffe'
])('%j, which a long search found, is drawn', (source) => {
  for (const which of processors.keys()) expectSteady(source, which)
})
