// Colour glyphs as SVG 1.1, in font units with y pointing up.

import type {Element} from 'hast'
import {encodeDataUrl} from '../../resources/data-url.js'
import type {
  Bitmap,
  Clip,
  ColorPaint,
  Composite,
  Fill,
  GlyphColor
} from '../../text/color/color-paint.js'
import {opacityValue} from '../color.js'
import type {Definitions} from '../definitions.js'
import {element, type Properties, round, transformValue} from '../elements.js'
import {gradientElement, sweepWedges} from './color-gradients.js'

/** These blend modes only shade the backdrop, so drawing it alone is the closest match. */
const SHADING_MODES = /LIGHT$|^(OVERLAY|COLOR_|HSL_)/

/** A square that covers every coordinate that a font can have. */
const EVERYWHERE = 'M-32768-32768H32767V32767H-32768z'

export class ColorGlyphWriter {
  readonly #definitions: Definitions
  /** Replaces every colour, so that only the coverage is left. */
  readonly #ink: string | undefined

  constructor(definitions: Definitions, ink?: string) {
    this.#definitions = definitions
    this.#ink = ink
  }

  /** `area` is the path of the innermost clip, which is as far as a fill can reach. */
  draw(paints: readonly ColorPaint[], area = EVERYWHERE): Element[] {
    return paints.flatMap((paint) => {
      if (paint.type === 'clip') return this.#clip(paint)
      if (paint.type === 'composite') return this.#composite(paint, area)
      return paint.type === 'bitmap' ? this.#bitmap(paint) : this.#fill(paint, area)
    })
  }

  #clip({path, paints}: Clip): Element[] {
    if (path === '') return []
    const content = this.draw(paints, path)
    const fillsOnly = paints.every(({type}) => type !== 'clip' && type !== 'composite')
    return fillsOnly ? content : [this.#clipped(content, path)]
  }

  #clipped(content: Element[], d: string): Element {
    return this.#definitions.group(element('clipPath', {}, [element('path', {d})]), content)
  }

  #fill(fill: Fill, d: string): Element {
    if (fill.type === 'solid') return element('path', {d, ...this.#paintWith(fill)})
    if (fill.type === 'sweep') {
      const wedges = sweepWedges(fill).map((wedge) =>
        element('path', {d: wedge.path, ...this.#paintWith(wedge)})
      )
      return this.#clipped([element('g', {transform: transformValue(fill.matrix)}, wedges)], d)
    }
    const stops = fill.stops.map((stop) => ({...stop, hex: this.#ink ?? stop.hex}))
    const gradient = this.#definitions.intern(gradientElement({...fill, stops}))
    return element('path', this.#definitions.refer({d}, 'fill', gradient))
  }

  /** Without a `fill`, a path takes that of the text. */
  #paintWith({hex, alpha}: GlyphColor): Properties {
    const fill = this.#ink ?? hex
    return {...(fill ? {fill} : {}), ...(alpha < 1 ? {fillOpacity: opacityValue(alpha)} : {})}
  }

  #bitmap({mediaType, bytes, area}: Bitmap): Element {
    return element('image', {
      width: round(area.width),
      height: round(area.height),
      preserveAspectRatio: 'none',
      transform: transformValue([1, 0, 0, -1, round(area.x), round(area.y + area.height)]),
      [this.#definitions.hrefProperty]: encodeDataUrl(mediaType, bytes)
    })
  }

  /** https://drafts.fxtf.org/compositing-1/#porterduffcompositingoperators */
  #composite({mode, source, backdrop}: Composite, area: string): Element[] {
    // Each `DEST` operator is its `SRC` twin with the roles changed.
    const [top, bottom] = mode.startsWith('DEST') ? [backdrop, source] : [source, backdrop]
    switch (mode.replace('DEST', 'SRC')) {
      case 'CLEAR':
        return []
      case 'SRC':
        return this.draw(top, area)
      case 'SRC_IN':
        return [this.#masked(top, 'inside', bottom, area)]
      case 'SRC_OUT':
        return [this.#masked(top, 'outside', bottom, area)]
      case 'SRC_ATOP':
        return [...this.draw(bottom, area), this.#masked(top, 'inside', bottom, area)]
      case 'XOR':
        return [
          this.#masked(bottom, 'outside', top, area),
          this.#masked(top, 'outside', bottom, area)
        ]
      default:
        return this.draw(SHADING_MODES.test(mode) ? bottom : [...bottom, ...top], area)
    }
  }

  #masked(
    paints: readonly ColorPaint[],
    side: 'inside' | 'outside',
    stencil: readonly ColorPaint[],
    area: string
  ): Element {
    const content = this.draw(paints, area)
    const [only] = stencil
    // This is how fonts say that a group is translucent.
    if (side === 'inside' && stencil.length === 1 && only?.type === 'solid') {
      return element('g', {opacity: opacityValue(only.alpha)}, content)
    }
    const ink = side === 'inside' ? '#ffffff' : '#000000'
    const shapes = new ColorGlyphWriter(this.#definitions, ink).draw(stencil, area)
    const ground = side === 'inside' ? [] : [element('path', {d: area, fill: '#ffffff'})]
    const key = `glyph mask ${JSON.stringify([side, stencil, area])}`
    const mask = this.#definitions.define(key, () => element('mask', {}, [...ground, ...shapes]))
    return element('g', this.#definitions.refer({}, 'mask', mask), content)
  }
}
