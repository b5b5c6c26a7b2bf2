import {getBackend} from './backend.js'
import type {MathBackend} from './base/types.js'
import type {BackendOptions} from './page/options.js'

/** The backend that options name or hold, or else the default one. */
export function chooseBackend({backend}: BackendOptions): MathBackend {
  return typeof backend === 'object' && backend !== null
    ? backend
    : getBackend(backend ?? undefined)
}
