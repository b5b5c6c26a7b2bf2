import type {Spec} from './fit.js'

export const MARK_TYPES: readonly string[] = [
  'arc',
  'area',
  'bar',
  'boxplot',
  'circle',
  'errorband',
  'errorbar',
  'geoshape',
  'image',
  'line',
  'point',
  'rect',
  'rule',
  'square',
  'text',
  'tick',
  'trail'
]

/** The type of each view's mark, as it is written. */
export function markTypesOf({mark, spec, layer, concat, hconcat, vconcat}: Spec): string[] {
  const views = [spec, layer, concat, hconcat, vconcat].flat().filter(Boolean)
  const own =
    mark === undefined ? [] : [String(typeof mark === 'string' ? mark : Object(mark).type)]
  return [...own, ...views.flatMap((view) => markTypesOf(Object(view)))]
}
