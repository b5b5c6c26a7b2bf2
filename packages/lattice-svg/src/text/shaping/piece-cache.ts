import type {ShapedWord} from '../font.js'
import type {Cluster} from './clusters.js'

export interface Piece {
  /** In logical order. */
  readonly clusters: readonly Cluster[]
  /** Its kerning with the space before it, which belongs to that space's advance. */
  readonly leadingKerning: number
  /** The offsets of its first and its last cluster. */
  readonly firstOffset: number
  readonly lastOffset: number
  /** All its glyphs as one word, and all but the last cluster's, once they were drawn so. */
  word: ShapedWord | undefined
  shortenedWord: ShapedWord | undefined
}

export function createPiece(clusters: readonly Cluster[], leadingKerning: number): Piece {
  return {
    clusters,
    leadingKerning,
    firstOffset: clusters[0]?.offset ?? -1,
    lastOffset: clusters.at(-1)?.offset ?? -1,
    word: undefined,
    shortenedWord: undefined
  }
}

const MAX_CACHED_LENGTH = 200

/** A character takes about 300 bytes, and two generations are alive at a time. */
const GENERATION_CHARACTERS = 30_000

/** What an empty shelf counts as. */
const SHELF_CHARACTERS = 4

interface Generation {
  readonly shelves: Map<string, Shelf>
  characters: number
}

let current: Generation = {shelves: new Map(), characters: 0}
let previous = current

/** The pieces that were shaped in one way, by their text. */
export class Shelf {
  readonly #pieces = new Map<string, Piece>()
  #older: ReadonlyMap<string, Piece> | undefined

  constructor(older: Shelf | undefined) {
    if (older) this.#older = older.#pieces
  }

  get(text: string): Piece | undefined {
    const piece = this.#pieces.get(text)
    if (piece) return piece
    const older = this.#older?.get(text)
    return older && this.set(text, older)
  }

  set(text: string, piece: Piece): Piece {
    if (text.length > MAX_CACHED_LENGTH || current.characters > GENERATION_CHARACTERS) return piece
    current.characters += text.length
    // A slice would keep its whole document alive.
    this.#pieces.set(` ${text}`.slice(1), piece)
    return piece
  }

  forgetOlder(): void {
    this.#older = undefined
  }
}

/** When a generation is full, the one before is dropped, and with it the words no longer in use. */
export function shelfFor(key: string): Shelf {
  if (current.characters > GENERATION_CHARACTERS) {
    previous = current
    current = {shelves: new Map(), characters: 0}
    for (const shelf of previous.shelves.values()) shelf.forgetOlder()
  }
  let shelf = current.shelves.get(key)
  if (!shelf) {
    shelf = new Shelf(previous.shelves.get(key))
    current.shelves.set(key, shelf)
    current.characters += SHELF_CHARACTERS
  }
  return shelf
}
