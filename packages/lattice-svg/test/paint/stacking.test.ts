import {describe, expect, test} from 'vitest'
import {BLUE, CLEAR, LIME, pixelsOf, RED} from './figure.js'

const box = (color: string, style = '', content = '') =>
  `<div style="width:50px;height:50px;background:${color};${style}">${content}</div>`
const PULLED_UP = 'margin-top:-50px'
const AT_ORIGIN = 'position:absolute;top:0;left:0'

describe('painting order', () => {
  test.each([
    ['a later block is above an earlier one', box('red') + box('lime', PULLED_UP)],
    ['a float is above a later block', box('lime', 'float:left') + box('red')],
    [
      'an inline block is above a float',
      box('lime', 'display:inline-block') + box('red', `float:left;margin-right:-50px`)
    ],
    [
      'a positioned box is above later content',
      box('lime', 'position:relative') + box('red', PULLED_UP)
    ],
    [
      'a higher z-index wins',
      box('lime', `${AT_ORIGIN};z-index:2`) + box('red', `${AT_ORIGIN};z-index:1`)
    ],
    ['a negative z-index is below blocks', box('lime') + box('red', `${AT_ORIGIN};z-index:-1`)],
    ['z-index needs a position', box('red', 'z-index:5') + box('lime', PULLED_UP)],
    [
      'grid items take a z-index',
      `<div style="display:grid">${box('lime', 'grid-area:1/1;z-index:1')}${box('red', 'grid-area:1/1')}</div>`
    ],
    [
      'a stacking context holds its layers in',
      box('red', `${AT_ORIGIN};z-index:0`, box('red', `${AT_ORIGIN};z-index:9`)) +
        box('lime', AT_ORIGIN)
    ],
    [
      'z-index: auto lets them out',
      box('red', AT_ORIGIN, box('lime', `${AT_ORIGIN};z-index:9`)) + box('red', AT_ORIGIN)
    ],
    [
      'a context’s background is below its negative layers',
      box('red', `${AT_ORIGIN};z-index:0`, box('lime', `${AT_ORIGIN};z-index:-1`))
    ],
    [
      'a visible child shows in a hidden parent',
      box('red', 'visibility:hidden', box('lime', 'visibility:visible'))
    ]
  ])('%s', async (_name, html) => {
    expect((await pixelsOf(html)).at(25, 25)).toEqual(LIME)
  })

  test('opacity fades a box and its children as one', async () => {
    const {at} = await pixelsOf(box('red', 'opacity:.2', box('blue')))
    expect(at(25, 25)).toEqual([0, 0, 255, 51])
  })

  test('a hidden box draws nothing', async () => {
    expect(
      (await pixelsOf(box('red', 'visibility:hidden;border:9px solid', 'MM'))).data.every(
        (byte) => byte === 0
      )
    ).toBe(true)
  })
})

describe('overflow', () => {
  const wide = (style: string) => box('blue', `width:90px;height:90px;${style}`)

  test('clips at the padding edge', async () => {
    const {at} = await pixelsOf(box('lime', 'overflow:hidden;border:5px solid red', wide('')))
    expect([at(54, 20), at(55, 20), at(60, 20)]).toEqual([BLUE, RED, CLEAR])
  })

  test('follows the corners', async () => {
    const {at} = await pixelsOf(box('none', 'overflow:hidden;border-radius:50%', wide('')))
    expect([at(4, 4), at(10, 10)]).toEqual([CLEAR, BLUE])
  })

  test('can clip one axis', async () => {
    const {at} = await pixelsOf(box('none', 'overflow-x:clip', wide('')))
    expect([at(70, 20), at(20, 70)]).toEqual([CLEAR, BLUE])
  })

  test.each([
    ['', 'absolute', BLUE],
    ['position:relative', 'absolute', CLEAR],
    ['position:relative', 'fixed', BLUE],
    ['', 'relative', CLEAR]
  ])('of a box with "%s" and a child that is %s', async (style, position, color) => {
    const html = box('none', `overflow:hidden;${style}`, wide(`position:${position}`))
    expect((await pixelsOf(html)).at(70, 20)).toEqual(color)
  })

  test('is escaped from within a translucent box too', async () => {
    const html = box(
      'none',
      'overflow:hidden',
      box('none', 'opacity:.2', wide('position:absolute'))
    )
    expect((await pixelsOf(html)).at(70, 20)).toEqual([0, 0, 255, 51])
  })
})
