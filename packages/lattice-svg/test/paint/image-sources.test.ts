import sharp from 'sharp'
import {describe, expect, test} from 'vitest'
import {toSvgString} from '../../src/export/svg.js'
import {
  BLUE,
  dataUrl,
  definitions,
  draw,
  findAll,
  flag,
  LIME,
  pixelsOf,
  RED,
  svgUrl
} from './figure.js'

const FORMATS = ['png', 'jpeg', 'gif', 'webp', 'avif']

const image = (source, style = '') => `<img src="${source}" style="display:block;${style}">`
const typesIn = (svg) =>
  definitions(svg, 'image').map(({properties}) => properties.href.split(';')[0])

describe('damaged images', () => {
  test.each(FORMATS)(
    'a %s is reported when it is cut short, and the rest is drawn',
    async (format) => {
      const bytes = await flag().toFormat(format).toBuffer()
      expect(draw(image(dataUrl(bytes))).problems).toEqual([])
      expect(draw(image(dataUrl(Buffer.concat([bytes, Buffer.from('tail')])))).problems).toEqual([])

      const after = '<div style="height:9px;background:#0f0"></div>'
      const {svg, problems} = draw(image(dataUrl(bytes.subarray(0, -8))) + after)
      expect(problems).toMatchObject([
        {
          ruleId: 'missing-image',
          reason: expect.stringContaining('ends early'),
          place: {start: {line: 1}}
        }
      ])
      expect((await pixelsOf(svg)).at(5, 5)).toEqual(LIME)
    }
  )

  test('a PNG with a changed byte is reported', async () => {
    const bytes = await flag().png().toBuffer()
    bytes[bytes.indexOf('IDAT') + 9] ^= 1
    expect(draw(image(dataUrl(bytes))).problems[0].reason).toContain('checksum')
  })

  test('a WebP that cannot be decoded is reported', async () => {
    const bytes = await flag().webp({lossless: true}).toBuffer()
    expect(draw(image(dataUrl(bytes.fill(0xff, 26)))).problems).toMatchObject([
      {ruleId: 'missing-image', reason: expect.stringContaining('it is damaged')}
    ])
  })
})

describe('transcoding', () => {
  test.each(['webp', 'avif'])('%s becomes PNG, unless that is switched off', async (format) => {
    const url = dataUrl(await flag().toFormat(format, {lossless: true}).toBuffer())
    const html = `${image(url)}<svg width="100" height="100"><image href="${url}"/></svg>`
    expect(typesIn(draw(html).svg)).toEqual(['data:image/png'])
    expect(typesIn(draw(html, {transcode: false}).svg)).toEqual([`data:image/${format}`])

    const file = Buffer.from(toSvgString(draw(html).svg))
    const [red, green, , alpha] = await sharp(file).raw().toBuffer()
    expect([red > 250, green < 5, alpha]).toEqual([true, true, 255])
  })

  test('a large opaque photograph becomes JPEG', async () => {
    const raw = {width: 500, height: 500, channels: 3}
    let state = 1
    const grain = Buffer.alloc(500 * 500 * 3).map(() => {
      state = (state * 48_271) % 2_147_483_647
      return 120 + (state % 16)
    })
    const url = dataUrl(await sharp(grain, {raw}).webp({lossless: true, effort: 0}).toBuffer())
    expect(typesIn(draw(image(url)).svg)).toEqual(['data:image/jpeg'])
  })
})

test('images can be given as bytes', async () => {
  const bytes = await flag().png().toBuffer()
  const images = {'my flag': bytes, 'https://example.com/a.png': new Uint8Array(bytes).buffer}
  const html = image('my%20flag') + image('https://example.com/a.png') + image('constructor')
  const {svg, problems} = draw(html, {images})
  const {at} = await pixelsOf(svg)
  expect([at(2, 2), at(30, 15), at(2, 22)]).toEqual([RED, BLUE, RED])
  expect(problems).toMatchObject([{reason: expect.stringContaining('`constructor`')}])
})

test('an SVG file is embedded once, at whatever sizes it is drawn', async () => {
  const url = svgUrl(
    '<path d="M0 0h5v10H0z" fill="red"/><circle r="1" cx="9"/>',
    'viewBox="0 0 10 10"'
  )
  const {svg} = draw([10, 20, 20, 40].map((width) => image(url, `width:${width}px`)).join(''))
  expect([findAll(svg, 'path').length, findAll(svg, 'use').length]).toEqual([1, 4])
  const {row} = await pixelsOf(svg)
  expect([5, 20, 40, 70].map((y) => row(y).indexOf('.'))).toEqual([5, 10, 10, 20])
})

describe('the page’s styles in an inline SVG', () => {
  const fillOf = async (css, content) => {
    const {svg, problems} = draw(
      `<style>${css}</style><svg width="100" height="100">${content}</svg>`
    )
    expect(problems).toEqual([])
    return (await pixelsOf(svg)).at(2, 2)
  }
  const square = (attributes = '') => `<rect class="a" width="9" height="9" ${attributes}/>`

  test.each([
    ['a rule beats an attribute', '.a {fill: #00f}', square('fill="red"')],
    ['`style` beats a rule', '.a {fill: red}', square('style="fill: #00f"')],
    ['an important rule beats `style`', '.a {fill: #00f !important}', square('style="fill: red"')],
    ['an ancestor passes its fill on', 'div {fill: #00f}', square()],
    ['an attribute beats what is inherited', 'div {fill: red}', square('fill="#00f"')],
    ['`var()` reads the page', ':root {--b: 255}', square('fill="rgb(0 0 var(--b))"')],
    ['`var()` falls back', '', square('style="fill: var(--none, #00f)"')],
    [
      'the nearest variable wins',
      'div {--c: red} g {--c: #00f} .a {fill: var(--c)}',
      `<g>${square()}</g>`
    ],
    [
      'the more specific sheet wins',
      'div .a {fill: #00f}',
      `<style>.a {fill: red}</style>${square()}`
    ],
    ['its own sheet wins a tie', '.a {fill: red}', `<style>.a {fill: #00f}</style>${square()}`]
  ])('%s', async (_name, css, content) => {
    expect(await fillOf(css, content)).toEqual(BLUE)
  })

  test('they do not reach a file', async () => {
    const html = `<style>rect {fill: red}</style>${image(svgUrl(square('fill="#00f"')))}`
    expect((await pixelsOf(html)).at(2, 2)).toEqual(BLUE)
  })

  test('a variable that is not defined is reported', () => {
    const {problems} = draw(`<svg width="100" height="100">${square('fill="var(--none)"')}</svg>`)
    expect(problems).toMatchObject([{reason: expect.stringContaining('`--none` is not defined')}])
  })
})

test('text on a path starts at its offset and turns with it', async () => {
  const text =
    '<text font-size="20"><textPath href="#p" startOffset="50%">HHHHHHHH</textPath></text>'
  const {svg, problems} = draw(
    `<svg width="100" height="100"><path id="p" d="M10 0V80" fill="none"/>${text}</svg>`
  )
  const {row} = await pixelsOf(svg)
  const inked = Array.from({length: 100}, (_, y) => row(y)).flatMap((line, y) =>
    line.includes('#') ? y : []
  )
  expect(problems).toEqual([])
  // Three letters of 15 pixels have their middle on the last 40 pixels of the path.
  expect([inked[0] >= 40, inked[0] < 44, inked.at(-1) > 80, inked.at(-1) < 86]).toEqual([
    true,
    true,
    true,
    true
  ])
  expect(row(inked[0]).indexOf('#')).toBe(10)
})
