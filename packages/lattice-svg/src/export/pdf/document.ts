import Document from 'pdfkit'
import {toBytes} from 'pdfkit/output'
import type {Limits} from '../../base/limits.js'
import type {PageNotes} from '../../paint/notes/model.js'
import type {Rasterizer} from '../rasterizer.js'
import {matrixOperands, POINTS_PER_PIXEL} from './content.js'
import {FontSubsets} from './fonts.js'
import {Images} from './images.js'
import {addBookmarks, addLinks, type WrittenPage} from './navigation.js'
import {ShapeWriter} from './shapes.js'
import {TextWriter} from './text.js'
import {type NotedPage, translatePage, type Writers} from './translate.js'

export async function writePdf(
  pages: readonly NotedPage[],
  limits: Limits,
  rasterizer: Rasterizer
): Promise<Uint8Array> {
  const document = openDocument(pages[0]?.notes)
  const fonts = new FontSubsets(document)
  const images = new Images(document, limits, rasterizer)
  const writers = {document, images, shapes: new ShapeWriter(document), text: new TextWriter(fonts)}
  const written: WrittenPage[] = []
  for (const page of pages) {
    images.startPage(page.svg)
    written.push(writePage(page, writers))
    await images.flush()
  }
  addLinks(document, written)
  addBookmarks(document, written)
  await fonts.finish()
  document.end()
  return toBytes(document)
}

function openDocument(notes: PageNotes | undefined): Document {
  const title = notes?.title
  const document = new Document({
    pdfVersion: '1.7',
    autoFirstPage: false,
    bufferPages: true,
    font: null,
    lang: notes?.language,
    displayTitle: title !== undefined,
    info: {Creator: 'Lattice', CreationDate: new Date(0), ...(title ? {Title: title} : {})}
  })
  // The same input gives the same bytes, so the file has no date. pdfkit needs one, but leaves it
  // out if it is not enumerable and if, once the header is written, the version predates XMP.
  Object.defineProperty(document.info, 'CreationDate', {enumerable: false})
  document.version = 1.3
  return document
}

function writePage(noted: NotedPage, writers: Writers): WrittenPage {
  const width = Number(noted.svg.properties.width) * POINTS_PER_PIXEL
  const height = Number(noted.svg.properties.height) * POINTS_PER_PIXEL
  const {page} = writers.document.addPage({size: [width, height], margin: 0})
  const {content, links, anchors} = translatePage(noted, writers)
  // pdfkit has already turned the y axis down.
  page.write(`${matrixOperands([POINTS_PER_PIXEL, 0, 0, POINTS_PER_PIXEL, 0, 0])} cm\n${content}`)
  Object.assign(page.resources.data, content.resources)
  return {page, width, links, anchors, headings: noted.notes.headings}
}
