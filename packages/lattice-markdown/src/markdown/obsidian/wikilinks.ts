// `[[Note#Heading|alias]]` is a link, and `![[picture.png|200]]` an image.
import {slug} from 'github-slugger'
import type {Properties} from 'hast'
import type {Image, Link} from 'mdast'
import type {CompileContext, Extension as TreeExtension} from 'mdast-util-from-markdown'
import {codes} from 'micromark-util-symbol'
import type {Code, Effects, Extension, State, Token, TokenizeContext} from 'micromark-util-types'
import type {VFile} from 'vfile'
import {warn} from '../../messages.js'
import {setSize} from '../attributes/images.js'
import {restOfChunk} from '../syntax/rest-of-chunk.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    wikilink: 'wikilink'
  }
}

declare module 'mdast' {
  interface LinkData {
    /** What `![[…]]` named, if that is no image. */
    embed?: string | undefined
  }
}

/** `[[1]](address)` is a plain link whose text has brackets. */
const WIKILINK = /^(!?)\[\[(?![\s|#]*\])([^[\]]+)\]\](?!\()/
const IMAGE = /\.(?:avif|bmp|gif|jpe?g|png|svg|webp)$/i
/** The other kinds of file in a vault. Any other ending, as in `Version 1.2`, is part of a note's name. */
const OTHER_FILE = /\.(?:md|pdf|base|canvas|3gp|flac|m4a|mp3|ogg|wav|mkv|mov|mp4|ogv|webm|html?)$/i
const SIZE = /^(\d+)(?:x(\d+))?$/

const wikilink = {name: 'wikilink', tokenize}

export const WIKILINK_SYNTAX: Extension = {
  text: {[codes.exclamationMark]: wikilink, [codes.leftSquareBracket]: wikilink}
}

export const WIKILINK_TREE: TreeExtension = {exit: {wikilink: exitWikilink}}

/** The link that stands for an embedded note gets a warning. */
export function warnOfEmbed({data, position}: Link, file: VFile): void {
  if (data?.embed === undefined) return
  const reason = `Cannot embed \`${data.embed}\`, so it is a link: only images can be embedded`
  warn(file, 'unsupported-embed', reason, position)
}

/**
 * ```markdown
 * > | [[a|b]]
 *     ^^^^^^^
 * ```
 */
function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  let remaining = WIKILINK.exec(restOfChunk(this))?.[0].length ?? 0
  if (remaining === 0) return nok
  effects.enter('wikilink')
  const inside: State = (code: Code) => {
    effects.consume(code)
    if (--remaining > 0) return inside
    effects.exit('wikilink')
    return ok
  }
  return inside
}

function exitWikilink(this: CompileContext, token: Token): undefined {
  const [, mark, content = ''] = WIKILINK.exec(this.sliceSerialize(token)) ?? []
  // In a table, Obsidian writes a backslash before the bar.
  const [target = '', ...aliases] = content.split(/\\?\|/).map((part) => part.trim())
  const [path = '', ...headings] = target.split('#').map((part) => part.trim())
  if (mark && IMAGE.test(path)) this.enter(imageOf(path, aliases), token)
  else {
    const value = aliases.join('|') || [path, ...headings].filter(Boolean).join(' > ')
    const url = addressOf(path, headings.at(-1))
    const link: Link = {type: 'link', url, children: [], data: mark ? {embed: target} : {}}
    // A block of this note has no address, so only the words are left.
    if (url) this.enter(link, token)
    this.enter({type: 'text', value}, token)
    if (url) this.exit(token)
  }
  this.exit(token)
}

function imageOf(path: string, aliases: readonly string[]): Image {
  const [, width, height] = SIZE.exec(aliases.at(-1) ?? '') ?? []
  const size = new Map<string, string>()
  if (width) size.set('width', width)
  if (height) size.set('height', height)
  const hProperties: Properties = {}
  setSize(hProperties, size)
  const alt = (width ? aliases.slice(0, -1) : aliases).join('|') || path
  return {type: 'image', url: encodePath(path), alt, data: {hProperties}}
}

function addressOf(path: string, heading: string | undefined): string {
  const isNote = path !== '' && !IMAGE.test(path) && !OTHER_FILE.test(path)
  const file = encodePath(isNote ? `${path}.md` : path)
  // What follows the `#` of another kind of file is for its viewer, as in `#page=2`.
  if (heading && OTHER_FILE.test(path) && !/\.md$/i.test(path)) return `${file}#${heading}`
  // `^name` stands for a block, which has no id here.
  return heading && !heading.startsWith('^') ? `${file}#${slug(heading)}` : file
}

/** A name is never a scheme or a query. The rest is encoded on the way to HTML. */
function encodePath(path: string): string {
  return path.replace(/[%:?]/g, encodeURIComponent)
}
