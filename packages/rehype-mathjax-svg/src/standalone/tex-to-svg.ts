import {BOOLEAN, STRING} from '../../../../common/src/option-rules.js'
import {aPositiveNumber} from '../base/check-options.js'
import {round} from '../hast/svg-size.js'
import {toXml} from '../hast/to-xml.js'
import {xHeight} from '../mathjax/library.js'
import {BareSvgMaker} from './bare-svg.js'
import {checkStandaloneOptions, type StandaloneOptions, typesetOne} from './typeset.js'

export interface TexToSvgOptions extends StandaloneOptions {
  /** Default: `false`. */
  display?: boolean | null | undefined
  /** In pixels. Default: 16. */
  fontSize?: number | null | undefined
  /** Default: the colour of the text around it, and black in a file. */
  color?: string | null | undefined
}

/** Sizes are in pixels. */
export interface StandaloneSvg {
  svg: string
  width: number
  /** The whole height, with the depth. */
  height: number
  /** How far it reaches below the baseline. */
  depth: number
  /** Why the TeX is broken, in which case `svg` shows its source. */
  error: string | undefined
}

/** One formula as an SVG document. */
export function texToSvg(tex: string, options: Readonly<TexToSvgOptions> = {}): StandaloneSvg {
  checkStandaloneOptions(options, {display: BOOLEAN, fontSize: aPositiveNumber, color: STRING})
  const source = {tex, display: options.display ?? false}
  const {svg, error} = typesetOne(source, options)
  const size = new BareSvgMaker(options.svg).make(svg, source)
  const pixelsPerEx = (options.fontSize ?? 16) * xHeight * (options.svg?.scale ?? 1)
  const width = round(size.width * pixelsPerEx)
  const height = round(size.height * pixelsPerEx)
  const depth = round(size.depth * pixelsPerEx)
  const style = `vertical-align: ${round(-depth)}px; overflow: visible;`
  Object.assign(svg.properties, {width, height, style, color: options.color})
  return {svg: toXml(svg), width, height, depth, error}
}
