import fc from 'fast-check'
import {expect, test} from 'vitest'
import {PROPERTY_TABLE} from '../../src/style/properties/registry.js'
import {computed, element, root, setUp} from './helpers.js'
import {CALCULATIONS, COLORS, MEDIA_QUERIES, VALUES} from './samples.js'

const RUNS = {seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200)}

const EXTREMES = [
  '1e999',
  '1e999px',
  '-1e999%',
  '1e999fr',
  '1e999em',
  'calc(NaN)',
  'calc(1% / 0)',
  'oklch(1 1e999 1e999)'
]
const PUNCTUATION = [
  ...'{}()[];:,&>+~*|"\'\\!@#./\n\0',
  '/*',
  'url(',
  'var(--a',
  ':is(',
  ':has(',
  ':nth-child(',
  ':lang(',
  '::before'
]
const STARTS = [
  'p',
  '.a',
  '--a:',
  '@media',
  '@supports',
  '@layer',
  '@import',
  '@property --a',
  '@font-face',
  '!important'
]

const name = fc.constantFrom(...PROPERTY_TABLE.map((row) => row.name), '--a')
const word = fc.oneof(
  ...[VALUES, COLORS, CALCULATIONS, EXTREMES].map((list) => fc.constantFrom(...list))
)
const value = fc.array(word, {minLength: 1, maxLength: 2}).map((words) => words.join(' '))
const declarations = fc
  .array(fc.tuple(name, value), {maxLength: 30, size: 'max'})
  .map((list) => list.map((pair) => pair.join(':')).join(';'))
const soup = fc
  .array(
    fc.oneof(
      fc.constantFrom(...PUNCTUATION),
      fc.constantFrom(...STARTS, ' ', '{', '}'),
      fc.constantFrom(...MEDIA_QUERIES),
      word
    ),
    {maxLength: 30}
  )
  .map((parts) => parts.join(''))

function numbersIn(value) {
  if (typeof value === 'number') return [value]
  if (typeof value !== 'object') return []
  return value.resolve
    ? [value.resolve(0), value.resolve(100)]
    : Object.values(value).flatMap(numbersIn)
}

test('every computed number is finite', () => {
  const property = fc.property(declarations, declarations, (style, parent) => {
    expect(numbersIn(computed(style, parent)).filter((number) => !Number.isFinite(number))).toEqual(
      []
    )
  })
  fc.assert(property, RUNS)
})

test('no text in a sheet throws or spoils the next sheet', () => {
  const property = fc.property(soup, soup, (css, selector) => {
    const subject = element('p', {id: 'x', className: ['a']})
    const tree = root(element('div', {style: css}, [subject]))
    const page = setUp(tree, {
      css: [css, `${selector} {top: 0}`, `p {${css}}`, '#x {order: 7 !important}']
    })
    page.pseudo('before')
    expect(page.style().order).toBe(7)
  })
  fc.assert(property, RUNS)
})
