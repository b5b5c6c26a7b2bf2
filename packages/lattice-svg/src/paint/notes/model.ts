// What a PDF needs to know of a page beyond its picture. It is plain data in the page's `data`,
// so that any copy of a page has it too.

import type {Element} from 'hast'
import type {Matrix} from '../../base/geometry.js'
import type {PositionedGlyph} from '../../text/font.js'
import type {Bounds} from '../bounds.js'
import type {Baseline} from '../text/text-space.js'

export interface PageNotes {
  /** The page with its text as outlines, if the page itself has real text. */
  readonly outlined: Element | undefined
  readonly title: string | undefined
  readonly language: string | undefined
  readonly texts: readonly TextNote[]
  /** The TeX of the formulas that come before all text. */
  readonly leadingFormulas: readonly HiddenText[]
  readonly links: readonly LinkArea[]
  readonly headings: readonly Heading[]
  /** The first is the page's own font, whose metrics serve hidden text. */
  readonly fonts: readonly FontNote[]
  readonly faces: readonly FaceNote[]
}

/** What a group of outlines has as `data.latticeText`, to find its note by. */
export interface TextMark {
  /** A place in the page's `texts`. */
  readonly index: number
  /** Tells the text from the one at that place on another page. */
  readonly fingerprint: string
}

export interface TextNote {
  readonly fingerprint: string
  readonly words: readonly WordNote[]
  readonly isRightToLeft: boolean
  readonly hasColorGlyphs: boolean
  /** From text space to that of its group. */
  readonly matrix: Matrix
  /** The TeX of the formulas that follow it, in the page's space. */
  readonly formulas: readonly HiddenText[]
}

export interface WordNote {
  /** A place in the page's `fonts`. */
  readonly font: number
  readonly glyphs: readonly PositionedGlyph[]
  readonly x: number
  readonly y: number
}

/** A face at a size, with its metrics in pixels. */
export interface FontNote {
  /** A place in the page's `faces`. */
  readonly face: number
  readonly size: number
  readonly ascent: number
  readonly descent: number
  readonly capHeight: number
  readonly isSyntheticItalic: boolean
}

export interface FaceNote {
  /** The same on every page that uses the face, so that a PDF embeds it once. */
  readonly key: string
  readonly family: string
  readonly weight: number
  readonly isItalic: boolean
  readonly unitsPerEm: number
  /** The glyphs that the page uses, by id. */
  readonly glyphs: Record<number, GlyphNote>
}

/** In font units, with y pointing up. */
export interface GlyphNote {
  readonly path: string
  readonly advance: number
}

/** Text that is only there to be found and copied. */
export interface HiddenText {
  readonly text: string
  readonly baseline: Baseline
  readonly fontSize: number
}

export interface LinkArea {
  readonly href: string
  readonly bounds: Bounds
}

export interface Heading {
  readonly level: number
  readonly title: string
  readonly top: number
}

interface NoteData {
  readonly latticePage?: PageNotes
  readonly latticeText?: TextMark
}

/** The notes are made when they are first read or copied, since only a PDF needs them. */
export function attachNotes(page: Element, getNotes: () => PageNotes): Element {
  const data: NoteData = {
    ...page.data,
    get latticePage(): PageNotes {
      return getNotes()
    }
  }
  return Object.assign(page, {data})
}

export function notesOf(page: Element): PageNotes | undefined {
  return (page?.data as NoteData | undefined)?.latticePage
}

export function markAsText(group: Element, mark: TextMark): Element {
  const data: NoteData = {latticeText: mark}
  return Object.assign(group, {data})
}

/** A group that was moved here from another page has no note, and is drawn as its outlines. */
export function textNoteOf(group: Element, notes: PageNotes): TextNote | undefined {
  const mark = (group.data as NoteData | undefined)?.latticeText
  const note = mark && notes.texts[mark.index]
  return note?.fingerprint === mark?.fingerprint ? note : undefined
}
