import type {Element, ElementContent} from 'hast'
import {decodeDataUrl, encodeDataUrl} from '../resources/data-url.js'

/** The rasteriser decodes no other formats, and would leave a blank. */
const NATIVE_FORMATS = ['data:image/png', 'data:image/jpeg']

type ConvertToPng = (image: Uint8Array) => Promise<Uint8Array>

/** A figure whose GIF, WebP and AVIF images have become PNG. They all stand in its `<defs>`. */
export async function withNativeImages(parent: Element, convert: ConvertToPng): Promise<Element> {
  const children: ElementContent[] = []
  for (const child of parent.children) {
    if (child.type !== 'element') children.push(child)
    else if (child.tagName === 'defs') children.push(await withNativeImages(child, convert))
    else children.push(child.tagName === 'image' ? await transcode(child, convert) : child)
  }
  return {...parent, children}
}

async function transcode(image: Element, convert: ConvertToPng): Promise<Element> {
  const url = String(image.properties.xLinkHref ?? image.properties.href)
  if (NATIVE_FORMATS.some((format) => url.startsWith(format))) return image
  const decoded = decodeDataUrl(url)
  if ('failure' in decoded) throw new Error(decoded.failure)
  try {
    const png = await convert(decoded.bytes)
    return {...image, properties: {...image.properties, xLinkHref: encodeDataUrl('image/png', png)}}
  } catch {
    // The engine has warned of the damage, and the rest of the figure is still worth drawing.
    return {...image, tagName: 'g', properties: {id: image.properties.id}}
  }
}
