import type {Element, Parents, Root} from 'hast'
import type {VFile} from 'vfile'
import {requirePeer} from '../base/require-peer.js'
import type {MathSource, TypesetFormula, TypesetOptions} from '../base/types.js'
import {pickSharedOptions} from '../base/typeset-options.js'
import {type FoundMath, findMath} from '../hast/find-math.js'
import {createElement, findChild} from '../hast/tree.js'
import {type SpeechEngine, speak} from '../speech/speak.js'
import {Assembler} from './assemble.js'
import {containerCss} from './container.js'
import {checkPluginOptions, type Options} from './options.js'
import {guideWrapping} from './wrapping.js'

export type Transformer = (tree: Root, file: VFile) => undefined | Promise<undefined>
export type Plugin = (options?: Readonly<Options> | null) => Transformer

export interface RenderedFile {
  formulas: TypesetFormula[]
  /** CSS that the formulas cannot do without. */
  css?: string
}

export type Render = (sources: readonly MathSource[], options: TypesetOptions) => RenderedFile

/** The transformer that replaces each formula of a tree with what `render` makes of it. */
export function createTransformer(options: Options, render: Render): Transformer {
  checkPluginOptions(options)
  const {accessibility} = options
  const mathml = accessibility === 'mathml' || accessibility === 'speech' || undefined
  const typesetOptions = {...pickSharedOptions(options), mathml}

  return (tree: Root, file: VFile): undefined | Promise<undefined> => {
    const found = findMath(tree)
    if (found.length === 0) return undefined
    const sources = found.map(({tex, display}) => ({tex, display}))
    const {formulas, css} = render(sources, typesetOptions)
    if (formulas.length !== found.length) {
      throw new Error(`The math backend gave ${formulas.length} formulas for ${found.length}`)
    }
    report(file, found, formulas, options)

    function replace(spoken: readonly string[]): undefined {
      const assembler = new Assembler(options, resolveIdPrefix(options, file, sources))
      const inline = new Map<Element, Parents>()
      for (const [order, math] of found.entries()) {
        const container = assembler.next(math, formulas[order] as TypesetFormula, spoken[order])
        if (math.element.position) container.position = math.element.position
        math.parent.children[math.index] = container
        if (!math.display) inline.set(container, math.parent)
      }
      guideWrapping(tree, inline)
      addStyleSheet(tree, [css, options.stylesheet && containerCss].filter(Boolean).join('\n'))
    }

    if (accessibility !== 'speech') return replace([])
    const readable = formulas.map((formula) => (formula.error ? undefined : formula.mathml))
    const engine = requirePeer<SpeechEngine>('speech-rule-engine')
    return speak(engine, readable, options.speech ?? {}).then(replace)
  }
}

function report(
  file: VFile,
  found: readonly FoundMath[],
  formulas: readonly TypesetFormula[],
  {strict, log}: Options
): void {
  const firstNew = file.messages.length

  function add(reason: string, ruleId: string, element: Element | undefined): void {
    const place = element?.position
    const message = file.message(reason, {place, ruleId, source: 'rehype-mathjax-svg'})
    message.fatal = strict ?? false
    if (log) console.warn(`${message} (${message.source})`)
  }

  for (const [order, {error, warnings}] of formulas.entries()) {
    const element = found[order]?.element
    if (error !== undefined) add(error, 'mathjax-error', element)
    for (const warning of warnings ?? []) add(warning, 'mathjax-warning', element)
  }
  if (strict && file.messages.length > firstNew) throw file.messages[firstNew]
}

function resolveIdPrefix({idPrefix}: Options, file: VFile, sources: readonly MathSource[]): string {
  if (typeof idPrefix === 'function') return idPrefix(file)
  if (idPrefix !== true) return idPrefix || ''
  const content = [file.basename, String(file), ...sources.map(({tex}) => tex)].join('\0')
  return `m${hash(content).toString(36)}-`
}

/** 32-bit FNV-1a. */
function hash(text: string): number {
  let value = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193)
  }
  return value >>> 0
}

function addStyleSheet(tree: Root, css: string): void {
  if (!css) return
  const top = tree.children.filter((child) => child.type === 'element')
  const html = top.find((element) => element.tagName === 'html')
  const head = html ? findChild(html, 'head') : top.find((element) => element.tagName === 'head')
  const parent = head ?? tree
  parent.children.push(createElement('style', {}, [{type: 'text', value: css}]))
}
