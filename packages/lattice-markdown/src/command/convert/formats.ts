import type {Root} from 'hast'
import {toPng} from 'lattice-svg'
import type {Value, VFile} from 'vfile'
import type {Options} from '../../options.js'
import type {Drawer} from '../../page/drawer.js'
import {requirePicture, toHtmlText, toSvgText} from '../../page/serialize.js'
import type {Format} from '../job.js'

/** A document that is parsed and has all its settings. */
export interface Source {
  readonly content: Root
  readonly file: VFile
  readonly options: Options
  readonly scale: number | undefined
}

type Render = (source: Source, drawer: Drawer) => Value | Promise<Value>

export const RENDERERS: Readonly<Record<Format, Render>> = {
  svg({content, file, options}: Source, drawer: Drawer): Value {
    return toSvgText(drawer.drawPicture(content, file, options))
  },
  png({content, file, options, scale}: Source, drawer: Drawer): Promise<Value> {
    return toPng(requirePicture(drawer.drawPicture(content, file, options)), {scale})
  },
  html({content, file, options}: Source, drawer: Drawer): Value {
    return toHtmlText(drawer.drawPage(content, file, options))
  }
}
