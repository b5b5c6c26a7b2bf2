// https://mermaid.js.org/syntax/flowchart.html
import {parseColor} from '../../../svg-import/style/values.js'
import {isLight} from '../colors.js'
import {readLink, readShape} from './flowchart-parts.js'
import {toLabel} from './labels.js'
import {Scanner} from './scanner.js'
import {
  Aliases,
  DiagramFailure,
  leftOut,
  type Remark,
  type Statement,
  syntaxError,
  type Translation
} from './statement.js'

interface Subgraph {
  readonly id: string
  readonly statement: Statement
  /** Its first line and its direction, and then the subgraphs within it. */
  readonly lines: string[]
  readonly mentioned: Set<string>
}

/** As in Mermaid. With `&`, a short line can ask for many. */
const MOST_LINKS = 500

const HEADER = /[a-z-]+(?: (TD|TB|BT|LR|RL)\b)?/y
const ID = /\s*([^-\s.=~<>&|;:,@"()[\]{}]+(?:[-.:][^-\s.=~<>&|;:,@"()[\]{}]+)*)/y
const COMMAND = /(subgraph|direction|classDef|class|style|linkStyle|click) ((?:"[^"\n]*"|[^;\n])*)/y
const END_OF_STATEMENT = / ?(?:%%.*)?(?=[;\n]|$)/y
const EXPECTED =
  'nodes and links, such as `A[Start] -->|yes| B`, with quotes around a label that has brackets'

export function translateFlowchart(body: readonly Statement[], header: Statement): Translation {
  return new FlowchartReader(new Scanner([header, ...body])).read()
}

class FlowchartReader {
  readonly #scanner: Scanner
  readonly #aliases = new Aliases()
  readonly #remarks: Remark[] = []
  /** The brackets and label of each node. */
  readonly #shapes = new Map<string, string>()
  /** The nodes that lie in a subgraph. */
  readonly #claimed = new Set<string>()
  readonly #subgraphIds = new Set<string>()
  readonly #open: Subgraph[] = []
  /** The subgraphs' lines, in which a node is its bare id until its last shape is known. */
  readonly #structure: string[] = []
  readonly #links: string[] = []
  readonly #styles: string[] = []
  #linkCount = 0

  constructor(scanner: Scanner) {
    this.#scanner = scanner
  }

  read(): Translation {
    const scanner = this.#scanner
    const direction = scanner.accept(HEADER)?.[1] ?? 'TD'
    this.#endStatement('a direction: `TD`, `BT`, `LR` or `RL`')
    while (!scanner.isAtEnd) {
      const [, name, rest = ''] = scanner.accept(COMMAND) ?? []
      if (name) this.#command(name, rest.trim())
      else if (scanner.accept(/end(?= ?(?:[;\n]|%%|$))/y)) this.#closeSubgraph()
      else this.#chain()
      this.#endStatement(EXPECTED)
    }
    const [unclosed] = this.#open
    if (unclosed) throw new DiagramFailure('a `subgraph` lacks its `end`', unclosed.statement)
    if (this.#shapes.size === 0) throw new DiagramFailure('it has no nodes')

    const loose = [...this.#shapes.keys()].filter((id) => !this.#claimed.has(id))
    const nodes = [...this.#structure, ...loose]
      .filter((line) => !this.#subgraphIds.has(line))
      .map((line) => line + (this.#shapes.get(line) ?? ''))
    const byDefault = `class ${[...this.#shapes.keys()]} ${this.#aliases.of('default')}`
    const lines = [`graph ${direction}`, ...nodes, ...this.#links, byDefault, ...this.#styles]
    return {lines, remarks: this.#remarks}
  }

  #endStatement(expected: string): void {
    if (!this.#scanner.accept(END_OF_STATEMENT))
      throw syntaxError(this.#scanner.statement, expected)
    this.#scanner.accept(/(?:[\s;]|%%.*)*/y)
  }

  #command(name: string, rest: string): void {
    const [names = '', ...words] = rest.replaceAll(', ', ',').split(' ')
    const aliases = names.split(',').map((id) => this.#aliases.of(id))
    const value = words.join(' ')
    if (name === 'subgraph') this.#openSubgraph(rest)
    else if (name === 'direction') this.#open.at(-1)?.lines.push(`direction ${rest}`)
    else if (name === 'linkStyle') this.#styles.push(`linkStyle ${rest}`)
    else if (name === 'class') this.#styles.push(`class ${aliases} ${this.#aliases.of(value)}`)
    else if (name !== 'click') {
      for (const alias of aliases) this.#styles.push(`${name} ${alias} ${withLegibleText(value)}`)
    }
    // A click that calls a function means nothing in a picture, but a link would.
    else if (/^(?:href )?"/.test(value)) this.#remarks.push(leftOut(this.#scanner.statement))
  }

  #openSubgraph(heading: string): void {
    const [, name = heading, title = heading] = /^([^["]+?) ?\[(.*)\]$/.exec(heading) ?? []
    const id = this.#aliases.of(name)
    const lines = [`subgraph ${id} [${toLabel(title)}]`]
    this.#subgraphIds.add(id)
    this.#open.push({id, statement: this.#scanner.statement, lines, mentioned: new Set()})
  }

  /** As in Mermaid, a node belongs to the first subgraph to end of those that mention it. */
  #closeSubgraph(): void {
    const subgraph = this.#open.pop()
    if (!subgraph) throw new DiagramFailure('an `end` has no `subgraph`', this.#scanner.statement)
    const own = [...subgraph.mentioned].filter((id) => !this.#claimed.has(id))
    for (const id of own) this.#claimed.add(id)
    const outer = this.#open.at(-1)?.lines ?? this.#structure
    outer.push(...subgraph.lines, ...own, 'end')
  }

  /** `A & B --> C --> D`. */
  #chain(): void {
    let sources = this.#nodes()
    for (let link = this.#link(); link; link = this.#link()) {
      const targets = this.#nodes()
      const first = this.#linkCount
      this.#linkCount += sources.length * targets.length
      this.#links.push(`${sources.join(' & ')} ${link.arrow} ${targets.join(' & ')}`)
      if (link.isInvisible) this.#hideLinks(first)
      sources = targets
    }
  }

  #link(): ReturnType<typeof readLink> {
    const link = readLink(this.#scanner, this.#remarks)
    if (this.#linkCount <= MOST_LINKS) return link
    throw new DiagramFailure(
      `it has over ${MOST_LINKS} links, so split it`,
      this.#scanner.statement
    )
  }

  #hideLinks(first: number): void {
    const last = Math.min(this.#linkCount, MOST_LINKS)
    for (let index = first; index < last; index++)
      this.#styles.push(`linkStyle ${index} stroke:none`)
  }

  #nodes(): string[] {
    const ids = [this.#node()]
    while (this.#scanner.accept(/ ?&/y)) ids.push(this.#node())
    return ids
  }

  #node(): string {
    const scanner = this.#scanner
    const name = scanner.accept(ID)?.[1]
    if (!name) throw syntaxError(scanner.statement, EXPECTED)
    const id = this.#aliases.of(name)
    const shape = readShape(scanner, this.#remarks) ?? this.#shapes.get(id)
    this.#shapes.set(id, shape ?? `[${toLabel(name)}]`)
    this.#open.at(-1)?.mentioned.add(id)
    const className = scanner.accept(/:::(\w+(?:-\w+)*)/y)?.[1]
    if (className) this.#styles.push(`class ${id} ${this.#aliases.of(className)}`)
    return id
  }
}

/** An author's fill stays the same in every theme, so its text must not follow the theme. */
function withLegibleText(style: string): string {
  const properties = new Map(
    style.split(',').map((pair) => [pair.split(':')[0]?.trim(), pair.split(':')[1]])
  )
  const fill = parseColor(properties.get('fill') ?? '')
  if (properties.has('color') || !fill || fill === 'currentcolor' || fill.alpha < 1) return style
  return `${style},color:${isLight(fill) ? '#1c2230' : '#ffffff'}`
}
