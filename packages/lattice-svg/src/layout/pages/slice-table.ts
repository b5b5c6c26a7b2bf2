import type {Rectangle} from '../../base/geometry.js'
import type {CollapsedBorder, TablePaint} from '../fragment.js'
import {TOLERANCE} from './break-rules.js'
import {type Part, type Span, within} from './pieces.js'
import {pagesOf, type Window} from './windows.js'

/** Shares out the areas that a table or a part of one paints among its pages. */
export class TableSlicer {
  readonly #cells: Map<number, Rectangle[]>
  readonly #borders: Map<number, CollapsedBorder[]>
  readonly #headerBorders: readonly CollapsedBorder[]

  constructor(
    private readonly part: Part,
    private readonly paint: TablePaint,
    windows: readonly Window[]
  ) {
    const {cellAreas = [], collapsedBorders = []} = paint
    const header = part.header?.part
    this.#cells = this.#byPage(cellAreas, windows)
    this.#borders = this.#byPage(collapsedBorders, windows)
    this.#headerBorders = collapsedBorders.filter((border) => {
      const {top, bottom} = this.#spanOf(border)
      return header && top <= header.bottom && bottom >= header.top
    })
  }

  /** `repeated` is where the header stands again, above the rows. */
  slice(page: number, span: Span, repeated: {readonly top: number} | undefined): TablePaint {
    const {decoratedArea, cellAreas, collapsedBorders} = this.paint
    const {header} = this.part
    const rows = repeated && header ? {...span, top: repeated.top + header.height} : span
    const cells = this.#cells.get(page)?.map((cell) => this.#cut(cell, span, span.top))
    let borders = this.#cutBorders(this.#borders.get(page) ?? [], rows, span.top)
    if (repeated && header) {
      const origin = header.part.top + span.top - repeated.top
      borders = borders.concat(this.#cutBorders(this.#headerBorders, header.part, origin))
    }
    return {
      ...this.paint,
      decoratedArea: decoratedArea && this.#cut(decoratedArea, span, span.top),
      cellAreas: cellAreas && (cells ?? []),
      collapsedBorders: collapsedBorders && borders
    }
  }

  /** The border between two rows closes the one page and opens the next. */
  #cutBorders(borders: readonly CollapsedBorder[], span: Span, origin: number): CollapsedBorder[] {
    return borders.flatMap((border) => {
      const own = this.#spanOf(border)
      if (!border.isHorizontal) {
        const cut = this.#cut(border, span, origin)
        return cut.height > border.width ? cut : []
      }
      const touches = own.bottom >= span.top - TOLERANCE && own.top <= span.bottom + TOLERANCE
      return touches ? this.#cut(border, own, origin) : []
    })
  }

  #cut<Area extends Rectangle>(area: Area, span: Span, origin: number): Area {
    const {scale} = this.part
    const {top, bottom} = within(this.#spanOf(area), span)
    return {...area, y: (top - origin) / scale, height: (bottom - top) / scale}
  }

  #spanOf({y, height}: Rectangle): Span {
    const {top, scale} = this.part
    return {top: top + y * scale, bottom: top + (y + height) * scale}
  }

  #byPage<Area extends Rectangle>(
    areas: readonly Area[],
    windows: readonly Window[]
  ): Map<number, Area[]> {
    const byPage = new Map<number, Area[]>()
    for (const area of areas) {
      const {top, bottom} = this.#spanOf(area)
      const [first, last] = pagesOf({top: top - 1, bottom: bottom + 1}, windows)
      for (let page = first; page <= last; page++) {
        const list = byPage.get(page) ?? []
        list.push(area)
        byPage.set(page, list)
      }
    }
    return byPage
  }
}
