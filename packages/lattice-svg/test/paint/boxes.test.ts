import type {Element} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {describe, expect, test} from 'vitest'
import {Engine} from '../../src/hosted.js'
import {BLACK, BLUE, CLEAR, draw, findAll, LIME, pixelsOf, RED} from './figure.js'

const box = (style: string) =>
  `<div style="box-sizing:border-box;width:60px;height:60px;${style}"></div>`

describe('backgrounds', () => {
  test.each([
    ['border-box', '#'.repeat(12)],
    ['padding-box', `....${'#'.repeat(8)}`],
    ['content-box', `${'.'.repeat(10)}##`]
  ])('are clipped to the %s', async (edge, expected) => {
    const style = `background:red;border:4px solid transparent;padding:6px;background-clip:${edge}`
    expect((await pixelsOf(box(style))).row(30, 12)).toBe(expected)
  })

  test('have each edge on the nearest pixel', async () => {
    const {at} = await pixelsOf(box('background:red;margin-left:1.4px;width:2.2px'))
    expect([0, 1, 3, 4].map((x) => at(x, 5))).toEqual([CLEAR, RED, RED, CLEAR])
  })

  test('have radii that shrink together until they fit', () => {
    const [shape] = findAll(
      draw(box('background:red;height:20px;border-radius:80px/40px')).svg,
      'rect'
    )
    expect(shape?.properties).toMatchObject({rx: 20, ry: 10})
  })
})

test('the body’s background fills the whole picture', async () => {
  const tree = fromHtml('<body style="background:red;height:20px">')
  const svg = new Engine({width: 50}).open(tree, {report() {}})(tree.children[0] as Element)
  expect((await pixelsOf(svg as Element)).at(1, 1)).toEqual(RED)
})

describe('borders', () => {
  test('meet in mitres', async () => {
    const {at} = await pixelsOf(box('border:20px solid;border-color:red lime blue black'))
    expect([at(12, 5), at(5, 12), at(55, 12), at(12, 55), at(30, 30)]).toEqual([
      RED,
      BLACK,
      LIME,
      BLUE,
      CLEAR
    ])
  })

  test('meet in mitres on a curve', async () => {
    const {at} = await pixelsOf(
      box('border:10px solid;border-color:red lime blue black;border-radius:50%')
    )
    expect([at(14, 10), at(10, 14), at(3, 3), at(20, 20)]).toEqual([RED, BLACK, CLEAR, CLEAR])
  })

  test('do not darken a translucent corner', async () => {
    const {at} = await pixelsOf(box('border:solid #0003;border-width:10px 0 0 20px'))
    expect([at(10, 5), at(40, 5)]).toEqual([
      [0, 0, 0, 51],
      [0, 0, 0, 51]
    ])
  })

  // The patterns are read from Chromium's pixels.
  test.each([
    ['border-left:8px double', '###..###.'],
    ['border-left:2px double', '##.'],
    ['border-top:4px dashed;width:32px', '########....########....########.'],
    ['border-top:1px dashed;width:13px', '###..###..###.'],
    ['border-top:2px dotted;width:14px', '##..##..##..##.']
  ])('%s', async (style, expected) => {
    expect((await pixelsOf(box(style))).row(0, expected.length)).toBe(expected)
  })

  test('are shaded for a relief', async () => {
    const {at} = await pixelsOf(box('border:10px inset'))
    expect([at(30, 5), at(30, 55)]).toEqual([
      [154, 154, 154, 255],
      [238, 238, 238, 255]
    ])
  })

  test('are open where a line cuts an inline box', async () => {
    const word = '<i style="display:inline-block;width:60px"></i>'
    const span = `<span style="border:4px solid red;background:blue">${word} ${word}</span>`
    const {at} = await pixelsOf(`<div style="line-height:40px">${span}</div>`)
    expect([at(1, 20), at(62, 20), at(1, 60), at(62, 60)]).toEqual([RED, BLUE, BLUE, RED])
  })
})

describe('tables', () => {
  const cell = (style = '') => `<td style="width:20px;height:20px;padding:0;${style}"></td>`

  test('show a row’s background only under its cells', async () => {
    const {row} = await pixelsOf(
      `<table style="border-spacing:4px"><tr style="background:red">${cell()}${cell()}</table>`
    )
    expect(row(10, 52)).toBe(`....${'#'.repeat(20)}....${'#'.repeat(20)}....`)
  })

  test('draw a collapsed border once, above the cells’ backgrounds', async () => {
    const cells =
      cell('background:blue;border-right:6px solid red') +
      cell('background:lime;border-left:2px solid')
    const {at} = await pixelsOf(`<table style="border-collapse:collapse"><tr>${cells}</table>`)
    expect([19, 20, 25, 26].map((x) => at(x, 10))).toEqual([BLUE, RED, RED, LIME])
  })
})

describe('the option `boxes`', () => {
  const boxesOf = (html: string) =>
    findAll(draw(html, {boxes: true}).svg, 'rect')
      .filter(({properties}) => properties.dataBox)
      .map(({properties}) => [properties.dataN, properties.dataBox])

  test('describes the root and invisible elements, unrounded, and no others', () => {
    const hidden = '<p data-n="a" style="visibility:hidden;margin:1.5px;height:2px"></p>'
    const boxless =
      '<p data-n="b" style="display:none"></p><p data-n="c" style="display:contents"></p>'
    const generated = '<style>p::before{content:"";display:block}</style>'
    expect(boxesOf(hidden + boxless + generated)).toEqual([
      [undefined, '0 0 100 100'],
      ['a', '1.5 1.5 97 2']
    ])
  })

  test('gives an inline element the bounds of its fragments that are not empty', () => {
    const word = (width: number) => `<i style="display:inline-block;width:${width}px"></i>`
    const html = `<div style="line-height:20px">${word(30)}<b data-n="a"><br>${word(70)} ${word(50)}</b></div>`
    expect(boxesOf(html).filter(([name]) => name === 'a')).toEqual([['a', '0 20 70 40']])
  })
})
