// What passes between planning, converting and reporting. It is plain data, so that it can cross
// to another thread.
import type {CommandSettings} from '../settings.js'

/** As a path: standard input or standard output. */
export const STANDARD_STREAM = '-'

export const FORMATS = ['svg', 'png', 'pdf', 'html'] as const
export const SYNTAXES = ['markdown', 'html'] as const

export type Format = (typeof FORMATS)[number]
export type Syntax = (typeof SYNTAXES)[number]

/** One input, and what to make of it. */
export interface Job {
  readonly input: string
  readonly output: string
  readonly format: Format
  /** By default the input's name or start decides. */
  readonly syntax: Syntax | undefined
  /** These win over front matter. */
  readonly settings: CommandSettings
  /** No setting, since a document must not turn the machine's fonts back on. */
  readonly systemFonts: boolean
  /** The identities of the call's inputs and outputs, which no numbered page may take. */
  readonly taken: ReadonlySet<string>
}

export interface Outcome {
  readonly isWritten: boolean
  /** The job's output, or a file for each of its pages. */
  readonly written: readonly string[]
  /** The file's warnings and errors as they are printed, or an empty string. */
  readonly report: string
}
