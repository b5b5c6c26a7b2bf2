import {loadCore} from '#load/core'
import {withFlatAttributes} from './internals.js'
import type {Library} from './library.js'

/** MathJax 3, with no output and only the TeX packages that something else has imported. */
export function loadVersion3(): Library {
  const {configurations, attributesModule, ...classes} = loadCore()
  return {
    ...classes,
    version: 3,
    hasPackage: (name: string): boolean => configurations.get(name) !== undefined,
    within: <Result>(work: () => Result): Result => withFlatAttributes(attributesModule, work)
  }
}
