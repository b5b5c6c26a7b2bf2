// A light and a dark file of one document, for a `<picture>`. Front matter can ask for them, so the
// plan cannot check their names.
import {format, parse, relative, sep} from 'node:path'
import {toHtml} from 'hast-util-to-html'
import {h} from 'hastscript'
import type {VFile} from 'vfile'
import {fail} from '../../messages.js'
import {identify, realPath} from '../files/identity.js'
import {type Job, STANDARD_STREAM} from '../job.js'

export const PAIR = ['light', 'dark'] as const

export function pairPath(job: Job, theme: string, file: VFile): string {
  if (job.output === STANDARD_STREAM) {
    fail(file, 'unwritable-file', 'Cannot write a pair to standard output: name a file with -o')
  }
  const {dir, name, ext} = parse(job.output)
  const path = format({dir, name: `${name}-${theme}`, ext})
  if (job.taken.has(identify(path)) || job.taken.has(realPath(path))) {
    const reason = `Cannot write \`${path}\`, as it is an input or another input's output: name another file with -o`
    fail(file, 'output-is-input', reason)
  }
  return path
}

/** The HTML that shows the file that suits the reader, for a README in the working folder. */
export function pictureSnippet(light: string, dark: string, alt: string): string {
  const source = h('source', {media: '(prefers-color-scheme: dark)', srcset: toUrl(dark)})
  const image = h('img', {alt: alt.replace(/\s+/g, ' '), src: toUrl(light)})
  return toHtml(h('picture', '\n  ', source, '\n  ', image, '\n'))
}

function toUrl(path: string): string {
  return relative('.', path).split(sep).map(encodeURIComponent).join('/')
}
