// beautiful-mermaid reads a part of Mermaid's syntax and passes over the rest in silence: it takes
// `A-->B` for one node called "A--". So each diagram is read here, and written again in that part.
import {translateClasses} from './class.js'
import {translateEntities} from './entity-relationship.js'
import {translateFlowchart} from './flowchart.js'
import {decode, ICON} from './labels.js'
import {translateSequence} from './sequence.js'
import {translateStates} from './state.js'
import {
  DiagramFailure,
  drawnAs,
  quote,
  type Remark,
  type Statement,
  type Translation
} from './statement.js'
import {translateXyChart} from './xy-chart.js'

type Translator = (body: readonly Statement[], header: Statement) => Translation

const TRANSLATORS: readonly (readonly [RegExp, Translator])[] = [
  [/^(?:graph|flowchart(?:-elk)?)(?:[ ;]|$)/, translateFlowchart],
  [/^sequenceDiagram;?$/, translateSequence],
  [/^stateDiagram(?:-v2)?;?$/, translateStates],
  [/^classDiagram(?:-v2)?;?$/, translateClasses],
  [/^erDiagram;?$/, translateEntities],
  [/^xychart(?:-beta)?(?: horizontal| vertical)?$/, translateXyChart]
]

const KINDS =
  '`flowchart`, `sequenceDiagram`, `stateDiagram`, `classDiagram`, `erDiagram` or `xychart`'

/** Reading takes place outside the thread that `limits.chartTime` stops. The first is Mermaid's own bound. */
const MOST_CHARACTERS = {diagram: 50_000, line: 2000}

/** What has no part in the picture, from its first line to its last. The theme decides the look. */
const ASIDES: readonly (readonly [start: RegExp, end: RegExp])[] = [
  [/^%%\{/, /\}%%$/],
  [/^accDescr ?\{/, /\}$/],
  [/^(?:%%|acc(?:Title|Descr) ?:)/, /$/]
]

/** What a label may hold in Mermaid, and what is drawn for it. */
const UNDRAWN_IN_LABELS: readonly (readonly [pattern: RegExp, wanted: string, drawn: string])[] = [
  [/<su[bp]>/i, 'a subscript or superscript', 'plain text'],
  [/\$\$.+\$\$/, 'a formula', 'TeX source'],
  [/<img /i, 'an image', 'HTML source'],
  [ICON, 'an icon', 'nothing']
]

export function translate(source: string): Translation {
  const {title, rest} = splitFrontMatter(statementsOf(source))
  const [header, ...body] = withoutAsides(rest)
  if (!header) throw new DiagramFailure(`it is empty. Start it with ${KINDS}`)
  const translator = TRANSLATORS.find(([start]) => start.test(header.text))?.[1]
  if (!translator) {
    const clause = `${quote(header.text)} starts no kind that can be drawn. Use ${KINDS}, or export it with Mermaid's own tools and show it as an image`
    throw new DiagramFailure(clause, header, 'unsupported-diagram')
  }
  const translation = translator(body, header)
  const remarks = [...translation.remarks, ...body.flatMap(remarksOnLabels)]
  return {lines: translation.lines, remarks, title: decode(translation.title ?? title ?? '')}
}

function remarksOnLabels(statement: Statement): Remark[] {
  const found = UNDRAWN_IN_LABELS.filter(([pattern]) => statement.text.search(pattern) >= 0)
  return found.map(([, wanted, drawn]) => drawnAs(statement, wanted, drawn))
}

function statementsOf(source: string): Statement[] {
  const {diagram, line} = MOST_CHARACTERS
  if (source.length > diagram)
    throw new DiagramFailure(`it has over ${diagram} characters, so split it`)
  return [...source.matchAll(/\S.*/g)].map(({0: written, index}) => {
    const statement = {text: written.replace(/[ \t]+/g, ' ').trim(), offset: index}
    if (statement.text.length <= line) return statement
    throw new DiagramFailure(`a line has over ${line} characters, so break it`, statement)
  })
}

function splitFrontMatter(statements: Statement[]): {
  title?: string | undefined
  rest: Statement[]
} {
  if (statements[0]?.text !== '---') return {rest: statements}
  const end = statements.findIndex(({text}, index) => index > 0 && text === '---')
  const entry = statements.slice(0, end + 1).find(({text}) => text.startsWith('title: '))
  const title = entry?.text.slice('title: '.length).replace(/^(["'])(.*)\1$/, '$2')
  return {title, rest: statements.slice(end + 1)}
}

function withoutAsides(statements: readonly Statement[]): Statement[] {
  let end: RegExp | undefined
  return statements.filter(({text}) => {
    end ??= ASIDES.find(([start]) => start.test(text))?.[1]
    if (!end) return true
    if (end.test(text)) end = undefined
    return false
  })
}
