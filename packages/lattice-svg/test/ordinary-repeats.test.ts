// What real documents repeat must not run into the budget.
import {fromHtml} from 'hast-util-from-html'
import {selectAll} from 'hast-util-select'
import {expect, test} from 'vitest'
import {Engine} from '../src/index.js'

const repeat = (count, part) => Array.from({length: count}, (_, index) => part(index)).join('')
const svgOf = (content) =>
  new TextEncoder().encode(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${content}</svg>`
  )

const SHAPES = repeat(4, (index) => `<path d="M${index} 1l3 4 5 1z"/>`)
const images = {
  logo: svgOf(`<metadata>${'A'.repeat(40_000)}</metadata>${SHAPES}`),
  sprite: svgOf(`${repeat(300, (id) => `<symbol id="i${id}">${SHAPES}</symbol>`)}<use href="#i3"/>`)
}
const SHADOWS = [1, 2, 4, 8].map((size) => `0 ${size}px ${size}px #0001`).join()

test.each([
  ['a logo with much metadata in each figure', repeat(40, () => '<main><img src=logo></main>')],
  ['one symbol of a sprite in each figure', repeat(150, () => '<main><img src=sprite></main>')],
  [
    'a sprite at many sizes',
    `<main>${repeat(150, (size) => `<img src=sprite width=${16 + size}>`)}`
  ],
  [
    'layered shadows on pseudo-elements',
    `<style>p, p::before, p::after {content: ""; display: block; height: 8px; border-radius: 8px;
      box-shadow: ${SHADOWS}}</style><main>${'<p></p>'.repeat(1500)}`
  ]
])('%s is drawn whole', (_, html) => {
  const tree = fromHtml(html, {fragment: true})
  const reasons = []
  const draw = new Engine({images}).open(tree, {report: ({reason}) => reasons.push(reason)})
  for (const figure of selectAll('main', tree)) draw(figure)
  expect(reasons).toEqual([])
})
