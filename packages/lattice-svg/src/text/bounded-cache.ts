export {BoundedCache} from '../base/bounded-cache.js'
