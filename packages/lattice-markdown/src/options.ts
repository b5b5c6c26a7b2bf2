import type {EngineOptions, FontSource, PageOptions, RemoteOptions, StyleSheet} from 'lattice-svg'
import {checkPageOptions} from 'lattice-svg/page-options'
import {checkOptions as checkByRules, checkRemoteOptions} from 'lattice-svg/plugin-support'
import rehypeMathjaxSvg, {type Options as MathOptions} from 'rehype-mathjax-svg'
import type {Options as DelimiterOptions} from 'remark-math-delimiters'
import {BOOLEAN, isMapping, PATH, type Rules, SETTING_RULES, type Settings} from './settings.js'

export interface Options extends Settings, Pick<EngineOptions, 'images' | 'transcode' | 'limits'> {
  /** The whole document becomes one SVG. Otherwise it becomes HTML with an SVG for each grid. */
  readonly document?: boolean | undefined
  /** The whole document becomes pages, and `file.result` is a list with an `<svg>` for each. */
  readonly pages?: boolean | PageOptions | undefined
  /** Style sheets as text or as `{path}`. They come after the theme and before those of the document. */
  readonly css?: StyleSheet | readonly StyleSheet[] | undefined
  readonly fonts?: readonly FontSource[] | undefined
  /** `false` keeps the machine's fonts out, and a list of folders stands in for them. */
  readonly systemFonts?: boolean | readonly string[] | undefined
  /** Files beneath this folder can be read too. References still start from the document's folder. */
  readonly baseFolder?: string | undefined
  /** The hosts that images may come from. With it the preset is asynchronous. */
  readonly remote?: RemoteOptions | undefined
  /** HTML output keeps the document's scripts, frames, event handlers and `javascript:` links. */
  readonly allowScripts?: boolean | undefined
  /** The options of `remark-math-delimiters`. */
  readonly delimiters?: DelimiterOptions | undefined
  /** The options of `rehype-mathjax-svg`. */
  readonly math?: MathOptions | undefined
  /** Also writes each message to the console, for hosts that discard them. */
  readonly log?: boolean | undefined
}

const RULES: Rules<Options> = {
  ...SETTING_RULES,
  document: BOOLEAN,
  log: BOOLEAN,
  pages: {
    expected: '`true`, `false` or an object of page options',
    accepts: (value: unknown): boolean => BOOLEAN.accepts(value) || isMapping(value)
  },
  css: {
    expected: 'a style sheet or a list of them, each as text or as `{path}`',
    accepts: (value: unknown): boolean =>
      [value].flat().every((css) => typeof (isMapping(css) ? css.path : css) === 'string')
  },
  fonts: {expected: 'a list of fonts', accepts: Array.isArray},
  systemFonts: {
    expected: '`true`, `false` or a list of folders',
    accepts: (value: unknown): boolean =>
      BOOLEAN.accepts(value) ||
      (Array.isArray(value) && value.every((path) => typeof path === 'string'))
  },
  baseFolder: PATH,
  images: {expected: 'an object of bytes by name', accepts: isMapping},
  transcode: BOOLEAN,
  limits: {expected: 'an object of numbers', accepts: isMapping},
  remote: {expected: "an object such as `{hosts: ['example.com']}`", accepts: isMapping},
  allowScripts: BOOLEAN,
  delimiters: {expected: 'an object', accepts: isMapping},
  math: {
    expected: "an object without `accessibility: 'speech'`, which is asynchronous",
    accepts: (value: unknown): boolean => isMapping(value) && value.accessibility !== 'speech'
  }
}

export function checkOptions(options: Options): void {
  if (!isMapping(options as unknown))
    throw new TypeError('The options of lattice-markdown must be an object')
  checkByRules('lattice-markdown', options, RULES)
  if (typeof options.pages === 'object') checkPageOptions(options.pages)
  if (options.remote) checkRemoteOptions(options.remote)
  // It checks its own options.
  rehypeMathjaxSvg(options.math)
}
