// https://drafts.csswg.org/css-lists-3/#marker-properties

import type {StyleRecord} from '../style-record.js'
import {createAnonymousStyle} from './anonymous.js'

/** Of the properties that do not inherit, a marker takes only `content` and `unicode-bidi`. */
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
