import type {Element, Text} from 'hast'
import type {PaintContext} from './context.js'

/** Pays for shapes that are about to be drawn. Gives `false` if they have to be left out. */
export type MayDraw = (shapes: number) => boolean

/** A rule's list of shadows or images is drawn for every box that it matches, so each box pays. */
export function mayDraw(shapes: number, subject: Element | Text, context: PaintContext): boolean {
  if (context.budget.spend('shape', shapes)) return true
  const limit = context.budget.describe('expansion')
  const reason = `Some shadows and background images are skipped, as drawing them takes more than ${limit}`
  context.reportOnce({ruleId: 'css-limit', reason, place: subject.position})
  return false
}
