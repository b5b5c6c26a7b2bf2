export * from './backend.js'
export {HastAdaptor} from './hast/adaptor.js'
export {default, type Options} from './svg.js'
