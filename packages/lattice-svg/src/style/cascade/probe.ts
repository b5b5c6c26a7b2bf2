import type {StyleRecord} from '../style-record.js'
import type {Environment, ValueContext} from '../values/context.js'
import {INITIAL_VALUES} from './initial.js'

const ANY_ENVIRONMENT: Environment = {
  viewport: {width: 1, height: 1},
  measureFont: () => ({xHeight: 1, zeroAdvance: 1, capHeight: 1, normalLineHeight: 1})
}

/** A stand-in for an element, to learn whether a value is valid and whether it is a constant. */
export class Probe implements ValueContext {
  wasConsulted = false

  get environment(): Environment {
    return this.consult(ANY_ENVIRONMENT)
  }

  get style(): StyleRecord {
    return this.consult(INITIAL_VALUES)
  }

  get parent(): StyleRecord {
    return this.style
  }

  get root(): StyleRecord {
    return this.style
  }

  get fontBasis(): StyleRecord {
    return this.style
  }

  get lineBasis(): StyleRecord {
    return this.style
  }

  private consult<Value>(value: Value): Value {
    this.wasConsulted = true
    return value
  }
}
