// https://drafts.csswg.org/css-images-3/#the-object-fit

import type {Rectangle, Size} from '../../base/geometry.js'
import type {NaturalDimensions} from '../../replaced/content.js'
import type {ComputedStyle} from '../../style/computed-style.js'
import {resolveLength} from '../../style/model/length.js'

/** Where an object is drawn for a content box. It may be smaller or larger than the box. */
export function objectArea(
  contentBox: Rectangle,
  natural: NaturalDimensions,
  {objectFit, objectPosition}: ComputedStyle
): Rectangle {
  const {width, height} = concreteSize(contentBox, natural, objectFit)
  return {
    x: contentBox.x + resolveLength(objectPosition.x, contentBox.width - width),
    y: contentBox.y + resolveLength(objectPosition.y, contentBox.height - height),
    width,
    height
  }
}

function concreteSize(
  box: Size,
  natural: NaturalDimensions,
  fit: ComputedStyle['objectFit']
): Size {
  if (fit === 'fill') return box
  if (fit === 'none') return naturalSize(box, natural)
  if (fit === 'cover') return keepingRatio(box, natural.ratio, Math.max)

  const contained = keepingRatio(box, natural.ratio, Math.min)
  if (fit === 'contain') return contained
  const unscaled = naturalSize(box, natural)
  return unscaled.width <= contained.width ? unscaled : contained
}

function keepingRatio(
  box: Size,
  ratio: number | undefined,
  choose: (first: number, second: number) => number
): Size {
  if (!ratio) return box
  const width = choose(box.width, box.height * ratio)
  return {width, height: width / ratio}
}

/** https://drafts.csswg.org/css-images-3/#default-sizing */
function naturalSize(box: Size, {width, height, ratio}: NaturalDimensions): Size {
  if (width !== undefined) return {width, height: height ?? (ratio ? width / ratio : box.height)}
  if (height !== undefined) return {width: ratio ? height * ratio : box.width, height}
  return keepingRatio(box, ratio, Math.min)
}
