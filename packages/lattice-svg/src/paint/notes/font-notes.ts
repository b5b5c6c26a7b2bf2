import type {Font, FontFace, PlacedWord} from '../../text/font.js'
import type {LoadedFace} from '../../text/fonts/sized-font.js'
import type {FaceNote, FontNote, WordNote} from './model.js'

/** Collects the fonts of one page as plain data, with only the glyphs that it uses. */
export class FontNotes {
  readonly fonts: FontNote[] = []
  readonly faces: FaceNote[] = []
  readonly #fontIndices = new Map<Font, number>()
  readonly #faceNotes = new Map<FontFace, FaceNote>()

  addWord({word: {font, glyphs}, x, y}: PlacedWord): WordNote {
    const face = font.face as LoadedFace
    const noted = this.#noteOf(face).glyphs
    for (const {id} of glyphs) {
      noted[id] ??= {path: face.outline(id), advance: face.file.shaper.glyphHAdvance(id)}
    }
    return {font: this.addFont(font), glyphs, x, y}
  }

  addFont(font: Font): number {
    const known = this.#fontIndices.get(font)
    if (known !== undefined) return known
    const {size, isSyntheticItalic} = font
    const {ascent, descent, capHeight} = font.metrics
    const face = this.faces.indexOf(this.#noteOf(font.face as LoadedFace))
    this.#fontIndices.set(font, this.fonts.length)
    return this.fonts.push({face, size, ascent, descent, capHeight, isSyntheticItalic}) - 1
  }

  #noteOf(face: LoadedFace): FaceNote {
    const known = this.#faceNotes.get(face)
    if (known) return known
    const {family, weight, isItalic, unitsPerEm, file} = face
    const {bytes, index} = file.data
    const key = JSON.stringify([family, weight, isItalic, file.variations, bytes.length, index])
    const note = {key, family, weight, isItalic, unitsPerEm, glyphs: {}}
    this.#faceNotes.set(face, note)
    this.faces.push(note)
    return note
  }
}
