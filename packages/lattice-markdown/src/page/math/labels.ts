// `\label`, and the numbers that it asks for.
import type {Formula} from './formulas.js'

interface Command {
  readonly name: string
  readonly argument: string | undefined
  readonly start: number
  readonly end: number
}

/** An escaped character, a comment, or a command with its first argument. */
const TOKEN = /\\[^a-z]|(?<!\d)%.*|\\([a-z]+)(?:\s*\{([^{}]*)\})?/gi

/** These decide for themselves which of their rows get a number. */
const DISPLAY_ENVIRONMENT =
  /^(?:equation|displaymath|eqnarray|gather|multline|(?:fl)?align|x{0,2}alignat|(?:sub)?numcases|empheq)\*?$/

const DECIDES_NUMBER = new Set(['tag', 'notag', 'nonumber'])

export function labelsOf({tex}: Formula): string[] {
  if (!tex.includes('\\label')) return []
  return commandsOf(tex).flatMap(({name, argument}) =>
    name === 'label' && argument ? argument.trim() : []
  )
}

/**
 * Gives a labelled display its number where MathJax's AMS numbering would not: in `$$…$$`, which
 * becomes an `equation`, and where the label stands in an inner environment such as `aligned`.
 */
export function numberIfLabelled({tex, display, element}: Formula): void {
  const value = display && tex.includes('\\label') ? asEquation(tex) : undefined
  if (value === undefined) return
  const [code] = element.tagName === 'pre' ? element.children.filter(isElement) : []
  const holder = code ?? element
  holder.children = [{type: 'text', value}]
}

/** The TeX as an `equation` that starts with its label, unless it is right as it is. */
function asEquation(tex: string): string | undefined {
  const commands = commandsOf(tex)
  const [label, ...otherLabels] = commands.filter(({name}) => name === 'label')
  const [outer, ...others] = commands.filter(decidesNumber)
  if (!label || otherLabels.length > 0 || others.length > 0) return undefined
  const written = tex.slice(label.start, label.end)
  const from = (start: number): string =>
    `${written}${tex.slice(start, label.start)} ${tex.slice(label.end)}`
  // The line ending closes a comment on the last line.
  if (!outer) return `\\begin{equation}${from(0)}\n\\end{equation}`

  const between = commands.filter(({start}) => start >= outer.end && start < label.start)
  const isInner = outer.argument === 'equation' && between.some(({name}) => name === 'begin')
  return isInner ? tex.slice(0, outer.end) + from(outer.end) : undefined
}

function isElement(node: {type: string}): node is Formula['element'] {
  return node.type === 'element'
}

function decidesNumber({name, argument = ''}: Command): boolean {
  return DECIDES_NUMBER.has(name) || (name === 'begin' && DISPLAY_ENVIRONMENT.test(argument))
}

function commandsOf(tex: string): Command[] {
  return [...tex.matchAll(TOKEN)].flatMap(({0: whole, 1: name, 2: argument, index}) =>
    name ? {name, argument, start: index, end: index + whole.length} : []
  )
}
