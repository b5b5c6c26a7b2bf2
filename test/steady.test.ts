// Generated input through the whole chain. `FUZZ_RUNS` and `FUZZ_SEED` make it a longer search.

import fc from 'fast-check'
import latticeMarkdown from 'lattice-markdown'
import {toSvgString} from 'lattice-svg'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {
  declarationOf,
  faultsIn,
  markdown,
  PROPERTY_NAMES,
  styled,
  styledPage,
  tex
} from './support/generated.js'

const seed = Number(process.env.FUZZ_SEED ?? 1)
const RUNS = {seed, numRuns: Number(process.env.FUZZ_RUNS ?? 16), unbiased: true}

const processors = [{document: true}, {document: true, text: 'system'}, {pages: true}].map(
  (options) =>
    unified()
      .use(remarkParse)
      .use(latticeMarkdown, {...options, systemFonts: false})
)
const anyProcessor = fc.constantFrom(0, 0, 1, 2)

/** Our errors are fatal messages that name a rule. */
function expectSteady(source: string, which = 0) {
  let pictures: string[]
  try {
    const file = processors[which].processSync(source)
    pictures = file.result
      ? file.result.slice(0, 3).map((page) => toSvgString(page))
      : [String(file)]
  } catch (error) {
    if (!error.fatal || !error.ruleId || error.cause instanceof TypeError) throw error
    return
  }
  expect(pictures.flatMap(faultsIn)).toEqual([])
}

test('the check finds what it is meant to', () => {
  expect(faultsIn('<svg><path d="M0 NaN"/><rect width="-1"/></svg>')).toHaveLength(2)
  expect(() => faultsIn('<svg>\x01</svg>')).toThrow()
})

describe('gives well-formed SVG with finite numbers, or an error of our own, for', () => {
  test('Markdown', () => {
    fc.assert(fc.property(markdown, anyProcessor, expectSteady), RUNS)
  })

  test('TeX', () => {
    fc.assert(
      fc.property(tex, (source) => expectSteady(`$$\n${source}\n$$`)),
      RUNS
    )
  })

  test('combinations of CSS', () => {
    fc.assert(fc.property(styled, anyProcessor, expectSteady), RUNS)
  })

  test('each CSS property', () => {
    const declarations = PROPERTY_NAMES.filter((name) => name !== 'all').flatMap((name, index) =>
      fc.sample(declarationOf(fc.constant(name)), {seed: seed + index, numRuns: 1, unbiased: true})
    )
    // A rule for each declaration, so that a broken one cannot swallow the next.
    for (let start = 0; start < declarations.length; start += 12) {
      const sheets = declarations
        .slice(start, start + 12)
        .map((css, index) => `<style>${['.a, .c', '.b, .d'][index % 2]} {${css}}</style>\n`)
      expectSteady(sheets.join('') + styledPage(['', '', '', '']))
    }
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
