import type {Parents, Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {mathFromMarkdown} from 'mdast-util-math'
import type {Delimiter} from '../find/opener.js'
import {type Options, resolveOptions, type Settings} from '../options.js'
import {createInlineMath, createMath, type Notation} from './nodes.js'

/** The extension for mdast-util-from-markdown. Give it the options of the micromark extension. */
export function mathDelimitersFromMarkdown(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  const dollarFence = settings.compat ? mathFromMarkdown() : {}
  return {
    enter: {...dollarFence.enter, mathBlock: startSource, mathSpan: startSource},
    exit: {
      ...dollarFence.exit,
      mathValue: exitValue,
      mathBlock: exitBlock,
      mathSpan(token) {
        exitSpan(this, token, settings)
      }
    },
    transforms: settings.fence ? [convertFences] : []
  }
}

function startSource(this: CompileContext): undefined {
  this.buffer()
}

function exitValue(this: CompileContext, token: Token): undefined {
  this.config.enter.data?.call(this, token)
  this.config.exit.data?.call(this, token)
}

function exitBlock(this: CompileContext, token: Token): undefined {
  const {delimiter, tex} = unwrap(this.resume().trimEnd(), token)
  const start = /^[ \t]*(\r\n?|\n)?/.exec(tex)
  const body = tex.slice(start?.[0].length)
  const lastLine = body.slice(Math.max(body.lastIndexOf('\n'), body.lastIndexOf('\r')) + 1)
  const closesOnOwnLine = lastLine.trim() === ''
  const value = closesOnOwnLine
    ? body.slice(0, body.length - lastLine.length).replace(/(?:\r\n?|\n)$/, '')
    : body.trimEnd()

  const notation: Notation = delimiter === '$$' ? {} : {delimiter}
  if (delimiter !== 'environment' && !(start?.[1] && closesOnOwnLine)) {
    const end = closesOnOwnLine ? '\n' : body.slice(value.length)
    notation.padding = [start?.[1] ? '\n' : (start?.[0] ?? ''), end]
  }
  this.enter(createMath(value, notation), token)
  this.exit(token)
}

function exitSpan(context: CompileContext, token: Token, settings: Settings): void {
  const {delimiter, tex} = unwrap(context.resume(), token)
  // As in a code span, one space or line ending goes if there is one on both sides.
  const start = /^(?:\r\n|[ \r\n])/.exec(tex)?.[0]
  const end = /(?:\r\n|[ \r\n])$/.exec(tex.slice(-2))?.[0]
  const hasSpaces = start !== undefined && end !== undefined
  const isPadded = hasSpaces && (token._math?.isPadded ?? /[^ \r\n]/.test(tex))
  const value = isPadded ? tex.slice(start.length, -end.length) : tex

  const notation: Notation = {}
  const isDisplay = isDisplayDelimiter(delimiter, settings)
  const isRemarkMath = settings.compat && !isDisplay && (delimiter === '$' || delimiter === '$$')
  if (!isRemarkMath && delimiter !== '$') notation.delimiter = delimiter
  if (!isRemarkMath && isPadded) notation.padding = [start, end]
  context.enter(createInlineMath(value, isDisplay, notation), token)
  context.exit(token)
}

function isDisplayDelimiter(delimiter: Delimiter, settings: Settings): boolean {
  if (delimiter === '$$') return settings.midLineDisplay
  return delimiter === '\\[' || delimiter === 'environment'
}

function unwrap(source: string, token: Token): {delimiter: Delimiter; tex: string} {
  const {delimiter = '$', markerSize = 0} = token._math ?? {}
  return {delimiter, tex: source.slice(markerSize, source.length - markerSize)}
}

function convertFences(tree: Root): undefined {
  const pending: Parents[] = [tree]
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const {children} = parent
    for (const [index, node] of children.entries()) {
      if (node.type === 'code' && node.lang === 'math') {
        const math = createMath(node.value, {delimiter: 'fence'})
        children[index] = {...math, meta: node.meta, position: node.position}
      } else if ('children' in node && node.type !== 'paragraph') {
        pending.push(node)
      }
    }
  }
}
