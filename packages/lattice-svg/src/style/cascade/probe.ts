import type {StyleRecord} from '../style-record.js'
import type {ComponentValue} from '../syntax/component-values.js'
import type {Environment, ValueContext} from '../values/context.js'
import {type Grammar, ValueStream} from '../values/stream.js'
import {INITIAL_VALUES} from './initial.js'

const ANY_ENVIRONMENT: Environment = {
  viewport: {width: 1, height: 1},
  measureFont: () => ({xHeight: 1, zeroAdvance: 1, capHeight: 1, normalLineHeight: 1})
}

/** A stand-in for an element, to learn whether a value is valid and whether it is a constant. */
export class Probe implements ValueContext {
  wasConsulted = false

  constructor(private readonly surroundings: Environment = ANY_ENVIRONMENT) {}

  get environment(): Environment {
    return this.consult(this.surroundings)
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

/** Reads a whole value that belongs to no element. */
export function readDetached<Value>(
  values: readonly ComponentValue[],
  grammar: Grammar<Value>
): Value | undefined {
  return new ValueStream(values, new Probe()).readAll(grammar)
}
