import {fileURLToPath} from 'node:url'
import {writeWhole} from '../../../../common/src/write-file.js'
import type {Host} from '../engine/host.js'
import {defaultFonts} from './default-fonts.js'
import {createFileLoader} from './file-loader.js'
import {subsetFont} from './font-subset.js'
import {drawDiagram} from './mermaid.js'
import {sharpRasterizer} from './rasterizer.js'
import {fontScanner} from './system-fonts.js'
import {transcodeImage} from './transcoder.js'
import {loadVega} from './vega/load.js'

export const nodeHost: Host = {
  createLoader: createFileLoader,
  writeFile: (path, data) =>
    writeWhole(typeof path === 'string' ? path : fileURLToPath(path), data),
  defaultFonts,
  fontScanner,
  subsetFont,
  transcodeImage,
  loadVega,
  drawDiagram,
  rasterizer: sharpRasterizer,
  toNativeBytes: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}
