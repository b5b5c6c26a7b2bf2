import {basename} from 'node:path'
import type {Element, Root} from 'hast'
import {type PageOptions, toPdf, toPng, toSvgString} from 'lattice-svg'
import type {Value, VFile} from 'vfile'
import type {Options} from '../../options.js'
import type {Drawer} from '../../page/drawer.js'
import {linkPages} from '../../page/page-links.js'
import {pagesIn, requirePicture, toHtmlText, toSvgText} from '../../page/serialize.js'
import type {Format} from '../job.js'
import {pagePath} from './page-files.js'

/** A document that is parsed and has all its settings. */
export interface Source {
  readonly content: Root
  readonly file: VFile
  readonly options: Options
  readonly scale: number | undefined
  readonly pages: PageOptions
  readonly output: string
}

/** A list holds a file for each page. */
type Rendered = Value | Value[]

type Render = (source: Source, drawer: Drawer) => Rendered | Promise<Rendered>

export const RENDERERS: Readonly<Record<Format, Render>> = {
  svg(source: Source, drawer: Drawer): Rendered {
    const {content, file, options, output} = source
    if (!asksForPages(source)) return toSvgText(drawer.drawPicture(content, file, options))
    const pages = drawPages(source, drawer)
    linkPages(
      pages,
      pages.map((_, index) => basename(pagePath(output, index, pages.length)))
    )
    return pages.map(toSvgString)
  },
  async png(source: Source, drawer: Drawer): Promise<Rendered> {
    const {content, file, options, scale} = source
    if (!asksForPages(source)) {
      return toPng(requirePicture(drawer.drawPicture(content, file, options)), {scale})
    }
    const images: Value[] = []
    for (const page of drawPages(source, drawer)) images.push(await toPng(page, {scale}))
    return images
  },
  pdf(source: Source, drawer: Drawer): Promise<Value> {
    return toPdf(drawPages({...source, options: {...source.options, text: 'outline'}}, drawer))
  },
  html({content, file, options}: Source, drawer: Drawer): Value {
    return toHtmlText(drawer.drawPage(content, file, options))
  }
}

function asksForPages({pages}: Source): boolean {
  return Object.values(pages).some((value) => value !== undefined && value !== false)
}

function drawPages({content, file, options, pages}: Source, drawer: Drawer): Element[] {
  return pagesIn(drawer.drawOnPaper(content, file, options, pages))
}
