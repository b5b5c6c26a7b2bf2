import {loadCore} from '#load/core'
import type {Library} from './library.js'

/** MathJax 3, with no output and only the TeX packages that something else has imported. */
export function loadVersion3(): Library {
  const {configurations, ...classes} = loadCore()
  return {
    ...classes,
    version: 3,
    hasPackage: (name: string): boolean => configurations.get(name) !== undefined
  }
}
