import {LimitError} from 'lattice-svg/limits'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {noteLimit} from '../../messages.js'
import {assetPaths} from '../files/asset-names.js'
import type {Conversion, Job} from '../job.js'
import {fileOf, reportOn} from '../report.js'
import {adviseFlags} from './advice.js'
import {Reader} from './reader.js'
import type {Rendered, Renderer} from './renderer.js'

/** Does jobs one by one. Whatever goes wrong in one ends in its report and leaves the rest alone. */
export class Converter {
  readonly #color: boolean
  readonly #reader = new Reader()
  #renderer: Renderer | undefined

  constructor({color = false}: {color?: boolean}) {
    this.#color = color
  }

  async convert(job: Job): Promise<Conversion> {
    const file = fileOf(job)
    let rendered: Rendered = {outputs: []}
    try {
      rendered = await this.#render(file, job)
    } catch (error) {
      recordError(file, error)
    }
    dropRepeatedMessages(file)
    adviseFlags(file)
    const named = [job.input, ...assetPaths(job.settings), ...assetPaths(job.defaults)]
    const sources = [...new Set([...named, ...(file.data.latticeFiles ?? [])])]
    const {outputs, snippet} = rendered
    return {outputs, snippet, sources, report: reportOn(file, this.#color)}
  }

  async #render(file: VFile, job: Job): Promise<Rendered> {
    const parsed = await this.#reader.read(file, job)
    // A file that is refused need not wait for the engine to load.
    this.#renderer ??= new (await import('./renderer.js')).Renderer()
    return this.#renderer.render(parsed, file, job)
  }
}

function recordError(file: VFile, error: unknown): void {
  if (error instanceof VFileMessage && file.messages.includes(error)) return
  if (error instanceof LimitError) return void noteLimit(file, error)
  const cause = error instanceof VFileMessage ? String(error) : (error as Error).message
  file.message(`Cannot convert the file: ${cause}`).fatal = true
}

/** Both files of a pair have the same faults, and a reader wants each once. */
function dropRepeatedMessages(file: VFile): void {
  const byText = new Map(file.messages.map((message) => [String(message), message]))
  file.messages = [...byText.values()]
}
