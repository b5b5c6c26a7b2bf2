import type {Size} from '../../base/geometry.js'
import {
  type InheritedFont,
  inheritedFont,
  type Picture,
  readPicture
} from '../../replaced/callback.js'
import type {CallbackContent, Measurement, VectorImage} from '../../replaced/content.js'
import {LayoutConstraints} from '../geometry.js'
import type {ContentContext} from './parts.js'

export interface Callbacks {
  measure(constraints: LayoutConstraints): Measurement
  draw?(size: Size, font: InheritedFont): Picture
}

/** Content that the program's own code measures and draws. What that code throws is not caught. */
export function drawnContent(
  callbacks: Callbacks,
  {element, style, fonts, report, limits}: ContentContext
): CallbackContent {
  return {
    kind: 'callback',
    measure: (availableWidth: number | undefined): Measurement =>
      checked(callbacks.measure(new LayoutConstraints({availableWidth}))),
    draw(size: Size): VectorImage | undefined {
      if (!callbacks.draw) return undefined
      const picture = callbacks.draw(size, inheritedFont(style, fonts))
      try {
        return readPicture(picture, size, element, limits)
      } catch (error) {
        const reason = `Cannot use the drawing: ${(error as Error).message}`
        report({ruleId: 'invalid-drawing', reason, place: element.position})
        return undefined
      }
    }
  }
}

function checked(measurement: Measurement): Measurement {
  for (const name of ['minContentWidth', 'maxContentWidth', 'height'] as const) {
    const size = measurement?.[name]
    if (Number.isFinite(size) && size >= 0) continue
    throw new TypeError(`\`measure\` must give a \`${name}\` of 0 or more pixels, not \`${size}\``)
  }
  return measurement
}
