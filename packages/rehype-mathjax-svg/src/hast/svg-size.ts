import type {Element} from 'hast'
import {parseStyles} from '../base/styles.js'

/** In `ex`. The depth is the part of the height below the baseline. */
export interface Size {
  width: number
  height: number
  depth: number
}

export function round(value: number): number {
  return Math.round(value * 1000) / 1000 + 0
}

/** The size of MathJax's `<svg>`. */
export function measure({properties}: Element): Size {
  const styles = parseStyles(String(properties.style ?? ''))
  const width = properties.viewBox === undefined ? styles.get('min-width') : properties.width
  return {
    width: Number.parseFloat(String(width)) || 0,
    height: Number.parseFloat(String(properties.height)) || 0,
    depth: -Number.parseFloat(styles.get('vertical-align')) || 0
  }
}
