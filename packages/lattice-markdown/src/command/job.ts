// What passes between planning, converting and reporting. It is plain data, so that it can cross
// to another thread.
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
  /** No setting, since a document must not widen its own reach. */
  readonly baseFolder: string | undefined
  /** No setting, since a document must not turn the machine's fonts back on. */
  readonly systemFonts: boolean
  /** The identities of the call's inputs and outputs, which no numbered page may take. */
  readonly taken: ReadonlySet<string>
}

export interface Plan {
  readonly jobs: readonly Job[]
  readonly quiet: boolean
}

export interface Outcome {
  readonly isWritten: boolean
  /** The job's output, or a file for each of its pages. */
  readonly written: readonly string[]
  /** For a light and dark pair: the HTML that shows it. */
  readonly snippet: string | undefined
  /** The input and the files that it asked for, missing ones included. */
  readonly sources: readonly string[]
  /** The file's warnings and errors as they are printed, or an empty string. */
  readonly report: string
}
