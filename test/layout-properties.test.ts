import fc from 'fast-check'
import {expect, test} from 'vitest'
import {casesOf, engineBoxes} from './support/layout-cases.js'

const settings = {seed: 20_261, numRuns: 60}
const pixels = (max) => fc.integer({min: 0, max})

function layout(style, content) {
  const [{html}] = casesOf(`<div data-lattice style="font: 16px Inter; ${style}">${content}</div>`)
  return Object.values(engineBoxes(html))
}

const fixedTrack = fc.oneof(
  pixels(40).map((size) => `${size}px`),
  pixels(8).map((size) => `${size}%`),
  fc.constant('auto')
)
const fraction = fc.integer({min: 1, max: 5}).map((factor) => `${factor}fr`)

test('tracks and gaps add up to the container', () => {
  const tracks = fc.array(fc.oneof(fixedTrack, fraction), {maxLength: 7})
  const property = fc.property(tracks, fraction, pixels(15), (others, flexible, gap) => {
    const columns = [...others, flexible]
    const [, ...cells] = layout(
      `display: grid; width: 600px; gap: ${gap}px; grid-template-columns: ${columns.join(' ')}`,
      '<i></i>'.repeat(columns.length)
    )
    const total = cells.reduce((sum, [, , width]) => sum + width, gap * (columns.length - 1))
    expect(total).toBeCloseTo(600, 0)
  })
  fc.assert(property, settings)
})

test('auto-placed items never overlap', () => {
  const span = fc.integer({min: 1, max: 3})
  const flow = fc.constantFrom('row', 'column', 'row dense', 'column dense')
  const property = fc.property(
    fc.array(fc.tuple(span, span), {maxLength: 14}),
    flow,
    (spans, autoFlow) => {
      const items = spans.map(
        ([rows, columns]) => `<i style="grid-area: span ${rows} / span ${columns}"></i>`
      )
      const style = `display: grid; grid-template: repeat(4, 9px) / repeat(4, 9px); grid-auto-rows: 9px; grid-auto-columns: 9px; grid-auto-flow: ${autoFlow}`
      const [, ...boxes] = layout(style, items.join(''))
      const overlaps = ([x, y, width, height], [left, top, w, h]) =>
        x < left + w && left < x + width && y < top + h && top < y + height
      expect(
        boxes.filter((box, index) => boxes.slice(0, index).some((other) => overlaps(box, other)))
      ).toEqual([])
    }
  )
  fc.assert(property, settings)
})

test('growing flex items fill their line', () => {
  const items = fc.array(fc.tuple(fc.integer({min: 1, max: 4}), pixels(300)), {
    minLength: 1,
    maxLength: 8
  })
  const property = fc.property(items, (list) => {
    const content = list.map(([grow, basis]) => `<i style="flex: ${grow} 1 ${basis}px"></i>`)
    const [, ...boxes] = layout('display: flex; width: 500px', content.join(''))
    expect(boxes.reduce((sum, [, , width]) => sum + width, 0)).toBeCloseTo(500, 0)
  })
  fc.assert(property, settings)
})

/** Boxes that name only logical sides and sizes, and so mean the same in every flow. */
const logicalDeclaration = fc.oneof(
  fc.constantFrom(
    'display: grid; grid-template-columns: 1fr 30px auto',
    'display: flex',
    'display: flex; flex-flow: column wrap',
    'display: table',
    'display: flow-root'
  ),
  fc.constantFrom(
    'float: inline-start',
    'float: inline-end',
    'clear: both',
    'justify-content: end',
    'align-items: center',
    'flex: 1',
    'gap: 7px',
    'margin-inline-start: auto'
  ),
  fc
    .tuple(
      fc.constantFrom(
        'inline-size',
        'block-size',
        'margin-inline-start',
        'margin-block-end',
        'padding-inline-end',
        'padding-block-start'
      ),
      pixels(90)
    )
    .map(([name, size]) => `${name}: ${size}px`)
)
const {tree} = fc.letrec((tie) => ({
  tree: fc
    .tuple(
      fc.array(logicalDeclaration, {maxLength: 4}),
      fc.oneof({maxDepth: 3}, fc.constant([]), fc.array(tie('tree'), {maxLength: 3}))
    )
    .map(
      ([declarations, children]) =>
        `<div style="${declarations.join('; ')}">${children.join('')}</div>`
    )
}))

test.each([
  ['direction: rtl', ([x, y, width, height]) => [400 - x - width, y, width, height]],
  ['writing-mode: vertical-lr', ([x, y, width, height]) => [y, x, height, width]],
  ['writing-mode: vertical-rl', ([x, y, width, height]) => [400 - y - height, x, height, width]]
])('%s mirrors the boxes', (flow, mirror) => {
  const square = 'display: flow-root; width: 400px; height: 400px'
  const property = fc.property(tree, (content) => {
    const expected = layout(square, content).map((box) =>
      mirror(box).map((value) => expect.closeTo(value, 1))
    )
    expect(layout(`${square}; ${flow}`, content)).toEqual(expected)
  })
  fc.assert(property, settings)
})
