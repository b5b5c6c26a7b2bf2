// The entries of the `css` option.

import type {ResourceLoader} from '../../resources/loader.js'
import {ParseCache} from '../parse-cache.js'
import {parseComponentValues, urlsIn} from '../syntax/component-values.js'

/** A style sheet that is a file. Messages name it, and its URLs start from its own folder. */
export interface SheetFile {
  /** From the working folder, or else a package such as `@fontsource/lora/700.css`. */
  readonly path: string
  /** Its content, if that is at hand. */
  readonly text?: string | undefined
  /** For a sheet that is trusted no more than the document: it reads only what that can. */
  readonly confined?: boolean | undefined
}

export type StyleSheet = string | SheetFile

const urls = new ParseCache(500_000, (css, base) => urlsIn(parseComponentValues(css, base)), 64)

/** Lets a trusted sheet load the files that it names, and opens no folder to the document. */
export function allowUrls(css: string, base: string, loader: ResourceLoader): void {
  for (const url of urls.get(css, base)) loader.allow(url)
}
