// harfbuzzjs frees its objects only through a `FinalizationRegistry`, which never runs while a
// program renders in one synchronous loop. All that depends on how it does so is in this file.

import * as harfbuzz from 'harfbuzzjs'

/** An object is freed once so many documents in a row have not used it. */
const IDLE_DOCUMENTS = 8

type Release = () => void

const openHandles = new Set<Handle<unknown>>()
let documentCount = 0

/** An object in HarfBuzz's memory, made when it is needed and made again after it was freed. */
export class Handle<Value> {
  readonly #create: () => Value
  #open: {readonly value: Value; readonly release: Release} | undefined
  #lastUse = 0

  constructor(create: () => Value) {
    this.#create = create
  }

  /** It must not be kept beyond the document at hand. */
  get value(): Value {
    this.keep()
    if (!this.#open) {
      this.#open = owning(this.#create)
      openHandles.add(this)
    }
    return this.#open.value
  }

  keep(): void {
    this.#lastUse = documentCount
  }

  closeIfIdle(): void {
    if (documentCount - this.#lastUse <= IDLE_DOCUMENTS) return
    this.#open?.release()
    this.#open = undefined
    openHandles.delete(this)
  }
}

/** Call it as a document starts, when no object is in use. */
export function freeIdleHandles(): void {
  documentCount++
  for (const handle of openHandles) handle.closeIfIdle()
}

/** Frees the fonts that HarfBuzz hands to callbacks during `run`. */
export function withTemporaries<Value>(run: () => Value): Value {
  const {value, release} = owning(run)
  release()
  return value
}

/** Takes over the clean-up of the blobs, faces and fonts that `create` makes. */
function owning<Value>(create: () => Value): {value: Value; release: Release} {
  const cleanUps: Release[] = []
  const {prototype} = FinalizationRegistry
  const {register} = prototype
  function intercept(
    this: FinalizationRegistry<unknown>,
    ...parameters: Parameters<typeof register>
  ): void {
    const [target, cleanUp] = parameters
    if (isOwnable(target) && typeof cleanUp === 'function') cleanUps.push(cleanUp)
    else register.apply(this, parameters)
  }
  const release = (): void => {
    for (const cleanUp of cleanUps.splice(0)) cleanUp()
  }

  // Where built-ins are frozen this sets nothing, and the garbage collector frees as before.
  Reflect.set(prototype, 'register', intercept)
  try {
    return {value: create(), release}
  } finally {
    Reflect.set(prototype, 'register', register)
  }
}

function isOwnable(target: WeakKey): boolean {
  return [harfbuzz.Blob, harfbuzz.Face, harfbuzz.Font].some((kind) => target instanceof kind)
}
