// Files as editors save them give the clean file's picture.
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import latticeMarkdown from '../src/index.js'
import {folderWith, readSvg} from './support.js'

const MARKDOWN = `---
title: Café
---
> [!NOTE]
> Naïve $x^2$

::::grid{columns=2}
Één

<span style="color: red">Two</span>
::::

~~~js
let é = 1
let b = 2
~~~
`
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

describe('the preset', () => {
  const processor = unified().use(latticeMarkdown, {document: true})

  test.each([
    ['UTF-8 bytes', Buffer.from(MARKDOWN)],
    ['a mark in bytes', Buffer.from(`\ufeff${MARKDOWN}`)],
    ['a mark in text', `\ufeff${MARKDOWN}`],
    ['UTF-16LE', utf16(MARKDOWN)],
    ['UTF-16BE', new Uint8Array(utf16(MARKDOWN).swap16())],
    ['CRLF', MARKDOWN.replaceAll('\n', '\r\n')],
    ['CR', MARKDOWN.replaceAll('\n', '\r')],
    ['no last newline', MARKDOWN.trimEnd()],
    ['upper-case tags and CSS', MARKDOWN.replace(/<.*?>/g, (tag) => tag.toUpperCase())]
  ])('reads %s', (_name, value) => {
    const {value: clean} = processor.processSync(MARKDOWN)
    expect(processor.processSync(value)).toMatchObject({value: clean, messages: []})
  })

  test('reads decomposed accents', () => {
    const draw = (text) => String(processor.processSync(text)).normalize()
    expect(draw(MARKDOWN.normalize('NFD'))).toBe(draw(MARKDOWN))
  })

  test('draws an empty file', () => {
    expect(readSvg(String(processor.processSync(Buffer.alloc(0))))).toMatchObject({
      width: 800,
      text: ''
    })
  })

  test('refuses a legacy code page', () => {
    const legacy = {line: 2, column: 11, reason: expect.stringContaining('legacy code page')}
    expect(() => processor.processSync(Buffer.from(MARKDOWN, 'latin1'))).toThrow(
      expect.objectContaining(legacy)
    )
  })
})

describe('a style sheet of the command', () => {
  const CSS = 'p::after { content: "é" }'
  const draw = (css) => folderWith({'é b.css': css}).runHere(['-', '--css', 'é b.css'], 'Caf')

  test.each([
    ['a mark', `\ufeff${CSS}`],
    ['UTF-16', utf16(CSS)],
    ['`@charset`', Buffer.from(`@charset "windows-1252";\r\n${CSS}`, 'latin1')]
  ])('may have %s', async (_name, css) => {
    const {stdout, stderr} = await draw(css)
    expect([readSvg(stdout).text, stderr]).toEqual(['Café', ''])
  })

  test('is refused in a code page that it does not name', async () => {
    const {stderr} = await draw(Buffer.from(CSS, 'latin1'))
    expect(stderr).toMatch(/é b\.css:1:22.*legacy code page.*`@charset`/)
  })
})
