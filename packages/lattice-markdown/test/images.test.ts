import {unified} from 'unified'
import {expect, test} from 'vitest'
import latticeMarkdown from '../src/index.js'

test('an image can be given as bytes', () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="4" fill="#123456"/></svg>'
  const images = {'dot.svg': Buffer.from(svg)}
  const file = unified()
    .use(latticeMarkdown, {document: true, images})
    .processSync('![Dot](dot.svg)')
  expect(file.messages).toEqual([])
  expect(String(file)).toContain('#123456')
})
