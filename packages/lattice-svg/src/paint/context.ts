import type {Budget} from '../base/budget.js'
import type {Report} from '../base/problem.js'
import type {Anchors} from '../markup/anchors.js'
import type {Definitions} from '../markup/definitions.js'
import type {OutlineWriter} from '../markup/glyphs/outlines.js'
import type {ImageStore} from '../replaced/images.js'
import type {FontLibrary} from '../text/font-library.js'

/** What every part of paint needs to draw into one figure. */
export interface PaintContext {
  readonly fonts: FontLibrary
  readonly images: ImageStore
  readonly budget: Budget
  readonly report: Report
  readonly definitions: Definitions
  readonly anchors: Anchors
  readonly outlines: OutlineWriter
  /** `href` inside a page and `xLinkHref` in a file. */
  readonly hrefProperty: string
  /** How the colour of text without a colour of its own is written. */
  readonly pageColor: string
}
