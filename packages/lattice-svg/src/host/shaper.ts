import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {startHarfBuzz} from '../text/harfbuzz/instance.js'

/** Loads HarfBuzz the first time, and then does nothing. */
export function startShaper(): void {
  startHarfBuzz(() =>
    readFileSync(createRequire(import.meta.url).resolve('harfbuzzjs/dist/harfbuzz.wasm'))
  )
}
