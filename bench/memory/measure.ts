// Renders different files with one processor, in a loop that never yields to the event loop, and
// prints its readings. Arguments: the text mode, then the counts of files to read memory at.

import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {writeFile} from './files.js'

/** In bytes. */
export interface Reading {
  readonly files: number
  readonly heap: number
  readonly external: number
  readonly webAssembly: number
  readonly resident: number
}

const memories = new Set<WebAssembly.Memory>()

function note(instance: WebAssembly.Instance): void {
  for (const value of Object.values(instance.exports))
    if (value instanceof WebAssembly.Memory) memories.add(value)
}

/** Node does not report WebAssembly's memory apart, so each instance is noted as it is made. */
function watchWebAssembly(): void {
  WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
    async apply(target, self, parameters): Promise<unknown> {
      const result = await Reflect.apply(target, self, parameters)
      note(result.instance ?? result)
      return result
    }
  })
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(target, parameters): object {
      const instance: WebAssembly.Instance = Reflect.construct(target, parameters)
      note(instance)
      return instance
    }
  })
}

function read(files: number): Reading {
  if (!globalThis.gc) throw new Error('Run this with `node --expose-gc`')
  // The second collection frees the buffers whose owners the first one found.
  globalThis.gc()
  globalThis.gc()
  const {heapUsed, external, rss} = process.memoryUsage()
  const webAssembly = [...memories].reduce((sum, {buffer}) => sum + buffer.byteLength, 0)
  return {files, heap: heapUsed, external, webAssembly, resident: rss}
}

watchWebAssembly()
const {default: latticeMarkdown} = await import('lattice-markdown')
const {default: remarkParse} = await import('remark-parse')
const {unified} = await import('unified')

const [mode, ...counts] = process.argv.slice(2)
const stops = counts.map(Number)
const text = mode === 'embed' ? 'embed' : 'outline'
const processor = unified()
  .use(remarkParse)
  .use(latticeMarkdown, {document: true, text, systemFonts: false})

const readings: Reading[] = []
const folder = mkdtempSync(join(tmpdir(), 'lattice-memory-'))
try {
  for (let index = 1; index <= Math.max(...stops); index++) {
    const [message] = processor.processSync(writeFile(folder, index)).messages
    if (message) throw new Error(`File ${index} is not drawn as meant: ${message}`)
    if (stops.includes(index)) readings.push(read(index))
  }
} finally {
  rmSync(folder, {recursive: true})
}

console.log(JSON.stringify(readings))
