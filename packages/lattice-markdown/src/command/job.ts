// What passes between planning, converting and reporting. It is plain data, so that it can cross
// to another thread.
import type {LimitOptions} from 'lattice-svg/limits'
import type {Options as MathOptions} from 'rehype-mathjax-svg'
import type {CommandSettings} from '../settings.js'

/** As a path: standard input or standard output. */
export const STANDARD_STREAM = '-'

export const FORMATS = ['svg', 'png', 'pdf', 'html'] as const
export const SYNTAXES = ['markdown', 'html'] as const

export type Format = (typeof FORMATS)[number]
export type Syntax = (typeof SYNTAXES)[number]

export const SYNTAX_BY_EXTENSION: Readonly<Record<string, Syntax>> = {
  '.htm': 'html',
  '.html': 'html',
  '.xhtml': 'html',
  '.markdown': 'markdown',
  '.md': 'markdown'
}

/** What only the caller decides. None is a setting, since a document must not widen its own reach. */
export interface Policy {
  readonly baseFolder: string | undefined
  readonly systemFonts: boolean
  readonly allowScripts: boolean
  /** Those that images may come from. */
  readonly hosts: readonly string[]
  readonly limits: LimitOptions
  readonly math: Pick<MathOptions, 'limits' | 'cache'>
}

/** One input, and what to make of it. */
export interface Job {
  readonly input: string
  readonly output: string
  readonly format: Format
  /** By default the input's name or start decides. */
  readonly syntax: Syntax | undefined
  /** These win over front matter. */
  readonly settings: CommandSettings
  /** Those of the config file, which front matter wins over. */
  readonly defaults: CommandSettings
  readonly policy: Policy
  /** The identities of the call's inputs and outputs, which no numbered page may take. */
  readonly taken: ReadonlySet<string>
}

export interface Plan {
  readonly jobs: readonly Job[]
  readonly quiet: boolean
  /** How many files to convert at once. By default the cores and the amount of work decide. */
  readonly threads: number | undefined
}

export interface Output {
  readonly path: string
  readonly value: string | Uint8Array
}

/** What a job gives, before anything is written. */
export interface Conversion {
  /** The job's output, or a file for each of its pages. A job that failed has none. */
  readonly outputs: readonly Output[]
  /** For a light and dark pair: the HTML that shows it. */
  readonly snippet: string | undefined
  /** The input and the files that it asked for, missing ones included. */
  readonly sources: readonly string[]
  /** The file's warnings and errors as they are printed, or an empty string. */
  readonly report: string
}

export interface Outcome extends Omit<Conversion, 'outputs'> {
  readonly isWritten: boolean
  readonly written: readonly string[]
}
