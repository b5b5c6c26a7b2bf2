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

type Render = (source: Source, drawer: Drawer) => Promise<Rendered>

export const RENDERERS: Readonly<Record<Format, Render>> = {
  async svg(source: Source, drawer: Drawer): Promise<Rendered> {
    const {content, file, options, output} = source
    if (!asksForPages(source)) return toSvgText(await drawer.drawPicture(content, file, options))
    const pages = await drawPages(source, drawer)
    linkPages(
      pages,
      pages.map((_, index) => basename(pagePath(output, index, pages.length)))
    )
    return pages.map(toSvgString)
  },
  async png(source: Source, drawer: Drawer): Promise<Rendered> {
    const {content, file, options, scale} = source
    const {limits} = options
    if (!asksForPages(source)) {
      return toPng(requirePicture(await drawer.drawPicture(content, file, options)), {
        scale,
        limits
      })
    }
    const images: Value[] = []
    for (const page of await drawPages(source, drawer))
      images.push(await toPng(page, {scale, limits}))
    return images
  },
  async pdf(source: Source, drawer: Drawer): Promise<Value> {
    const options = {...source.options, text: 'outline'} as const
    return toPdf(await drawPages({...source, options}, drawer), {limits: options.limits})
  },
  async html({content, file, options}: Source, drawer: Drawer): Promise<Value> {
    return toHtmlText(await drawer.drawPage(content, file, options))
  }
}

function asksForPages({pages}: Source): boolean {
  return Object.values(pages).some((value) => value !== undefined && value !== false)
}

async function drawPages(
  {content, file, options, pages}: Source,
  drawer: Drawer
): Promise<Element[]> {
  return pagesIn(await drawer.drawOnPaper(content, file, options, pages))
}
