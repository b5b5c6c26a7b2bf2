import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import sharp from 'sharp'
import {afterAll} from 'vitest'
import {Renderer} from '../../src/index.js'

/** Each character of JetBrains Mono is 0.6 em wide, so here 12 px, on lines of 30 px. */
export const MONO = {font: '20px/30px "JetBrains Mono"'}

export const boxOf = ({x, y, width, height}) => [x, y, width, height]

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lattice-nodes-'))
  afterAll(() => rmSync(folder, {recursive: true}))
  return folder
}

export function render(node, options = {}) {
  const messages = []
  const renderer = new Renderer({...options, report: (message) => messages.push(message)})
  return {svg: renderer.renderToString(node), drawing: renderer.drawing, messages}
}

export function textOf(node) {
  return node.type === 'text' ? node.value : node.children.map(textOf).join('')
}

export function elementsOf(node, tagName) {
  const own = node.tagName === tagName ? [node] : []
  return [...own, ...(node.children ?? []).flatMap((child) => elementsOf(child, tagName))]
}

export function solidPng(width, height, background = '#ff0000') {
  return sharp({create: {width, height, channels: 3, background}})
    .png()
    .toBuffer()
}

/** Left, top, right and bottom of the pixels that have a colour, or any colour. */
export async function inkOf(svg, hex?) {
  const {data, info} = await sharp(Buffer.from(svg))
    .ensureAlpha()
    .raw()
    .toBuffer({resolveWithObject: true})
  let bounds: number[] | undefined
  for (let index = 0; index < data.length; index += 4) {
    const isInk = hex ? data.toString('hex', index, index + 4) === `${hex}ff` : data[index + 3] > 0
    if (!isInk) continue
    const x = (index / 4) % info.width
    const y = Math.floor(index / 4 / info.width)
    const [left, top, right] = bounds ?? [x, y, x]
    bounds = [Math.min(left, x), top, Math.max(right, x + 1), y + 1]
  }
  return bounds
}
