import {describe, expect, test} from 'vitest'
import {toSvgString} from '../../src/export/svg.js'
import {textContent} from '../../src/markup/tree.js'
import {definitions, draw, drawAll, findAll, pixelsOf, RED, readText, svgUrl} from './figure.js'

describe('outlines', () => {
  test('define each glyph once, whatever its size and colour', () => {
    const {svg} = draw('no <big style="color:red">on</big> <small>noon</small>')
    expect(definitions(svg, 'path')).toHaveLength(2)
  })

  test('define a word that recurs, and look the same for it', async () => {
    const line = '<div style="height:20px">lattice</div>'
    const {svg} = draw(line.repeat(4))
    expect(definitions(svg, 'g')).toHaveLength(1)
    expect(findAll(svg, 'use')).toHaveLength('lattice'.length + 4)
    const firstLine = async (html: string) => (await pixelsOf(html)).data.subarray(0, 4 * 100 * 20)
    expect(await firstLine(line.repeat(4))).toEqual(await firstLine(line))
  })

  test('follow the page’s colour in a page, and are black in a file', () => {
    expect(JSON.stringify(draw('a').svg)).toContain('"fill":"currentColor"')
    expect(JSON.stringify(draw('a', {target: 'file'}).svg)).not.toContain('currentColor')
  })
})

describe('decoration', () => {
  const underlined = (content: string) =>
    pixelsOf(
      `<div style="font-size:40px;line-height:50px;color:#0000;text-decoration:underline red">${content}</div>`
    )
  // In Chromium the baseline is at y = 39, and the line covers 41 to 44.
  const UNDERLINE = 43

  test('lies where Chromium puts it', async () => {
    const {at} = await underlined('nn')
    expect([40, 41, 44, 45].map((y) => at(10, y)[3])).toEqual([0, 255, 255, 0])
  })

  test('reaches descendants in the colour of its own box', async () => {
    expect((await underlined('<p style="margin:0"><b>nn</b></p>')).at(10, UNDERLINE)).toEqual(RED)
  })

  test.each(['display:inline-block', 'float:left', 'position:absolute'])(
    'stops at %s',
    async (style) => {
      expect((await underlined(`<b style="${style}">nn</b>`)).row(UNDERLINE)).not.toContain('#')
    }
  )

  test('runs straight on beneath a superscript', async () => {
    const {row} = await underlined('n<b style="vertical-align:1px">n</b>')
    const rows = Array.from({length: 60}, (_, y) => row(y)).filter((line) => line.includes('#'))
    expect(rows).toEqual(Array(4).fill(rows[0]))
  })

  test('has a place on vertical text that is too small for metrics', () => {
    const style =
      'writing-mode:vertical-rl;font-size:.1px;letter-spacing:9px;text-decoration:underline dotted'
    expect(toSvgString(draw(`<p style="${style}">nn</p>`).svg)).not.toContain('NaN')
  })

  test('skips descenders', async () => {
    expect((await underlined('npn')).row(UNDERLINE)).toMatch(/^#+\.+#+\.+$/)
  })
})

describe('the reading layer', () => {
  test.each([
    [
      'spaces at the ends of lines',
      'one two three four five six seven',
      'one two three four five six seven\n'
    ],
    [
      'spaces between elements',
      '<b>wrapping</b> <i>between</i> <u>a</u>b',
      'wrapping between ab\n'
    ],
    [
      'no space in a broken word',
      '<p style="overflow-wrap:anywhere">Donaudampfschifffahrt</p>',
      'Donaudampfschifffahrt\n'
    ],
    [
      'no hyphen that breaking added',
      'Donau&shy;dampf&shy;schiff&shy;fahrt',
      'Donaudampfschifffahrt\n'
    ],
    ['the hyphens of the source', 'state-of-the-art-design', 'state-of-the-art-design\n'],
    [
      'transformed text',
      '<p style="text-transform:uppercase">große straße große</p>',
      'GROSSE STRASSE GROSSE\n'
    ],
    ['forced breaks and indents', '<pre>a\n  b</pre>c<br>d', 'a\n  b\nc\nd\n'],
    [
      'the source’s order, not the painting order',
      '<p style="position:relative">a</p><p>b</p>',
      'a\nb\n'
    ],
    [
      'right-to-left text in logical order',
      '<p dir="rtl" style="font-size:6px">אב cd <b>גד</b> 12 הו</p>',
      'אב cd גד 12 הו\n'
    ],
    ['markers', '<ol style="padding:0 0 0 30px"><li>a<li>b</ol>', '1. a\n2. b\n'],
    ['TeX', 'so <code class="language-math">x^2</code>, and', 'so x^2, and\n'],
    ['nothing hidden', 'a<b style="visibility:hidden">b</b>', 'a\n']
  ])('holds %s', (_name, html, expected) => {
    expect(readText(draw(html).svg)).toBe(expected)
  })

  test('has one <text> for a paragraph with a link in it', () => {
    const {svg} = draw('one two <a href="/x">three four five</a> six')
    expect(findAll(svg, 'text')).toHaveLength(1)
    expect(findAll(svg, 'a').map(textContent)).toEqual(['three four five'])
  })

  test('names images, formulas and titled elements', () => {
    const image = `<img alt="A dot" src="${svgUrl('', 'width="9" height="9"')}">`
    const {svg} = drawAll(
      `<div title="Figure">${image}<abbr title="Lift">L</abbr><code class="language-math">x</code></div>`
    )
    expect(findAll(svg, 'title').map(textContent)).toEqual(['Figure', 'A dot', 'Lift'])
    expect(toSvgString(svg)).toContain('role="img" aria-label="x"')
  })
})

describe('links', () => {
  test('keep `rel` and `target`', () => {
    const {svg} = draw(
      '<a href="https://example.com/" rel="nofollow noopener" target="_blank">a</a>'
    )
    expect(findAll(svg, 'a')[0]?.properties).toEqual({
      href: 'https://example.com/',
      rel: ['nofollow', 'noopener'],
      target: '_blank'
    })
  })

  test('cover the whole of a block', () => {
    const [link] = findAll(draw('<a href="x"><div style="height:30px"></div></a>').svg, 'a')
    expect(link?.children[0]).toMatchObject({tagName: 'rect', properties: {width: 100, height: 30}})
  })

  test('need no box', () => {
    expect(
      findAll(draw('<a href="x" style="display:contents">a</a>').svg, 'a').map(textContent)
    ).toEqual(['a'])
  })

  test.each(['javascript:x()', ' JaVa&#9;Script:x()', 'data:text/html,x', 'vbscript:x'])(
    'are refused for %s',
    (href) => {
      const {svg, problems} = draw(`\n<a href="${href}">text</a>`)
      expect(findAll(svg, 'a')).toEqual([])
      expect(readText(svg)).toBe('text\n')
      expect(problems).toMatchObject([
        {ruleId: 'unsafe-link', place: {start: {line: 2, column: 1}}}
      ])
    }
  )
})

describe('ids', () => {
  const figure = '<div id="f"><p id="top" style="overflow:hidden">a</p><a href="#top">up</a></div>'
  const idsOf = (svg: unknown) => JSON.stringify(svg).match(/"id":"[^"]*"/g) ?? []

  test('are unique when a figure stands twice, and its links stay within it', () => {
    const {figures} = drawAll(figure + figure)
    const ids = figures.flatMap(idsOf)
    expect(new Set(ids).size).toBe(ids.length)
    expect(ids).toEqual(expect.arrayContaining(['"id":"f"', '"id":"top"', '"id":"top-2"']))
    expect(figures.map((svg) => findAll(svg, 'a')[0]?.properties.href)).toEqual(['#top', '#top-2'])
  })

  test('differ between figures of separate files, and not between runs', () => {
    const other = idsOf(draw('b').svg)
    expect(idsOf(draw('a').svg).filter((id) => other.includes(id))).toEqual([])
    expect(draw('b').svg).toEqual(draw('b').svg)
  })
})

describe('real text', () => {
  test('names the font, and is the only copy of the text', () => {
    const {svg} = draw('one <b>two</b> three four <code class="language-math">x</code>', {
      text: 'system'
    })
    expect(textContent(svg)).toBe('one two three four x\n')
    expect(findAll(svg, 'text')[1]?.properties).toMatchObject({
      fontFamily: "'Inter',sans-serif",
      fontWeight: 700
    })
    expect(findAll(svg, 'style')).toEqual([])
  })
})
