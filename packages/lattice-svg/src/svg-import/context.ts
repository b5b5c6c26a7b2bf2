import type {Budget} from '../base/budget.js'
import type {Problem, Report} from '../base/problem.js'
import type {MarkupContext} from '../markup/context.js'
import type {RasterImage} from '../markup/raster.js'
import type {FontLibrary} from '../text/font-library.js'
import type {VectorImage} from './read/svg-image.js'

type LoadedImage =
  {readonly image: RasterImage | VectorImage; readonly flaw?: string} | {readonly failure: string}

/** All that the importer needs of the figure that it draws into. */
export interface ImportContext extends MarkupContext {
  readonly fonts: FontLibrary
  readonly budget: Budget
  readonly images: {load(reference: string): LoadedImage}
}

/** Passes on only the first problem with each reason, wherever the others are. */
export function oncePerReason(report: Report): Report {
  const reasons = new Set<string>()
  return (problem: Problem): void => {
    if (!reasons.has(problem.reason)) report(problem)
    reasons.add(problem.reason)
  }
}
