import type {Element, Root} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import sharp from 'sharp'
import type {Problem} from '../../src/base/problem.js'
import type {EngineOptions} from '../../src/engine/options.js'
import {Engine, toPng} from '../../src/hosted.js'
import {childElements, descendantElements, textContent} from '../../src/markup/tree.js'

export const RED = [255, 0, 0, 255]
export const LIME = [0, 255, 0, 255]
export const BLUE = [0, 0, 255, 255]
export const BLACK = [0, 0, 0, 255]
export const CLEAR = [0, 0, 0, 0]

type Options = EngineOptions & {target?: 'page' | 'file'}

/** Draws each `<div>` at the top of a tree. */
export function drawAll(source: string | Root, {target = 'page', ...options}: Options = {}) {
  const tree = typeof source === 'string' ? fromHtml(source, {fragment: true}) : source
  const problems: Problem[] = []
  const drawFigure = new Engine(options).open(tree, {target, report: (item) => problems.push(item)})
  const figures = tree.children
    .filter((child) => child.type === 'element' && child.tagName === 'div')
    .map((child) => drawFigure(child as Element) as Element)
  return {figures, svg: figures[0] as Element, problems}
}

/** Draws content in a box of 100 by 100 pixels. */
export function draw(content: string, options?: Options) {
  const style = 'display:flow-root;position:relative;width:100px;height:100px;font:16px Inter'
  return drawAll(`<div style="${style}">${content}</div>`, options)
}

export function findAll(svg: Element, tagName: string) {
  return [...descendantElements(svg)].filter((element) => element.tagName === tagName)
}

export function definitions(svg: Element, tagName: string) {
  return findAll(svg, 'defs')
    .flatMap(childElements)
    .filter((element) => element.tagName === tagName)
}

export function readText(svg: Element) {
  return findAll(svg, 'text').map(textContent).join('')
}

export async function decode(png: Uint8Array) {
  const {data, info} = await sharp(png).ensureAlpha().raw().toBuffer({resolveWithObject: true})
  const at = (x: number, y: number) => {
    const offset = 4 * (y * info.width + x)
    return [...data.subarray(offset, offset + 4)]
  }
  /** For each pixel of a row, `#` if it is mostly covered and `.` if not. */
  const row = (y: number, length = info.width) =>
    Array.from({length}, (_, x) => ((at(x, y)[3] ?? 0) > 127 ? '#' : '.')).join('')
  return {at, row, data, width: info.width, height: info.height}
}

export async function pixelsOf(content: string | Element) {
  return decode(await toPng(typeof content === 'string' ? draw(content).svg : content))
}

export function svgUrl(content: string, attributes = 'width="100" height="100"') {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`
  return `data:image/svg+xml,${encodeURIComponent(svg)}`
}

/** 40 by 20 pixels: red in the top left quarter, and otherwise blue. */
export function flag() {
  const shapes =
    '<rect width="40" height="20" fill="#00f"/><rect width="20" height="10" fill="red"/>'
  return sharp(
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20">${shapes}</svg>`)
  )
}

export function dataUrl(bytes: Buffer) {
  return `data:application/octet-stream;base64,${bytes.toString('base64')}`
}
