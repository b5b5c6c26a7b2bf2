import {symlinkSync} from 'node:fs'
import latticeMarkdown from 'lattice-markdown'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {folderWith} from '../packages/lattice-markdown/test/support.js'

const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="#123456"/></svg>'

test.each([
  ['../img/a.svg', undefined, 'set `baseFolder`'],
  ['../img/a.svg', 'site', undefined],
  ['own.svg', 'site', undefined],
  ['own.svg', 'site/img', undefined],
  ['img/a.svg', 'site', 'no such file'],
  ['../../outside.svg', 'site', 'lies outside'],
  ['../link.svg', 'site', 'lies outside']
])('`%s` with the base folder %s', (reference, baseFolder, failure) => {
  const {path} = folderWith({
    'site/img/a.svg': SQUARE,
    'site/docs/own.svg': SQUARE,
    'outside.svg': SQUARE
  })
  symlinkSync('../outside.svg', path('site/link.svg'))
  const file = unified()
    .use(latticeMarkdown, {document: true, baseFolder})
    .processSync({cwd: path('.'), path: 'site/docs/a.md', value: `![](${reference})`})
  expect(file.messages.map(({reason}) => reason)).toEqual(
    failure ? [expect.stringContaining(failure)] : []
  )
  expect(String(file).includes('#123456')).toBe(!failure)
})
