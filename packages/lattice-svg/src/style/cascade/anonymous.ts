import {getOrCreate} from '../../base/collections.js'
import type {ComputedStyle} from '../computed-style.js'
import type {Display} from '../model/layout.js'
import type {StyleDraft, StyleRecord} from '../style-record.js'
import {adjustValues} from './adjust.js'
import {inheritFrom} from './initial.js'

const cache = new WeakMap<ComputedStyle, Map<Display, StyleRecord>>()

/** The style of an anonymous box: inherited values from `parent`, and initial ones for the rest. */
export function anonymousStyle(parent: ComputedStyle, display: Display): ComputedStyle {
  const styles = getOrCreate(cache, parent, () => new Map())
  // The cascade makes every computed style, so each is a whole record.
  return getOrCreate(styles, display, () => createAnonymousStyle(parent as StyleRecord, display))
}

export function createAnonymousStyle(parent: StyleRecord, display: Display): StyleDraft {
  const style = inheritFrom(parent)
  style.display = display
  style.declaredDisplay = display
  style.wasInlineLevel = display.startsWith('inline')
  style.fontSize = parent.fontSize
  adjustValues(style, parent)
  return style
}

/**
 * Of the properties that do not inherit, a marker takes only `content` and `unicode-bidi`:
 * https://drafts.csswg.org/css-lists-3/#marker-properties
 */
export function restrictToMarker(computed: StyleRecord, listItem: StyleRecord): StyleRecord {
  const isOutside = listItem.listStylePosition === 'outside'
  const style = createAnonymousStyle(computed, isOutside ? 'inline-block' : 'inline')
  style.content = computed.content
  style.unicodeBidi = computed.unicodeBidi
  style.writingMode = listItem.writingMode
  style.listStyleType = listItem.listStyleType
  style.listStylePosition = listItem.listStylePosition
  if (isOutside) {
    style.whiteSpaceCollapse = 'preserve'
    style.textWrapMode = 'nowrap'
  }
  return style
}
