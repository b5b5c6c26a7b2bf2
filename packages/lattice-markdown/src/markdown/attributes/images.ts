import type {Properties} from 'hast'
import type {Image, ImageReference} from 'mdast'
import type {VFile} from 'vfile'
import {type Place, warn} from '../../messages.js'
import {type Attribute, isHtmlAttribute, toProperties} from './list.js'

const PIXELS = /^(\d+)(?:px)?$/
const LENGTH = /^(?:auto|(?:\d+|\d*\.\d+)(?:%|px|cm|mm|in|pt|pc|r?em|ex|ch|vw|vh))$/

/** The keys that an `img` has besides the global ones. `fig-alt` is Quarto's. */
const OWN = new Map([
  ['alt', 'alt'],
  ['fig-alt', 'alt'],
  ['loading', 'loading']
])

export function setImageAttributes(
  image: Image | ImageReference,
  attributes: readonly Attribute[],
  file: VFile,
  place: Place
): void {
  const properties = toProperties(attributes.filter(isHtmlAttribute))
  const size = new Map<string, string>()
  const skip = (reason: string): void => warn(file, 'invalid-attribute', reason, place)
  for (const {name, value} of attributes.filter((attribute) => !isHtmlAttribute(attribute))) {
    const own = OWN.get(name)
    if (own) properties[own] = value
    else if (name !== 'width' && name !== 'height') {
      skip(
        `Skipped \`${name}\`: an image takes \`#id\`, \`.class\`, \`width\`, \`height\`, \`alt\` and \`style\``
      )
    } else if (PIXELS.test(value) || LENGTH.test(value)) size.set(name, value)
    else
      skip(`Skipped \`${name}=${value}\`: it must be a length such as \`300\`, \`50%\` or \`4cm\``)
  }
  setSize(properties, size)
  image.data = {...image.data, hProperties: {...image.data?.hProperties, ...properties}}
}

/** `size` has `width`, `height` or both. HTML's attributes take only whole pixels. */
export function setSize(properties: Properties, size: ReadonlyMap<string, string>): void {
  const declarations: unknown[] = []
  for (const [name, value] of size) {
    const pixels = PIXELS.exec(value)?.[1]
    if (pixels) properties[name] = Number(pixels)
    else declarations.push(`${name}: ${value}`)
  }
  // Themes give an image with a `width` attribute an automatic height.
  if (properties.width && properties.height) declarations.push(`height: ${properties.height}px`)
  if (properties.style) declarations.push(properties.style)
  if (declarations.length > 0) properties.style = declarations.join('; ')
}
