import type {Styles} from 'mathjax-full/js/util/Styles.js'
import {loadStyles} from '#load/core'

let StylesClass: typeof Styles | undefined

/** CSS declarations as MathJax reads them. */
export function parseStyles(css = ''): Styles {
  StylesClass ??= loadStyles()
  return new StylesClass(css)
}
