import type {Work} from './budget.js'

/** Counts work on behalf of one element. */
export type Charge = (kind: Work, count: number) => void
