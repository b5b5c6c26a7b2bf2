import {GridContainer} from './grid-container.js'
import {Node, type NodeOptions} from './node.js'
import {checkChoice, checkOptionNames} from './options.js'
import {mergeStyles, type Style} from './style.js'
import {type Markup, TextNode} from './text-node.js'

export type TableCell = string | number | bigint | boolean | Node | null | undefined

type Alignment = 'start' | 'end' | 'left' | 'right' | 'center'

export interface TableOptions extends NodeOptions {
  readonly headers?: readonly TableCell[] | undefined
  readonly rows: readonly (readonly TableCell[])[]
  /** A track size for each column. Those without one share the rest equally. */
  readonly colWidths?: readonly (string | number)[] | undefined
  /** The background of every second row, or `null` for none. */
  readonly stripeColor?: string | null | undefined
  /** For all columns, or for each. */
  readonly align?: Alignment | readonly Alignment[] | undefined
  readonly headerStyle?: Style | undefined
  readonly cellStyle?: Style | undefined
  readonly markup?: Markup | undefined
}

const OPTION_NAMES = [
  ...['headers', 'rows', 'colWidths', 'stripeColor', 'align', 'headerStyle', 'cellStyle', 'markup'],
  ...['style', 'parent', 'id', 'title']
]

const TABLE: Style = {
  alignContent: 'start',
  borderBlock: '2px solid',
  fontVariantNumeric: 'lining-nums tabular-nums'
}
const CELL: Style = {padding: '0.45em 0.8em', overflowWrap: 'break-word'}
const HEADER: Style = {alignContent: 'end', borderBottom: '1px solid', fontWeight: 600}
const STRIPE = 'var(--surface, #f5f7fa)'

/** A grid with one child for each cell, row by row. Short rows are filled with empty cells. */
export function buildTable(options: TableOptions): GridContainer {
  checkOptions(options)
  const {headers = [], rows, colWidths = [], stripeColor = STRIPE, align, markup} = options
  const count = rows.reduce((most, row) => Math.max(most, row.length), headers.length)
  if (colWidths.length > count && count > 0) {
    throw new RangeError(`\`colWidths\` has ${colWidths.length} sizes for ${count} columns`)
  }
  const tracks = Array.from({length: count}, (_, index) => colWidths[index] ?? '1fr')
  const {style, parent, id, title} = options
  const columns = count > 0 ? {gridTemplateColumns: tracks} : undefined
  const table = new GridContainer({style: mergeStyles(TABLE, columns, style), parent, id, title})

  const addRow = (
    cells: readonly TableCell[],
    row: number,
    styles: (Style | undefined)[]
  ): void => {
    for (const index of tracks.keys()) {
      const textAlign = typeof align === 'string' ? align : align?.[index]
      const cell = cellNode(cells[index], mergeStyles(CELL, ...styles, {textAlign}), markup)
      table.add(cell, {row, col: index + 1})
    }
  }
  const headerRows = headers.length > 0 ? 1 : 0
  if (headerRows > 0) addRow(headers, 1, [HEADER, options.headerStyle])
  for (const [index, cells] of rows.entries()) {
    const stripe = index % 2 === 1 && stripeColor ? {backgroundColor: stripeColor} : undefined
    addRow(cells, headerRows + index + 1, [options.cellStyle, stripe])
  }
  return table
}

function checkOptions(options: TableOptions): void {
  checkOptionNames('`buildTable`', options, OPTION_NAMES)
  checkChoice('markup', options.markup, ['none', 'html', 'markdown'])
  if (!Array.isArray(options.rows) || !options.rows.every(Array.isArray)) {
    throw new TypeError('`rows` must be a list of rows, each a list of cells')
  }
}

function cellNode(content: TableCell, style: Style, markup: Markup | undefined): Node {
  // A number such as `-1` or `1.` must not be read as markup.
  if (typeof content === 'string') return new TextNode(content, {style, markup})
  if (!(content instanceof Node)) return new TextNode(String(content ?? ''), {style})
  const cell = new Node({style})
  cell.add(content)
  return cell
}
