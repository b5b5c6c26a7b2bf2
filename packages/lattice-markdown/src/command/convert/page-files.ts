// The numbered files of a document's pages. Their names are known only after layout, so the plan
// cannot check them.
import {format, parse} from 'node:path'
import type {Value, VFile} from 'vfile'
import {fail} from '../../messages.js'
import {identify, realPath} from '../files/identity.js'
import {type Job, type Output, STANDARD_STREAM} from '../job.js'

/** The numbers have one length, so that the names sort in order. */
export function pagePath(output: string, index: number, count: number): string {
  if (output === STANDARD_STREAM) return output
  const {dir, name, ext} = parse(output)
  const number = String(index + 1).padStart(String(count).length, '0')
  return format({dir, name: `${name}-${number}`, ext})
}

/** `assets` are the paths of the style sheets and fonts that the document names. */
export function numberPages(
  pages: readonly Value[],
  job: Job,
  assets: readonly string[],
  file: VFile
): Output[] {
  if (job.output === STANDARD_STREAM && pages.length > 1) {
    const reason = `Cannot write ${pages.length} pages to standard output: name a file with -o, or make a PDF`
    fail(file, 'unwritable-file', reason)
  }
  const own = new Set(assets.map(identify))
  return pages.map((value, index) => {
    const path = pagePath(job.output, index, pages.length)
    const identity = identify(path)
    const isTaken = own.has(identity) || job.taken.has(identity) || job.taken.has(realPath(path))
    if (isTaken && path !== STANDARD_STREAM) {
      const reason = `Cannot write \`${path}\`, as it is an input or another input's output: name another file with -o`
      fail(file, 'output-is-input', reason)
    }
    return {path, value}
  })
}
