import type {Report} from '../base/problem.js'
import type {ImageStore} from '../replaced/images.js'
import type {ImportContext} from '../svg-import/context.js'

/** What every part of paint needs to draw into one figure. */
export interface PaintContext extends ImportContext {
  readonly images: ImageStore
  /** Reports only the first problem with each reason in the figure. */
  readonly reportOnce: Report
}
