// A page is an `<svg>` like any other. What else a PDF needs of it is kept here, out of the tree.

import type {Element} from 'hast'
import {type LimitOptions, resolveLimits} from '../../base/limits.js'
import {checkOptions, LIMITS} from '../../base/option-rules.js'
import type {PageNotes} from '../../paint/page-notes.js'

export interface NotedPage {
  /** With its text as outlines. */
  readonly svg: Element
  readonly notes: PageNotes
  /** The element that was paginated. */
  readonly source: Element
}

export interface PdfOptions {
  /** For the images of the pages, and for what has to be rasterised. */
  readonly limits?: LimitOptions | undefined
}

const notedPages = new WeakMap<Element, () => NotedPage>()

export function rememberPage(svg: Element, describe: () => NotedPage): Element {
  notedPages.set(svg, describe)
  return svg
}

/** Writes the pages that the engine drew as one PDF. pdfkit is loaded at the first call. */
export async function toPdf(
  pages: readonly Element[],
  options: PdfOptions = {}
): Promise<Uint8Array> {
  checkOptions('`toPdf`', options, {limits: LIMITS})
  const limits = resolveLimits(options.limits)
  const described = Array.isArray(pages) ? pages.flatMap((page) => notedPages.get(page) ?? []) : []
  if (described.length === 0 || described.length < pages.length) {
    throw new TypeError(
      'Expected a list of pages as `Engine#paginate` or the option `pages` gives them, not copies'
    )
  }
  const {writePdf} = await import('./document.js')
  return writePdf(
    described.map((describe) => describe()),
    limits
  )
}
