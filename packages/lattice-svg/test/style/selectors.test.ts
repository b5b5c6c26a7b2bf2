import {expect, test} from 'vitest'
import {element, root, setUp} from './helpers.js'

const LIST = `<ul id=u lang=de-AT>
  <li id=a class="k 1x" data-word="one two"></li>
  <li id=b class=k dir=auto>שלום</li>
  <li id=c><b id=d></b><i id=e></i><i id=f></i></li>
  <li id=g class=k lang=en><a id=h href=#></a><input id=i type=checkbox checked disabled></li>
</ul>`

function select(selector) {
  const {resolver, elements} = setUp(LIST, {css: [`${selector} {order: 1}`]})
  const matching = elements.filter((each) => resolver.styleOf(each).order === 1)
  return matching.map(({properties}) => properties.id).join('')
}

test.each([
  ['LI.k', 'abg'],
  ['.K', ''],
  ['.\\31 x', 'a'],
  ['*|b', 'd'],
  ['ul > * > i', 'ef'],
  ['#a + *', 'b'],
  ['#a ~ .k', 'bg'],
  ['ul b ~ i + i', 'f'],
  ['[data-word~=two]', 'a'],
  ['[data-word^=ONE i]', 'a'],
  ['[class="k 1x"]', 'a'],
  ['[type=CHECKBOX]', 'i'],
  ['li:nth-child(odd)', 'ac'],
  ['li:nth-last-child(-n + 2)', 'cg'],
  [':nth-child(3 of .k)', 'g'],
  ['i:nth-of-type(2)', 'f'],
  ['#c :only-of-type', 'd'],
  ['li:empty', 'a'],
  [':is(b, a)', 'dh'],
  [':is(:nope, b)', 'd'],
  ['li:not(.k, #u)', 'c'],
  [':has(> b + i)', 'c'],
  [':has(li i)', 'u'],
  ['li:has(~ #c)', 'ab'],
  [':has(+ li > a)', 'c'],
  [':has(> ul)', ''],
  [':root > body > *', 'u'],
  ['li:lang(de)', 'abc'],
  [':dir(rtl)', 'b'],
  [':any-link', 'h'],
  [':checked:disabled', 'i'],
  ['a:hover, a:visited, a:focus', ''],
  ['a:not(:hover)', 'h'],
  ['a, a::selection', 'h'],
  ['a, a:nope', ''],
  ['a, #1', ''],
  ['a,', ''],
  ['> a', '']
])('%s', (selector, ids) => {
  expect(select(selector)).toBe(ids)
})

test.each([
  [':where(#x) {order: 1} p {order: 2}'],
  [':is(p, #none) {order: 2} .a.a {order: 1}'],
  [':not(#none) {order: 2} .a.a {order: 1}'],
  [':nth-child(1 of .a) {order: 2} p.a {order: 1}'],
  ['#none, div {p {order: 2}} .a.a {order: 1}']
])('specificity: %s', (css) => {
  expect(setUp('<div><p id=x class=a>', {css: [css]}).style().order).toBe(2)
})

test('50,000 siblings', () => {
  const items = Array.from({length: 50_000}, () => element('li'))
  const css = ['li:nth-last-of-type(5n) {order: 1} h1 ~ li ~ li, li:has(~ h1) {order: 2}']
  const {resolver} = setUp(root(element('ul', {}, items)), {css})
  expect(items.filter((item) => resolver.styleOf(item).order === 1)).toHaveLength(10_000)
})

test('nested rules that each use their parent twice', () => {
  const css = [`p {${'&& {'.repeat(50)} order: 1`]
  expect(setUp('<p id=x>', {css}).style().order).toBe(1)
})
