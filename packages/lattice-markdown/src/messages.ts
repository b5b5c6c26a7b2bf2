import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'

const SOURCE = 'lattice-markdown'

export type Place = Point | Position | undefined

export function warn(file: VFile, ruleId: string, reason: string, place?: Place): void {
  file.message(reason, {place, ruleId, source: SOURCE})
}

/** Puts an error on the file, and throws it. */
export function fail(file: VFile, ruleId: string, reason: string, place?: Place): never {
  file.fail(reason, {place, ruleId, source: SOURCE})
}

/** Makes an error of every warning, and throws the first. */
export function failOnWarnings(file: VFile): void {
  const problems = file.messages.filter((message) => typeof message.fatal === 'boolean')
  for (const problem of problems) problem.fatal = true
  if (problems[0]) throw problems[0]
}

/** The line and column at an offset into a text. */
export function pointAt(text: string, offset: number): Point {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return {line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1}
}
