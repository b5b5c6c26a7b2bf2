import type {HLJSApi} from 'highlight.js'

export function loadYaml(): typeof import('yaml')

/** highlight.js with at least its usual languages, which load in a fifth of the time of all. */
export function loadCommonLanguages(): HLJSApi

export function loadAllLanguages(): HLJSApi

/** Emoji by their names on GitHub. The package gemoji has them only as an ES module. */
export function loadEmoji(): Readonly<Record<string, string>>
