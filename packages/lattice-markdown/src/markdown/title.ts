// The `title` of front matter is no Markdown, but it has the remarks and the emoji of its file.
import type {VFile} from 'vfile'
import {formulasIn} from '../../../../common/src/text-formulas.js'
import {type Place, warn} from '../messages.js'
import {withEmoji} from './emoji.js'
import type {Reading} from './reading-settings.js'

declare module 'mdast' {
  interface YamlData {
    /** How the file that it starts was read. */
    reading?: Reading | undefined
  }
}

/** Nothing if a remark was all of it. */
export function readTitle(
  typed: string,
  reading: Reading,
  file: VFile,
  place: Place
): string | undefined {
  const title = reading.dialect === 'obsidian' ? withoutRemarks(typed, file, place) : typed
  if (title === '' && typed !== '') return undefined
  if (!reading.emoji) return title
  let read = ''
  let offset = 0
  for (const {start, end} of formulasIn(title, undefined)) {
    read += withEmoji(title.slice(offset, start)) + title.slice(start, end)
    offset = end
  }
  return read + withEmoji(title.slice(offset))
}

function withoutRemarks(title: string, file: VFile, place: Place): string {
  const parts = title.split(/(?<!\\)%%/)
  if (parts.length === 1) return title
  if (parts.length % 2 === 0) {
    const reason = 'Unclosed `%%`, so the rest of the title is hidden: end the remark with `%%`'
    warn(file, 'unclosed-remark', reason, place)
  }
  const shown = parts.filter((_part, index) => index % 2 === 0)
  return shown.join('').replace(/ {2,}/g, ' ').trim()
}
