import type {Parents} from 'mdast'
import {type InlineMath, type Math as MathBlock, mathToMarkdown} from 'mdast-util-math'
import type {Options as Extension, Handle, Info, State, Unsafe} from 'mdast-util-to-markdown'
import {findDisplay} from '../find/display.js'
import {formulaAt} from '../find/formula.js'
import type {Delimiter} from '../find/opener.js'
import {Passage} from '../find/passage.js'
import {type Options, resolveOptions, type Settings} from '../options.js'

/** The extension for mdast-util-to-markdown. Give it the options of the micromark extension. */
export function mathDelimitersToMarkdown(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  const remarkMath = mathToMarkdown({singleDollarTextMath: settings.singleDollarTextMath})
  const unsafe: Unsafe[] = [...(remarkMath.unsafe ?? [])]
  if (settings.environments.size > 0)
    unsafe.push({atBreak: true, character: '\\', after: 'begin\\{'})

  const math: Handle = (node: MathBlock, parent, state, info) => {
    const plain = settings.compat && !node.data?.delimiter ? remarkMath.handlers?.math : undefined
    return plain?.(node, parent, state, info) ?? writeBlock(node, parent, state, info, settings)
  }
  const inlineMath: Handle = (node: InlineMath, parent, state, info) => {
    const plain =
      settings.compat && !node.data?.delimiter ? remarkMath.handlers?.inlineMath : undefined
    return plain?.(node, parent, state, info) ?? writeSpan(node, state, info, settings)
  }
  const peek = (node: InlineMath): string => wrap('', node.data?.delimiter ?? '$')[0] ?? '\\'
  return {unsafe, handlers: {math, inlineMath: Object.assign(inlineMath, {peek})}}
}

/** Keeps the node's delimiters if they read back as math. An edited value may need others. */
function writeBlock(
  node: MathBlock,
  parent: Parents | undefined,
  state: State,
  info: Info,
  settings: Settings
): string {
  const {delimiter = '$$', padding} = node.data ?? {}
  const fenced = node.value ? `\n${node.value}\n` : '\n'
  const tex = delimiter === 'environment' ? node.value : (padding?.join(node.value) ?? fenced)
  const choices = [wrap(tex, delimiter), wrap(fenced, '$$'), wrap(fenced, '\\[')]
  // Only a code fence has a place for `meta`.
  const wantsFence = delimiter === 'fence' || Boolean(node.meta)
  const source = wantsFence ? undefined : choices.find((choice) => readsAsBlock(choice, settings))
  if (source !== undefined) return source
  return state.handle(
    {type: 'code', lang: 'math', meta: node.meta, value: node.value},
    parent,
    state,
    info
  )
}

function readsAsBlock(source: string, settings: Settings): boolean {
  const lines = source.split(/\r\n?|\n/)
  const passage = new Passage(lines[0] ?? '')
  const below = (distance: number): string | undefined => lines[distance]
  const display = findDisplay({passage, containers: {quotes: 0, indent: 0}, below}, 0, settings)
  return display?.distance === lines.length - 1 && display.rest === ''
}

function writeSpan(node: InlineMath, state: State, info: Info, settings: Settings): string {
  const {delimiter = '$', padding} = node.data ?? {}
  const isDisplay = delimiter === '\\[' || (delimiter === '$$' && settings.midLineDisplay)
  const others: Delimiter[] =
    isDisplay || delimiter === 'environment' ? ['$$', '\\['] : ['$', '\\(', '$`', '$$']
  const tex = padding?.join(node.value) ?? protectEdges(node.value)
  const choices = [delimiter, ...others].map((choice) =>
    wrap(joinUnsafeLines(tex, choice, state), choice)
  )

  const readsBack = (choice: string): boolean => {
    const passage = new Passage(info.before + choice.replace(/\r\n?/g, '\n') + info.after)
    const formula = formulaAt(passage, info.before.length, settings)
    return formula?.end === passage.text.length - info.after.length
  }
  return choices.find(readsBack) ?? wrap(tex, delimiter)
}

/** The parser takes a space from each side of a value that has them on both. */
function protectEdges(value: string): string {
  return /^[ \r\n]/.test(value) && /[ \r\n]$/.test(value) && value.trim() ? ` ${value} ` : value
}

/** A line of inline math must not look like a block, and a heading or a cell has only one. */
function joinUnsafeLines(tex: string, delimiter: Delimiter, state: State): string {
  const isOneLine = state.stack.some(
    (name: string) => name === 'tableCell' || name === 'headingAtx'
  )
  const isShielded = delimiter === '$$' || delimiter === '\\[' || delimiter === 'environment'
  return tex.replace(/(?:\r\n?|\n)(?=( {0,3}(?:[-+*>#=_<`~|:\r\n]|\d+[.)]))?)/g, (ending, block) =>
    isOneLine || (block && !isShielded) ? ' ' : ending
  )
}

function wrap(tex: string, delimiter: Delimiter): string {
  if (delimiter === '\\(') return `\\(${tex}\\)`
  if (delimiter === '\\[') return `\\[${tex}\\]`
  if (delimiter === '$' || delimiter === '$$') return delimiter + tex + delimiter
  if (delimiter !== '$`') return tex

  const longest = (tex.match(/`+/g) ?? []).reduce((size, run) => Math.max(size, run.length), 0)
  const backticks = '`'.repeat(longest + 1)
  const space = tex.startsWith('`') || tex.endsWith('`') ? ' ' : ''
  return `$${backticks}${space}${tex}${space}${backticks}$`
}
