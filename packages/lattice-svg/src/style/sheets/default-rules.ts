import {DEFAULT_SHEET_LAYER} from '../cascade/cascaded-values.js'
import {DEFAULT_SHEET} from '../html/default-sheet.js'
import type {CssSource} from '../messages/reporter.js'
import {parseSheet} from './parse-sheet.js'
import {ActiveRule, RuleIndex} from './rule-index.js'

const SOURCE: CssSource = {
  holder: 'external',
  css: DEFAULT_SHEET,
  element: undefined,
  name: 'the default styles'
}

let index: RuleIndex | undefined

/** Built on first use, and shared by all documents. */
export function defaultRules(): RuleIndex {
  if (index) return index
  index = new RuleIndex()
  for (const rule of parseSheet(DEFAULT_SHEET, '')) {
    if (rule.type === 'style') index.add(new ActiveRule(rule, SOURCE, {rank: DEFAULT_SHEET_LAYER}))
  }
  return index
}
