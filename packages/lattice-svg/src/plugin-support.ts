// What rehype-lattice-grid builds on, beside the package's main entry.

export {
  BOOLEAN,
  checkOptions,
  FOLDER,
  isObject,
  type OptionRules
} from './base/option-rules.js'
export {ENGINE_RULES, ONE_OR_MORE_SHEETS} from './engine/option-rules.js'
export {checkRemoteOptions, RemoteImages} from './host/remote/remote-images.js'
