import type {Root} from 'hast'
import {Budget} from '../base/budget.js'
import type {Limits} from '../base/limits.js'
import {ElementTree} from './html/element-tree.js'
import type {StyleOptions} from './resolver.js'
import {AuthorSheets} from './sheets/author-sheets.js'
import type {PageStyle} from './sheets/page-rule.js'

/** What the `@page` rules say. It decides the viewport, so it is read before any other style. */
export function pageStyleOf(
  tree: Root,
  options: Pick<StyleOptions, 'css' | 'viewport' | 'measureFont' | 'loader'>,
  limits: Limits
): PageStyle {
  const {sheetOwners} = new ElementTree(tree)
  const environment = {...options, isPaged: true}
  // Reading the sheets needs the budget's limits, but spends nothing.
  const budget = new Budget(limits)
  return new AuthorSheets(options.css, sheetOwners, environment, options.loader, budget).pageStyle
}
