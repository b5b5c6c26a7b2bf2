import {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'
import {type Job, STANDARD_STREAM} from './job.js'

export function fileOf({input}: Job): VFile {
  return new VFile(input === STANDARD_STREAM ? {} : {path: input})
}

/** The file's messages as they are printed, or an empty string. */
export function reportOn(file: VFile, color: boolean): string {
  // A message's cause would be printed with its stack.
  for (const message of file.messages) message.cause = undefined
  return reporter([file], {quiet: true, color})
}

/** For a fault outside the conversion, which has no place in the file. */
export function reportError(job: Job, ruleId: string, reason: string, color: boolean): string {
  const file = fileOf(job)
  file.message(reason, {ruleId, source: 'lattice-markdown'}).fatal = true
  return reportOn(file, color)
}
