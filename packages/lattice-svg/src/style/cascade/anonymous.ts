import type {ComputedStyle} from '../computed-style.js'
import type {Display} from '../model/layout.js'
import type {StyleDraft, StyleRecord} from '../style-record.js'
import {adjustValues} from './adjust.js'
import {inheritFrom} from './initial.js'

const cache = new WeakMap<ComputedStyle, Map<Display, StyleRecord>>()

/** The style of an anonymous box: inherited values from `parent`, and initial ones for the rest. */
export function anonymousStyle(parent: ComputedStyle, display: Display): ComputedStyle {
  const styles = cache.get(parent) ?? new Map<Display, StyleRecord>()
  let style = styles.get(display)
  if (!style) {
    // Every computed style is made here, so it is a whole record.
    style = createAnonymousStyle(parent as StyleRecord, display)
    cache.set(parent, styles.set(display, style))
  }
  return style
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
