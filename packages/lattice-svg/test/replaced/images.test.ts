import {describe, expect, test} from 'vitest'
import {ImageStore, readImage} from '../../src/replaced/images.js'
import {flag} from '../paint/figure.js'

const read = (text: string, encoding: BufferEncoding = 'utf8') =>
  readImage(Buffer.from(text, encoding))

describe('raster images', () => {
  test.each(['png', 'jpeg', 'gif', 'webp', 'avif'] as const)(
    '%s is recognised by its content',
    async (format) => {
      expect(readImage(await flag().toFormat(format).toBuffer())).toMatchObject({
        image: {mediaType: `image/${format}`, natural: {width: 40, height: 20, ratio: 2}}
      })
    }
  )

  test('a turned JPEG has its turned size', async () => {
    const jpeg = await flag().jpeg().withMetadata({orientation: 6}).toBuffer()
    expect(readImage(jpeg)).toMatchObject({image: {natural: {width: 20, height: 40}}})
  })

  test('other content is refused', async () => {
    const png = await flag().png().toBuffer()
    for (const bytes of [
      png.subarray(0, 14),
      await flag().tiff().toBuffer(),
      Buffer.from('secret')
    ]) {
      expect(readImage(bytes)).toEqual({failure: expect.stringContaining('not a readable PNG')})
    }
    expect(read('')).toEqual({failure: 'it is empty'})
  })
})

describe('SVG files', () => {
  test.each([
    ['width="72pt" height="2in"', {width: 96, height: 192, ratio: 0.5}],
    ['width="100%" viewBox="0,0,30,10"', {width: undefined, height: undefined, ratio: 3}],
    ['height="5"', {width: undefined, height: 5, ratio: undefined}]
  ])('with %s', (attributes, natural) => {
    expect(read(`<svg ${attributes}/>`)).toMatchObject({image: {natural}})
  })

  test('are decoded as they declare', () => {
    const expected = {image: {svg: {children: [{value: 'é'}]}}}
    expect(read('\ufeff<svg>é</svg>', 'utf16le')).toMatchObject(expected)
    expect(read('<?xml version="1.0" encoding="ISO-8859-1"?><svg>é</svg>', 'latin1')).toMatchObject(
      expected
    )
    expect(read('<svg>é</svg>', 'latin1')).toHaveProperty('failure')
  })

  test('may use any prefix, and lose what is not SVG', () => {
    const namespaces =
      'xmlns:s="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink" xmlns:e="urn:editor"'
    expect(read(`<s:svg ${namespaces}><e:rect/><s:use l:href="#a"/></s:svg>`)).toMatchObject({
      image: {svg: {children: [{tagName: 'use', properties: {xLinkHref: '#a'}}]}}
    })
  })

  test('may have entities for plain text, within a bound', () => {
    const file = (subset: string, content: string) =>
      read(`<!DOCTYPE svg [${subset}]><svg>${content}</svg>`)
    expect(file('<!ENTITY a "b">', '&a;')).toMatchObject({image: {svg: {children: [{value: 'b'}]}}})
    expect(file('<!ENTITY a "b"><!ENTITY c "&a;&a;">', '&c;')).toHaveProperty('failure')
    expect(file('<!ENTITY a SYSTEM "other.txt">', '&a;')).toHaveProperty('failure')
    expect(file(`<!ENTITY a "${'b'.repeat(2000)}">`, '&a;'.repeat(2000))).toEqual({
      failure: expect.stringContaining('entities expand')
    })
  })

  test('are refused with the place of a fault', () => {
    expect(read('<svg>\n<g></svg>')).toEqual({failure: expect.stringContaining('line 2')})
    expect(read('<html/>')).toEqual({failure: 'its root element is not <svg>'})
  })
})

test('a store loads each reference once', () => {
  const asked: string[] = []
  const load = (reference: string) => {
    asked.push(reference)
    return {failure: 'no'}
  }
  const store = new ImageStore({load, loadTrusted: load})
  expect([store.load('a'), store.load('a')]).toEqual([{failure: 'no'}, {failure: 'no'}])
  expect(asked).toEqual(['a'])
})
