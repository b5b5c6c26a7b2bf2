// For each filter the rasteriser copies the whole picture, however small the filter's region. So a
// small filtered element becomes an image of its own, pixel for pixel where the element was.

import type {Element, ElementContent} from 'hast'
import {invert, multiply, translation} from '../base/matrix.js'
import {element} from '../paint/markup.js'
import {descendantElements} from '../replaced/svg/attributes.js'
import {TILE_SIZE} from './strips.js'
import {areaOf, filterRegion} from './filter-region.js'
import {type Picture, type State, stateWithin} from './picture.js'

export interface Inset {
  readonly node: Element
  /** That around the element, with the inset as its page. */
  readonly state: State
  readonly width: number
  readonly height: number
}

/** As many as Node has threads for. */
const AT_ONCE = 4

export class Insets {
  /** By the `<image>` that stands for each. */
  readonly byImage = new Map<Element, Inset>()
  readonly #picture: Picture
  readonly #mostPixels: number

  constructor(picture: Picture, mostPixels: number) {
    this.#picture = picture
    this.#mostPixels = mostPixels
  }

  /** A copy in which empty images stand for the insets. The page of `state` is in pixels. */
  mark(parent: Element, state: State): Element {
    const children = parent.children.map((child): ElementContent => {
      if (child.type !== 'element') return child
      const filter = this.#picture.definitionOf(child.properties.filter)
      if (filter) return this.#imageFor(child, filter, state) ?? child
      return this.#canEnter(child) ? this.mark(child, stateWithin(child, state)) : child
    })
    return {...parent, children}
  }

  /** Gives the images their content. */
  async fill(rasterise: (svg: Element) => Promise<Buffer>): Promise<void> {
    const pending = this.byImage.entries()
    const work = async (): Promise<void> => {
      for (const [image, {node, state, width, height}] of pending) {
        const png = await rasterise(this.#picture.extract(node, state, width, height))
        image.properties.xLinkHref = `data:image/png;base64,${png.toString('base64')}`
      }
    }
    await Promise.all(Array.from({length: AT_ONCE}, work))
  }

  /** Masks and some clips follow the bounding box, which an inset would change. */
  #canEnter({tagName, properties}: Element): boolean {
    if ((tagName !== 'g' && tagName !== 'a') || properties.mask) return false
    return !this.#picture.definitionOf(properties.clipPath)?.properties.clipPathUnits
  }

  #imageFor(node: Element, filter: Element, outer: State): Element | undefined {
    const region = filterRegion(node, filter, stateWithin(node, outer), this.#picture)
    if (!region || !(areaOf(region) > 0)) return undefined
    const [left, top] = [Math.floor(region.left), Math.floor(region.top)]
    const [width, height] = [Math.ceil(region.right) - left, Math.ceil(region.bottom) - top]
    const isSmall = width * height <= this.#mostPixels && Math.max(width, height) <= TILE_SIZE
    if (!isSmall || this.#showsImage(node)) return undefined

    const matrix = multiply(invert(outer.toPage), translation(left, top))
    const image = element('image', {width, height, transform: `matrix(${matrix.join(' ')})`})
    const state = {...outer, toPage: multiply(translation(-left, -top), outer.toPage)}
    this.byImage.set(image, {node, state, width, height})
    return image
  }

  /** Each inset would hold and decode a copy of it. */
  #showsImage(node: Element): boolean {
    return this.#picture
      .definitionsFor(node)
      .some((definition) => [...descendantElements(definition)].some(isImage))
  }
}

function isImage({tagName}: Element): boolean {
  return tagName === 'image'
}
