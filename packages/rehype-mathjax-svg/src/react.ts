import {toJsxRuntime} from 'hast-util-to-jsx-runtime'
import type {ReactElement} from 'react'
import {Fragment, jsx, jsxs} from 'react/jsx-runtime'
import {BOOLEAN} from '../../../common/src/option-rules.js'
import {oneOf} from './base/check-options.js'
import type {MathSource, TypesetFormula} from './base/types.js'
import {type ForeignDocument, typesetWithDocument} from './mathjax/foreign-document.js'
import {Assembler} from './page/assemble.js'
import {
  checkStandaloneOptions,
  reportProblems,
  type StandaloneOptions,
  typesetOne
} from './standalone/typeset.js'

export interface MathjaxOptions extends StandaloneOptions {
  /** What a screen reader gets. Default: `'tex'`. */
  accessibility?: 'tex' | 'mathml' | 'none' | null | undefined
  /** Whether copying the formula gives its TeX. Default: `true`. */
  copy?: boolean | null | undefined
}

export interface MathjaxProps {
  /** The TeX, without delimiters. */
  expr: string
  display?: boolean | undefined
  /** A MathJax document of your own to typeset with, in place of a backend. */
  document?: ForeignDocument | undefined
  options?: Readonly<MathjaxOptions> | undefined
}

const ownRules = {accessibility: oneOf('tex', 'mathml', 'none'), copy: BOOLEAN}

/** A formula as React elements. It uses no hook, so it is also a server component. */
export function Mathjax({
  expr,
  display = false,
  document,
  options = {}
}: MathjaxProps): ReactElement {
  checkStandaloneOptions(options, ownRules)
  const source = {tex: expr, display}
  const formula = typeset(source, document, options)
  // Components come and go, so none may hold a glyph for another, and ids would repeat.
  const assembler = new Assembler({...options, svg: {fontCache: 'none'}}, '')
  return toJsxRuntime(assembler.next(source, formula), {Fragment, jsx, jsxs})
}

function typeset(
  source: MathSource,
  document: ForeignDocument | undefined,
  options: MathjaxOptions
): TypesetFormula {
  if (!document) return typesetOne(source, options, options.accessibility === 'mathml' || undefined)
  const formula = typesetWithDocument(document, source, options)
  reportProblems(formula, source, options)
  return formula
}
