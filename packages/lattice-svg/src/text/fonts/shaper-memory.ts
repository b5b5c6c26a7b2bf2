/** An object is freed once so many documents in a row have not used it. */
const IDLE_DOCUMENTS = 8

interface Destroyable {
  destroy(): void
}

const openHandles = new Set<Handle<Destroyable>>()
let documentCount = 0

/** An object in HarfBuzz's memory, made when it is needed and made again after it was freed. */
export class Handle<Value extends Destroyable> {
  #open: Value | undefined
  #lastUse = 0

  constructor(private readonly create: () => Value) {}

  /** It must not be kept beyond the document at hand. */
  get value(): Value {
    this.keep()
    if (!this.#open) {
      this.#open = this.create()
      openHandles.add(this)
    }
    return this.#open
  }

  keep(): void {
    this.#lastUse = documentCount
  }

  closeIfIdle(): void {
    if (documentCount - this.#lastUse <= IDLE_DOCUMENTS) return
    this.#open?.destroy()
    this.#open = undefined
    openHandles.delete(this)
  }
}

/** Call it as a document starts, when no object is in use. */
export function freeIdleHandles(): void {
  documentCount++
  for (const handle of openHandles) handle.closeIfIdle()
}
