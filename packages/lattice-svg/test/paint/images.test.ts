import sharp from 'sharp'
import {describe, expect, test} from 'vitest'
import {BLUE, CLEAR, dataUrl, decode, draw, findAll, flag, pixelsOf, RED} from './figure.js'

const url = dataUrl(await flag().png().toBuffer())

describe('raster images', () => {
  test('are embedded once', () => {
    const {svg} = draw(`<img src="${url}"><img width="9" src="${url}">`)
    expect(findAll(svg, 'image')).toHaveLength(1)
    expect(findAll(svg, 'use')).toHaveLength(2)
  })

  test.each([
    ['fill', 'center', [RED, RED, BLUE]],
    ['contain', 'center', [CLEAR, RED, CLEAR]],
    ['contain', 'bottom', [CLEAR, CLEAR, BLUE]],
    ['cover', 'right', [BLUE, BLUE, BLUE]],
    ['none', '0 0', [RED, CLEAR, CLEAR]],
    ['scale-down', '0 25px', [CLEAR, RED, CLEAR]]
  ])('follow object-fit: %s at %s', async (fit, position, expected) => {
    const style = `display:block;width:80px;height:80px;object-fit:${fit};object-position:${position}`
    const {at} = await pixelsOf(`<img src="${url}" style="${style}">`)
    expect([at(5, 5), at(5, 30), at(70, 70)]).toEqual(expected)
    expect(at(85, 40)).toEqual(CLEAR)
  })

  test('are cut to their corners', async () => {
    const {at} = await pixelsOf(`<img src="${url}" style="display:block;border-radius:10px">`)
    expect([at(1, 1), at(8, 5)]).toEqual([CLEAR, RED])
  })

  test.each([1, 2, 3, 4, 5, 6, 7, 8])(
    'are turned for the EXIF orientation %i',
    async (orientation) => {
      const jpeg = await flag().jpeg().withMetadata({orientation}).toBuffer()
      const expected = await decode(await sharp(jpeg).autoOrient().png().toBuffer())
      const actual = await pixelsOf(`<img style="display:block" src="${dataUrl(jpeg)}">`)
      for (const x of [3, expected.width - 4]) {
        for (const y of [3, expected.height - 4]) {
          expect(actual.at(x, y).map((byte) => byte > 127)).toEqual(
            expected.at(x, y).map((byte) => byte > 127)
          )
        }
      }
    }
  )

  test.each(['gif', 'webp', 'avif'] as const)('reach a PNG from %s', async (format) => {
    const bytes = await flag().toFormat(format).toBuffer()
    const {at} = await pixelsOf(`<img style="display:block" src="${dataUrl(bytes)}">`)
    expect(at(5, 4).map((byte) => byte > 127)).toEqual([true, false, false, true])
  })
})
