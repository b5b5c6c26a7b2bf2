// Renders different files with one processor, in a loop that never yields to the event loop, and
// prints lines of JSON. Arguments: the text mode, then the counts of files to read memory at.

import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {writeFile} from './files.js'

/** In bytes. */
export interface Reading {
  readonly files: number
  readonly heap: number
  readonly external: number
  readonly arrayBuffers: number
  readonly webAssembly: number
  readonly resident: number
}

const memories = new Set<WebAssembly.Memory>()

function note(instance: WebAssembly.Instance): void {
  for (const value of Object.values(instance.exports))
    if (value instanceof WebAssembly.Memory) memories.add(value)
}

/**
 * Node does not report WebAssembly's memory apart, so the shaper's instance is noted as it is made.
 * The subsetter's instances are dropped after one use, and would show as external memory.
 */
function watchWebAssembly(): void {
  WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
    async apply(target, self, parameters): Promise<unknown> {
      const result = await Reflect.apply(target, self, parameters)
      note(result.instance ?? result)
      return result
    }
  })
}

function read(files: number): Reading {
  if (!globalThis.gc) throw new Error('Run this with `node --expose-gc`')
  // The second collection frees the buffers whose owners the first one found.
  globalThis.gc()
  globalThis.gc()
  const {heapUsed, external, arrayBuffers, rss} = process.memoryUsage()
  const webAssembly = [...memories].reduce((sum, {buffer}) => sum + buffer.byteLength, 0)
  return {files, heap: heapUsed, external, arrayBuffers, webAssembly, resident: rss}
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

const folder = mkdtempSync(join(tmpdir(), 'lattice-memory-'))
try {
  for (let index = 1; index <= Math.max(...stops); index++) {
    const [message] = processor.processSync(writeFile(folder, index)).messages
    if (message) throw new Error(`File ${index} is not drawn as meant: ${message}`)
    if (stops.includes(index)) console.log(JSON.stringify(read(index)))
  }
} finally {
  rmSync(folder, {recursive: true})
}
