// Web font packages, as the engine takes them and as a page without a network can.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'

export const {resolve} = createRequire(import.meta.url)

export function dataUrl(bytes: Uint8Array): string {
  return `data:font/ttf;base64,${Buffer.from(bytes).toString('base64')}`
}

/** A package's style sheet, with its font files in it. */
export function withFilesInlined(specifier: string): string {
  const path = resolve(specifier)
  return readFileSync(path, 'utf8').replace(
    /url\("?([^")]+)"?\)/g,
    (_match, file) => `url(${dataUrl(readFileSync(join(dirname(path), file)))})`
  )
}
