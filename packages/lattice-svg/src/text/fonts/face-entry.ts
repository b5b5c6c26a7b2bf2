import {getOrCreate} from '../../base/collections.js'
import type {FaceDescriptors, FaceRanges} from '../../style/model/font-face.js'
import type {FontFile} from './font-file.js'

/** A face that can be matched without reading its file. */
export interface FaceEntry extends FaceRanges {
  readonly family: string
  /** What its user said about it, as opposed to what the file says. */
  readonly descriptors: FaceDescriptors
  readonly path: string | undefined
  /** `undefined` while only the file can tell. */
  readonly hasColor: boolean | undefined
  /** A test that spares reading the file for a character that it will not draw. */
  readonly covers?: ((codePoint: number) => boolean) | undefined
  open(): FontFile | undefined
}

export type Family = readonly FaceEntry[]

/** Families by their names in lower case, in the order in which they were added. */
export class Families {
  readonly #byName = new Map<string, FaceEntry[]>()

  constructor(entries: Iterable<FaceEntry> = []) {
    for (const entry of entries) this.add(entry.family, entry)
  }

  add(name: string, entry: FaceEntry): void {
    getOrCreate(this.#byName, name.toLowerCase(), () => []).push(entry)
  }

  get(name: string): Family | undefined {
    return this.#byName.get(name.toLowerCase())
  }

  all(): Family[] {
    return [...this.#byName.values()]
  }
}

/** Lets go of `compute` once it has run, and so of the document that it may refer to. */
export function once<Value>(compute: () => Value): () => Value {
  let state: {readonly compute: () => Value} | {readonly value: Value} = {compute}
  return (): Value => {
    if ('compute' in state) state = {value: state.compute()}
    return state.value
  }
}
