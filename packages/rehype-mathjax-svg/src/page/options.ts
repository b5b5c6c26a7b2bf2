import type {VFile} from 'vfile'
import {BOOLEAN, OBJECT, type OptionRules, rule} from '../../../../common/src/option-rules.js'
import {checkOptions, oneOf} from '../base/check-options.js'
import type {MathBackend} from '../base/types.js'
import {
  checkTypesetOptions,
  pickSharedOptions,
  type SharedOptions,
  sharedRules
} from '../base/typeset-options.js'
import {type SpeechOptions, speechRules} from '../speech/speak.js'

/** The options of MathJax's CommonHTML output. */
export interface ChtmlOptions {
  /** The folder of MathJax's web fonts. */
  fontURL: string
  [option: string]: unknown
}

export interface BackendOptions extends SharedOptions {
  /** A registered backend's name, or a backend. */
  backend?: string | MathBackend | null | undefined
  /** Make every problem in a formula fatal. */
  strict?: boolean | null | undefined
}

export interface Options extends BackendOptions {
  chtml?: ChtmlOptions | null | undefined
  /** What a screen reader gets. `'speech'` makes the plugin asynchronous. Default: `'tex'`. */
  accessibility?: 'tex' | 'mathml' | 'speech' | 'none' | null | undefined
  speech?: SpeechOptions | null | undefined
  /** Whether copying a formula gives its TeX. Default: `true`. */
  copy?: boolean | null | undefined
  /** Starts every id, to keep apart fragments of one page. `true` derives it from the file. */
  idPrefix?: string | boolean | ((file: VFile) => string) | null | undefined
  /** Lay out display formulas with one `<style>` in place of inline styles. */
  stylesheet?: boolean | null | undefined
  /** Also write each message to the console, for hosts that discard them. */
  log?: boolean | null | undefined
}

const aBackend = rule(
  'a name, or an object with a `typeset` method',
  (value) => typeof value === 'string' || typeof (value as MathBackend).typeset === 'function'
)

const anIdPrefix = rule('a string without spaces, `true` or a function', (value) =>
  typeof value === 'string' ? !/\s/.test(value) : ['boolean', 'function'].includes(typeof value)
)

export const backendRules: OptionRules<BackendOptions> = {
  ...sharedRules,
  backend: aBackend,
  strict: BOOLEAN
}

const pluginRules: OptionRules<Options> = {
  ...backendRules,
  chtml: OBJECT,
  accessibility: oneOf('tex', 'mathml', 'speech', 'none'),
  speech: OBJECT,
  copy: BOOLEAN,
  idPrefix: anIdPrefix,
  stylesheet: BOOLEAN,
  log: BOOLEAN
}

export function checkPluginOptions(options: Options): void {
  checkOptions(options, pluginRules)
  checkOptions(options.speech ?? {}, speechRules, 'speech.')
  checkTypesetOptions(pickSharedOptions(options))
}
