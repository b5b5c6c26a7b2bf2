/** What a value means for pages: there are no columns, and no left and right pages. */
export type PageBreak = 'auto' | 'avoid' | 'page'

export interface BreakStyle {
  readonly breakBefore: PageBreak
  readonly breakAfter: PageBreak
  readonly breakInside: Exclude<PageBreak, 'page'>
  readonly orphans: number
  readonly widows: number
}
