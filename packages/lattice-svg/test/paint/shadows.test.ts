import {describe, expect, test} from 'vitest'
import {BLUE, CLEAR, definitions, draw, findAll, LIME, pixelsOf, RED, readText} from './figure.js'
import {expectNear} from './near.js'

/** From 30 to 70 in both axes. */
const box = (shadow: string, rest = '') =>
  `<div style="margin:30px;width:40px;height:40px;box-shadow:${shadow};${rest}"></div>`

/** The share of a Gaussian of the given deviation that falls between two distances. */
function gaussianShare(from: number, to: number, deviation: number) {
  let sum = 0
  for (let x = from + 0.005; x < to; x += 0.01) sum += Math.exp(-(x ** 2) / (2 * deviation ** 2))
  return (sum * 0.01) / (deviation * Math.sqrt(2 * Math.PI))
}

describe('a box shadow', () => {
  test('is moved and spread, and does not show through its box', async () => {
    const {row} = await pixelsOf(box('5px 0 0 10px red'))
    const runs = (...lengths) =>
      lengths.map((count, index) => '.#'[index % 2].repeat(count)).join('')
    expect(row(50)).toBe(runs(25, 5, 40, 15, 15))
    expect(row(20)).toBe(runs(25, 60, 15))
  })

  test('lies above those after it, and has the text’s colour by default', async () => {
    const {at} = await pixelsOf(box('0 0 0 5px, blue 0 0 0 10px', 'color:red'))
    expect([at(27, 50), at(22, 50), at(17, 50)]).toEqual([RED, BLUE, CLEAR])
  })

  test('when inset, lies within the border and above the background', async () => {
    const style = 'box-sizing:border-box;border:5px solid #0000;background:lime'
    const {at} = await pixelsOf(box('inset 4px 0 0 2px red', style))
    expect([32, 40, 42, 64].map((x) => at(x, 50))).toEqual([LIME, RED, LIME, LIME])
  })

  test.each([
    ['20px', 10, 30],
    ['10px', -4, 6],
    // 5 + 10 × (1 − 0.5³ × (1 − 0.25³))
    ['5px', 10, 13.77],
    ['0', 10, undefined]
  ])('with a radius of %s and a spread of %d has the radius %d', (radius, spread, expected) => {
    const {svg} = draw(box(`9px 0 0 ${spread}px red`, `border-radius:${radius}`))
    const shadow = findAll(svg, 'rect').find(({properties}) => properties.fill === '#ff0000')
    expect(shadow?.properties.rx).toBe(expected)
  })

  test('is open where a line cuts its box', async () => {
    const word = '<i style="display:inline-block;width:60px"></i>'
    const span = `<span style="box-shadow:0 0 0 4px red">${word} ${word}</span>`
    const {at} = await pixelsOf(`<div style="margin-left:10px;line-height:40px">${span}</div>`)
    expect([at(8, 20), at(72, 20), at(8, 60), at(72, 60)]).toEqual([RED, CLEAR, CLEAR, RED])
  })
})

describe('a blurred box shadow', () => {
  test.each([
    [4, 40, false],
    [16, 40, false],
    [20, 8, false],
    [10, 40, true],
    [30, 40, true]
  ])(
    'of %dpx on a height of %d is a Gaussian of half that (inset: %s)',
    async (blur, height, isInset) => {
      // The box of an outer shadow stands aside, so that all of the shadow shows.
      const shadow = isInset ? `inset 0 0 ${blur}px` : `200px 0 ${blur}px`
      const {svg} = draw(box(shadow, `height:${height}px;margin-left:${isInset ? 30 : -170}px`))
      const {at} = await pixelsOf(svg)
      const share = (position: number, size: number) =>
        gaussianShare(29.5 - position, 29.5 + size - position, blur / 2)
      const positions = Array.from(
        {length: isInset ? 14 : 33},
        (_, step) => (isInset ? 30 : 0) + 3 * step
      )
      const rows = positions.map((y) => share(y, height))
      for (const x of positions) {
        const column = share(x, 40)
        const expected = rows.map((row) => 255 * (isInset ? 1 - row * column : row * column))
        expectNear(
          positions.map((y) => at(x, y)[3]),
          expected,
          13
        )
      }
      expect(findAll(svg, 'filter')).toEqual([])
    }
  )

  test('is defined once for boxes of one size', () => {
    const card = '<div style="height:20px;border-radius:6px;box-shadow:0 2px 6px #0004"></div>'
    const counts = [1, 4].map((count) => definitions(draw(card.repeat(count)).svg, 'g').length)
    expect(counts).toEqual([1, 1])
  })

  test('of an ellipse takes a filter that ends at three deviations', () => {
    const {svg} = draw(box('0 5px 4px', 'height:20px;border-radius:50%'))
    expect(findAll(svg, 'filter')).toMatchObject([
      {
        properties: {x: 24, y: 29, width: 52, height: 32},
        children: [{properties: {stdDeviation: 2}}]
      }
    ])
  })
})

describe('a text shadow', () => {
  test.each([
    ['text', 'Ho'],
    ['an underline', '<u>&nbsp;&nbsp;&nbsp;</u>'],
    ['a formula', '<span class="math-inline">\\frac{a}{b}</span>']
  ])('is a moved copy of %s, even when that is transparent', async (_name, content) => {
    const [shadow, moved] = await Promise.all([
      pixelsOf(`<div style="color:#0000;text-shadow:20px 30px red">${content}</div>`),
      pixelsOf(`<div style="color:red;margin:30px 20px">${content}</div>`)
    ])
    expect(moved.data.some(Boolean)).toBe(true)
    expectNear([...shadow.data], [...moved.data], 2)
  })

  test('has one colour under a formula of several', async () => {
    const formula = '<span class="math-inline">\\color{blue}{x}+\\color{green}{y}</span>'
    const {data} = await pixelsOf(
      `<div style="margin-top:-50px;text-shadow:0 60px red">${formula}</div>`
    )
    const hasChannel = (channel: number) =>
      data.some((value, index) => index % 4 === channel && value)
    expect([0, 1, 2].map(hasChannel)).toEqual([true, false, false])
  })

  test('leaves a formula its anchor and its link', () => {
    const tex = 'a\\tag{1}\\label{a}\\eqref{a}'
    const marks = (style: string) => {
      const {svg} = draw(`<p class="math-display" style="${style}">${tex}</p>`)
      const ids = JSON.stringify(svg).match(/"id":"mjx[^"]*"/g)
      return {ids, links: findAll(svg, 'a').length}
    }
    expect(marks('').ids).toHaveLength(1)
    expect(marks('text-shadow:1px 1px 2px red')).toEqual(marks(''))
  })

  test.each(['outline', 'system'] as const)('adds nothing to read with text: %s', (text) => {
    const {svg} = draw('<div style="text-shadow:1px 1px 4px red, 2px 2px">once</div>', {text})
    expect(readText(svg).trim()).toBe('once')
    expect(findAll(svg, 'feGaussianBlur')).toMatchObject([{properties: {stdDeviation: 2}}])
  })
})

test.each([
  'box-shadow: 1px',
  'box-shadow: 1px 1px -1px',
  'box-shadow: 1px red 1px',
  'box-shadow: none, 1px 1px',
  'box-shadow: 1px 10%',
  'text-shadow: 1px 1px 1px 1px',
  'text-shadow: inset 1px 1px'
])('%s is reported', (style) => {
  expect(draw(`<p style="${style}"></p>`).problems).toMatchObject([{ruleId: 'invalid-value'}])
})
