import {checkRemarkOptions} from '../../../common/src/check-options.js'
import {BOOLEAN, COUNT} from '../../../common/src/option-rules.js'

export interface Options {
  /** How many grids and cells may be open at once. Default: `128`. */
  maxDepth?: number | null | undefined
  /** Also write each message to the console, for hosts that discard them. Default: `false`. */
  log?: boolean | null | undefined
}

export interface Settings {
  maxDepth: number
}

export function resolveOptions(options: Options | null | undefined): Settings {
  const maxDepth = {...COUNT, expected: 'a positive integer'}
  checkRemarkOptions('remark-lattice-grid', options, {maxDepth, log: BOOLEAN})
  return {maxDepth: options?.maxDepth ?? 128}
}
