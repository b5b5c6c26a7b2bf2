// Measures boxes in Chromium, as the engine's `boxes` option reports them.
import type {Browser, Page} from 'playwright-core'
import {testFonts} from '../support/fonts.js'
import type {Boxes} from '../support/layout-cases.js'

/** A blank page with the test fonts, as large as the engine's default viewport. */
export async function openPage(browser: Browser, deviceScaleFactor = 1): Promise<Page> {
  const viewport = {width: 800, height: 1000}
  const page = await browser.newPage({viewport, deviceScaleFactor, offline: true})
  await page.setContent('<!doctype html><html lang="en"><body style="margin:0"></body>')
  const faces = testFonts.map((font) => ({...font, data: font.data.toString('base64')}))
  await page.evaluate(async (list) => {
    for (const {family, weight, style, data} of list) {
      const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0))
      document.fonts.add(await new FontFace(family, bytes, {weight: String(weight), style}).load())
    }
  }, faces)
  return page
}

export function chromiumBoxes(page: Page, html: string): Promise<Boxes> {
  return page.evaluate(async (markup) => {
    document.body.innerHTML = markup
    await Promise.allSettled([...document.images].map((image) => image.decode()))
    const elements = [...document.querySelectorAll<HTMLElement>('[data-n]')]
    const origin = elements[0]?.getBoundingClientRect() ?? {x: 0, y: 0}
    const boxed = elements.filter(
      (element) => element.getClientRects().length > 0 && !element.parentElement?.closest('svg')
    )
    return Object.fromEntries(
      boxed.map((element) => {
        const {x, y, width, height} = element.getBoundingClientRect()
        const box = [x - origin.x, y - origin.y, width, height]
        return [element.dataset.n, box.map((value) => Math.round(value * 100) / 100)]
      })
    )
  }, html)
}
