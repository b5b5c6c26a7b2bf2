// https://drafts.csswg.org/css-break-3/#breaking-controls

import {keywordValues} from '../values/grammar.js'
import {POSITIVE_INTEGER} from '../values/numeric.js'
import {alias, inherited, longhand} from './definition.js'

const AVOIDING = {
  auto: 'auto',
  avoid: 'avoid',
  'avoid-page': 'avoid',
  'avoid-column': 'auto'
} as const

const BETWEEN = keywordValues({
  ...AVOIDING,
  page: 'page',
  always: 'page',
  left: 'page',
  right: 'page',
  recto: 'page',
  verso: 'page',
  column: 'auto'
})

export const BREAK_PROPERTIES = [
  longhand('break-before', 'breakBefore', 'auto', BETWEEN),
  longhand('break-after', 'breakAfter', 'auto', BETWEEN),
  longhand('break-inside', 'breakInside', 'auto', keywordValues(AVOIDING)),
  inherited('orphans', 'orphans', 2, POSITIVE_INTEGER),
  inherited('widows', 'widows', 2, POSITIVE_INTEGER),
  alias('page-break-before', 'break-before'),
  alias('page-break-after', 'break-after'),
  alias('page-break-inside', 'break-inside')
]
