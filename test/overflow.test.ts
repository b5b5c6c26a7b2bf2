import {fromHtml} from 'hast-util-from-html'
import rehypeLatticeGrid from 'rehype-lattice-grid'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'

const draw = rehypeLatticeGrid()
const LONG = 'word '.repeat(20)
const BOX = 'height: 20px; background: red'

function messagesOf(content: string, style = '') {
  const file = new VFile(`<div data-lattice style="width: 100px; ${style}">\n${content}</div>`)
  draw(fromHtml(file, {fragment: true}), file)
  return file.messages
}

test.each([
  [
    `<div style="${BOX}; width: 130px"></div>`,
    '',
    '`<div>` overflows the picture by up to 30px at the right'
  ],
  [`<div style="${BOX}; margin-left: -7px"></div>`, '', 'by up to 7px at the left'],
  [`<div style="${BOX}"></div>`, 'height: 5px', 'by up to 15px at the bottom'],
  [`<div style="${BOX}; transform: translateY(-4px)"></div>`, '', 'by up to 4px at the top'],
  [`<div style="${BOX}; width: 130px; overflow: hidden"></div>`, '', 'by up to 30px at the right'],
  [`<pre>${LONG}\n${LONG}</pre>`, '', 'Text overflows the picture'],
  [`<p style="${BOX}; width: 110px">\n<p style="${BOX}; width: 150px">`, '', 'by up to 50px'],
  [`<pre dir="rtl">${LONG}</pre>`, '', 'at the left'],
  [`<pre>${LONG}</pre>`, 'overflow-y: clip', 'at the right'],
  [`<table><tr>${'<td>word'.repeat(9)}</table>`, '', 'Text overflows the picture'],
  [`<pre style="overflow-x: auto">${LONG}</pre>`, '', 'its `<pre>`, which cannot scroll'],
  [`<pre style="overflow-x: auto">${LONG}</pre>`, 'overflow: hidden', 'its `<pre>`']
])('%s in `%s` gives one warning', (content, style, reason) => {
  expect(messagesOf(content, style)).toMatchObject([
    {ruleId: 'content-overflow', line: 2, reason: expect.stringContaining(reason)}
  ])
})

test.each([
  [`<pre>${LONG}</pre>`, 'overflow: hidden'],
  [`<pre style="overflow: clip">${LONG}</pre>`, ''],
  [`<pre style="overflow: hidden; text-overflow: ellipsis">${LONG}</pre>`, ''],
  [`<pre style="visibility: hidden">${LONG}</pre>`, ''],
  [`<pre style="clip-path: inset(0)">${LONG}</pre>`, ''],
  [`<div style="white-space: pre-wrap">word${' '.repeat(60)}word</div>`, ''],
  ['<div style="line-height: 0.9; font-size: 60px">Ag</div>', ''],
  ['<div style="width: 300px">word</div>', ''],
  ['<div style="position: absolute; left: -9999px">word</div>', ''],
  [`<div style="${BOX}; box-shadow: 0 0 20px"></div>`, '']
])('%s in `%s` gives none', (content, style) => {
  expect(messagesOf(content, style)).toEqual([])
})
