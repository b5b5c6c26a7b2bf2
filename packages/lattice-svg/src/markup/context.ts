import type {Report} from '../base/problem.js'
import type {Anchors} from './anchors.js'
import type {Definitions} from './definitions.js'
import type {OutlineWriter} from './glyphs/outlines.js'

/** What all the elements of one figure share while they are written. */
export interface MarkupContext {
  readonly report: Report
  readonly definitions: Definitions
  readonly anchors: Anchors
  readonly outlines: OutlineWriter
  /** `href` inside a page and `xLinkHref` in a file. */
  readonly hrefProperty: string
  /** How the colour of text without a colour of its own is written. */
  readonly pageColor: string
}
