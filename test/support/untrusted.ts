import {fromHtml} from 'hast-util-from-html'
import {toHtml} from 'hast-util-to-html'
import rehypeLatticeGrid, {type Options} from 'rehype-lattice-grid'
import sharp from 'sharp'
import {VFile} from 'vfile'

export const PNG = await sharp({create: {width: 40, height: 20, channels: 3, background: 'red'}})
  .png()
  .toBuffer()

export const figure = (content: string) => `<div data-lattice>\n${content}</div>`

export const dataUrl = (bytes: Uint8Array | string) =>
  `data:;base64,${Buffer.from(bytes).toString('base64')}`

export const svgOf = (content: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100">${content}</svg>`

/** Runs the plugin on a figure whose content starts on line 2. */
export async function render(content: string, options: Options = {}, path?: string) {
  const file = new VFile({value: figure(content), ...(path ? {path} : {})})
  const tree = fromHtml(file, {fragment: true})
  await rehypeLatticeGrid({systemFonts: false, ...options})(tree, file)
  const reasons = file.messages.map(({reason}) => reason)
  return {tree, svg: tree.children[0], html: toHtml(tree), messages: file.messages, reasons, file}
}
