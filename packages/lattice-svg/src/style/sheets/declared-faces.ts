import type {LoadResult, ResourceLoader} from '../../resources/loader.js'
import {quote} from '../messages/fault.js'
import type {Reporter} from '../messages/reporter.js'
import type {DeclaredFace} from '../model/font-face.js'
import type {AuthorSheets} from './author-sheets.js'

/** Gives each `@font-face` rule the document's way to its files, and a place for its warning. */
export function declaredFaces(
  {fontFaces}: AuthorSheets,
  loader: ResourceLoader,
  reporter: Reporter
): DeclaredFace[] {
  return fontFaces.map(({rule, source}) => ({
    ...rule,
    load: (reference: string): LoadResult => loader.load(reference, 'font'),
    reportFailure(cause: string): void {
      const reason = `Cannot load the font ${quote(rule.family)}: ${cause}`
      reporter.report({fault: {ruleId: 'unreadable-font', reason}, source, span: rule})
    }
  }))
}
