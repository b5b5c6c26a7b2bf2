export type LoadResult =
  | {readonly bytes: Uint8Array}
  /** Why there are no bytes, as a clause that can follow "Cannot load X: ". */
  | {readonly failure: string}

/** The engine's only way to files and the network, so that the core runs anywhere. */
export interface ResourceLoader {
  /** Reads what a document refers to: a data URL, or a path from the document's folder. */
  load(reference: string): LoadResult
  /** Reads a file that the program's own options name, which may lie anywhere. */
  loadTrusted(path: string): LoadResult
}
