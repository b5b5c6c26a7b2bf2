import remarkDirective from 'remark-directive'
import remarkMathDelimiters from 'remark-math-delimiters'
import {expect, test} from 'vitest'
import remarkLatticeGrid from '../src/index.js'
import {format, messagesOf, render, sketch} from './support.js'

const withMath = [remarkMathDelimiters, remarkLatticeGrid]
const math = (tex) => `<code class="language-math math-inline">${tex}</code>`
const arrow = (label) => `<lattice-arrow from="a" to="b">${label}</lattice-arrow>`

test.each([
  ['::arrow{from=a to=b}', ''],
  ['::arrow[]{from=a to=b}', ''],
  ['::arrow[a\t*b* [c](d)] {from=a to=b} ', 'a\t<em>b</em> <a href="d">c</a>'],
  ['::arrow[$[0, 1)$]{from=a to=b}', math('[0, 1)')],
  ['::arrow[\\(\\sqrt[3]{x}\\) 😀]{from=a to=b}', `${math('\\sqrt[3]{x}')} 😀`]
])('%s', (markdown, label) => {
  expect(String(render(markdown, withMath))).toBe(arrow(label))
  expect(String(render(format(markdown, withMath), withMath))).toBe(arrow(label))
})

test('passes its attributes on', () => {
  expect(String(render('::arrow{#i .c from=a to=b route=elbow to-side=top dash width=2}'))).toBe(
    '<lattice-arrow from="a" to="b" route="elbow" to-side="top" width="2" dash="" id="i" class="c"></lattice-arrow>'
  )
})

test.each([
  ['alone', [remarkLatticeGrid]],
  ['before remark-directive', [remarkLatticeGrid, remarkDirective]],
  ['after remark-directive', [remarkDirective, remarkLatticeGrid]]
])('ends a paragraph and takes no cell, %s', (_, plugins) => {
  expect(sketch(':::grid\none\n::arrow[x]{from=a to=b}\ntwo\n:::', plugins)).toBe(
    `<grid><cell><p>one</p></cell>${arrow('x')}<cell><p>two</p></cell></grid>`
  )
})

test('takes no cell when it is written as HTML', () => {
  expect(sketch(`:::grid\n${arrow('*x*')}\n:::`)).toBe(
    `<grid><p style="display: contents">${arrow('<em>x</em>')}</p></grid>`
  )
})

test.each(['::arrow', '::arrows[a]{from=b}', '::arrow keys move', '\\::arrow{from=a}'])(
  '%s is text',
  (text) => {
    const html = `<p>${text.replace('\\', '')}</p>`
    expect([String(render(text)), String(render(format(text)))]).toEqual([html, html])
  }
)

test.each([
  ['\n::arrow[ab]{form=a}', '2:13 unknown-attribute'],
  ['::arrow[ab{from=a}', '1:8 invalid-attributes'],
  ['::arrow[ab] to b', '1:13 invalid-attributes']
])('%j is reported', (markdown, message) => {
  expect(messagesOf(markdown)).toEqual([message])
})
