import {fromHtml} from 'hast-util-from-html'
import {expect, test} from 'vitest'
import {Engine, toSvgString} from '../src/index.js'

/** The width of a `<p>` that matches the same declarations in every document. */
function widthOf(css, {outer = '', attributes = '', width = 800} = {}) {
  const html = `<div><style>${css}</style><div style="${outer}"><p data-it ${attributes}></p></div></div>`
  const tree = fromHtml(html, {fragment: true})
  const engine = new Engine({width, boxes: true, systemFonts: false})
  const svg = toSvgString(engine.open(tree, {target: 'file', report() {}})(tree.children[0]))
  return Number(/data-it="" data-box="\S+ \S+ (\S+)/.exec(svg)[1])
}

test('a style follows the viewport of each document', () => {
  expect([200, 400].map((width) => widthOf('p {width: 50vw}', {width}))).toEqual([100, 200])
})

test('a style follows the variables and the parent of each document', () => {
  const css = 'p {width: var(--width, 10em)}'
  const outers = ['--width: 30px', '--width: 40px', 'font-size: 5px', 'font-size: 6px']
  expect(outers.map((outer) => widthOf(css, {outer}))).toEqual([30, 40, 50, 60])
  expect(outers.slice(2).map((outer) => widthOf('p {width: 10em}', {outer}))).toEqual([50, 60])
})

test('a style that inherits from the viewport follows it too', () => {
  const options = [200, 400].map((width) => ({width, outer: 'font-size: 1vw'}))
  expect(options.map((option) => widthOf('p {width: 10em}', option))).toEqual([20, 40])
})

test('equal attributes give each origin its own rank', () => {
  const attributes = 'style="width: 10px"'
  expect(widthOf('p {width: 20px}', {attributes})).toBe(10)
  expect(widthOf('p {width: 20px !important}', {attributes})).toBe(20)
})

test('a style is right after the store has been replaced', () => {
  const children = Array.from({length: 700}, (_, index) => `<i style="top: ${index}px"></i>`)
  expect(widthOf('p {width: 5em}', {attributes: `>${children.join('')}<b`})).toBe(80)
  expect(widthOf('p {width: 5em}')).toBe(80)
})
