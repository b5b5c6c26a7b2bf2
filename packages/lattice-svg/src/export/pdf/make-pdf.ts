import type {Element} from 'hast'
import {type LimitOptions, resolveLimits} from '../../base/limits.js'
import {checkOptions, LIMITS} from '../../base/option-rules.js'
import {notesOf} from '../../paint/notes/model.js'
import type {Rasterizer} from '../rasterizer.js'
import type {NotedPage} from './translate.js'

export interface PdfOptions {
  /** For the images of the pages, and for what has to be rasterised. */
  readonly limits?: LimitOptions | undefined
}

const NO_PAGES = 'Expected a list of pages as `Engine#paginate` or the option `pages` gives them'

/** pdfkit is loaded at the first call. */
export async function makePdf(
  pages: readonly Element[],
  options: PdfOptions,
  rasterizer: Rasterizer
): Promise<Uint8Array> {
  checkOptions('`toPdf`', options, {limits: LIMITS})
  const limits = resolveLimits(options.limits)
  if (!Array.isArray(pages) || pages.length === 0) throw new TypeError(NO_PAGES)
  const noted = pages.map(withNotes)
  const {writePdf} = await import('./document.js')
  return writePdf(noted, limits, rasterizer)
}

function withNotes(page: Element): NotedPage {
  const notes = notesOf(page)
  if (!notes) throw new TypeError(`${NO_PAGES}, each with its \`data\``)
  return {svg: notes.outlined ?? page, notes}
}
