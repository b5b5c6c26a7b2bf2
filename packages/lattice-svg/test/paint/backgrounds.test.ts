import type {Element} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {describe, expect, test} from 'vitest'
import {Engine} from '../../src/hosted.js'
import {
  BLUE,
  CLEAR,
  dataUrl,
  definitions,
  draw,
  findAll,
  flag,
  LIME,
  pixelsOf,
  RED,
  readText,
  svgUrl
} from './figure.js'
import {expectNear} from './near.js'

const SOLID = 'linear-gradient(red, red)'
const HALVES = 'linear-gradient(90deg, red 50%, blue 0)'
const FLAG = `url(${dataUrl(await flag().png().toBuffer())})`

const box = (style: string, content = '') =>
  `<div style="box-sizing:border-box;height:100px;${style}">${content}</div>`

/** The pixels that are at least half covered, as left, top, right and bottom. */
async function paintedBounds(content: string) {
  const {row} = await pixelsOf(content)
  const rows = Array.from({length: 100}, (_, y) => row(y))
  const [top, bottom] = [rows.findIndex(isPainted), rows.findLastIndex(isPainted) + 1]
  return [rows[top]?.indexOf('#'), top, (rows[top]?.lastIndexOf('#') ?? 0) + 1, bottom]
}

const isPainted = (row: string) => row.includes('#')

describe('an image of 40 by 20', () => {
  test.each([
    ['0 0', [0, 0, 40, 20]],
    ['center', [30, 40, 70, 60]],
    ['right 10px bottom 25%', [50, 60, 90, 80]],
    ['top 5px right', [60, 5, 100, 25]],
    ['0 0 / 20px', [0, 0, 20, 10]],
    ['0 0 / auto 30%', [0, 0, 60, 30]],
    ['bottom / contain', [0, 50, 100, 100]],
    ['-150px 0 / cover', [0, 0, 50, 100]]
  ])('at %s covers %j', async (placement, bounds) => {
    expect(await paintedBounds(box(`background:${FLAG} ${placement} no-repeat`))).toEqual(bounds)
  })

  test('is half as large at twice the resolution', async () => {
    const style = `background:image-set('missing.png' 1x, ${FLAG} 2x) no-repeat`
    expect(await paintedBounds(box(style))).toEqual([0, 0, 20, 10])
  })

  test('is embedded once, however often it shows', () => {
    const {svg} = draw(box(`background:${FLAG}, ${FLAG} 0 0 / 9px`, box(`background:${FLAG}`)))
    expect(findAll(svg, 'image')).toHaveLength(1)
  })

  test('stands for a list’s marker, on the baseline and 7 pixels before the item', async () => {
    const list = `<ul style="margin:0;padding-left:60px;list-style:${FLAG}"><li></ul>`
    expect(await paintedBounds(list)).toEqual([13, 0, 53, 20])
  })
})

test('an SVG with only a ratio is contained, and stays vector', async () => {
  const url = svgUrl('<rect width="2" height="1"/>', 'viewBox="0 0 2 1"')
  const content = box(`background:url('${url}') no-repeat`)
  expect(await paintedBounds(content)).toEqual([0, 0, 100, 50])
  expect(findAll(draw(content).svg, 'image')).toEqual([])
})

test.each([
  ['0 0 / 6px repeat', '###...###...###...##'],
  ['-1px 0 / 6px repeat-x', '##...###...###...###'],
  ['8px 0 / 6px repeat-y', '........###.........'],
  ['0 0 / 6px space', '###....###....###...'],
  ['right / 12px space', '........######......'],
  ['0 0 / 9px round', '#####.....#####.....']
])('tiles at %s', async (placement, expected) => {
  const image = 'linear-gradient(90deg, red 50%, #0000 0)'
  const {row} = await pixelsOf(box(`width:20px;background:${image} ${placement}`))
  expect(row(0, 20)).toBe(expected)
})

test.each([
  ['no-repeat', 4],
  ['no-repeat border-box', 0],
  ['no-repeat content-box', 10],
  ['no-repeat border-box content-box', 10],
  ['repeat content-box border-box', 0]
])('a layer with %s starts at %d', async (rest, start) => {
  const style = `border:4px solid #0000;padding:6px;background:${SOLID} ${rest}`
  expect(await paintedBounds(box(style))).toEqual([start, start, 100 - start, 100 - start])
})

test('the first layer is on top, and short lists repeat', async () => {
  const images = ['red', 'blue', 'red'].map((color) => `linear-gradient(${color} 0 0)`)
  const style = `background:lime no-repeat;background-image:${images};
    background-size:20px,40px;background-position-x:0,0,100%`
  const {at} = await pixelsOf(box(style))
  expect([10, 30, 70, 90].map((x) => at(x, 50))).toEqual([RED, BLUE, LIME, RED])
})

test('a missing image is reported at its element, and the other layers show', async () => {
  const {svg, problems} = draw(`\n  ${box('background:url(missing.png), lime')}`)
  expect(problems).toMatchObject([
    {
      ruleId: 'missing-image',
      reason: expect.stringContaining('`missing.png`'),
      place: {start: {line: 2, column: 3}}
    }
  ])
  expect((await pixelsOf(svg)).at(50, 50)).toEqual(LIME)
})

test.each([
  ['ltr', [RED, BLUE]],
  ['rtl', [BLUE, RED]]
])('an inline box’s image runs on across lines in %s', async (direction, colors) => {
  const word = '<i style="display:inline-block;width:100px"></i>'
  const span = `<span style="background:${HALVES}">${word} ${word}</span>`
  const {at} = await pixelsOf(`<div dir=${direction} style="line-height:20px">${span}</div>`)
  expect([at(25, 10), at(75, 30)]).toEqual(colors)
})

test('a row’s image spans its cells, and leaves out the gaps', async () => {
  const cell = '<td style="padding:10px">'
  const table = `<table style="border-spacing:10px"><tr style="background:${HALVES}">${cell}${cell}`
  const {at} = await pixelsOf(`${table}</table>`)
  expect([at(28, 20), at(35, 20), at(42, 20)]).toEqual([RED, CLEAR, BLUE])
})

describe('the canvas', () => {
  function pageOf(html: string) {
    const tree = fromHtml(html)
    const root = tree.children.find(({type}) => type === 'element') as Element
    return pixelsOf(new Engine({width: 100}).open(tree, {report() {}})(root) as Element)
  }

  test.each(['#ff000080', 'linear-gradient(#ff000080 0 0)'])(
    'takes the body’s %s, which the body does not paint again',
    async (background) => {
      const {at} = await pageOf(`<body style="height:20px;background:${background}">`)
      expectNear(at(1, 1), [255, 0, 0, 128])
      expectNear(at(50, 18), [255, 0, 0, 128])
    }
  )

  test('places the body’s image against the root', async () => {
    const {at} = await pageOf(`<body style="margin:0 0 0 60px;height:20px;background:${HALVES}">`)
    expect([at(45, 10), at(55, 10)]).toEqual([RED, BLUE])
  })

  test('leaves the body its background when the root has an image', async () => {
    const {at} = await pageOf(
      `<html style="background:${SOLID}"><body style="height:20px;background:blue">`
    )
    expect([at(1, 1), at(50, 18)]).toEqual([RED, BLUE])
  })
})

describe('background-clip: text', () => {
  test.each([
    ['glyphs', 'Hoho', 'clipPath'],
    ['an underline', '<u>Ho</u>', 'mask'],
    ['a formula', '<span class="math-inline">x^2</span>', 'mask']
  ])('shows the background in %s alone', async (_name, content, tagName) => {
    const clipped = draw(box(`font-size:30px;color:#0000;background:${SOLID} text`, content))
    const [ours, plain] = await Promise.all([
      pixelsOf(clipped.svg),
      pixelsOf(box('font-size:30px;color:red', content))
    ])
    const alphas = ({data}) => data.filter((_, index) => index % 4 === 3)
    expect(alphas(plain).filter((alpha) => alpha === 255).length).toBeGreaterThan(30)
    expectNear([...alphas(ours)], [...alphas(plain)], 64)
    expect(definitions(clipped.svg, tagName)).toHaveLength(1)
  })

  test('shows through text that -webkit-text-fill-color clears, which stays text', async () => {
    const style = `font-size:90px;background:${SOLID};-webkit-background-clip:text;
      -webkit-text-fill-color:transparent`
    const {svg} = draw(box(style, 'I'))
    const {at, row} = await pixelsOf(svg)
    expect(at(row(50).indexOf('#') + 2, 50)).toEqual(RED)
    expect(readText(svg).trim()).toBe('I')
  })
})
