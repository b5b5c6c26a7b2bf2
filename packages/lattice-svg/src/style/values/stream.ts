import {type ComponentValue, isDelimiter, keywordOf} from '../syntax/component-values.js'
import type {ValueContext} from './context.js'

/** A piece of CSS's value syntax, and how to get a computed value from it. */
export interface Grammar<Value> {
  /** In the notation of the specifications, for messages and the manual. */
  readonly syntax: string
  /** `undefined` when the input does not match. Call it through `ValueStream.read`. */
  read(input: ValueStream): Value | undefined
}

/** A cursor over component values. Whatever fails to match consumes nothing. */
export class ValueStream {
  private index = 0

  constructor(
    private readonly values: readonly ComponentValue[],
    readonly context: ValueContext
  ) {}

  get isAtEnd(): boolean {
    return this.index >= this.values.length
  }

  peek(): ComponentValue | undefined {
    return this.values[this.index]
  }

  next(): ComponentValue | undefined {
    return this.isAtEnd ? undefined : this.values[this.index++]
  }

  rest(): readonly ComponentValue[] {
    const rest = this.values.slice(this.index)
    this.index = this.values.length
    return rest
  }

  acceptKeyword(keyword: string): boolean {
    return this.advanceIf(keywordOf(this.peek()) === keyword)
  }

  acceptDelimiter(delimiter: string): boolean {
    return this.advanceIf(isDelimiter(this.peek(), delimiter))
  }

  /** The arguments of the function that comes next, if it has this name. */
  acceptFunction(name: string): ValueStream | undefined {
    const value = this.peek()
    if (value?.type !== 'function' || value.name !== name) return undefined
    this.index++
    return this.over(value.children)
  }

  over(values: readonly ComponentValue[]): ValueStream {
    return new ValueStream(values, this.context)
  }

  read<Value>(grammar: Grammar<Value>): Value | undefined {
    const start = this.index
    const value = grammar.read(this)
    if (value === undefined) this.index = start
    return value
  }

  /** Like `read`, but nothing may be left over. */
  readAll<Value>(grammar: Grammar<Value>): Value | undefined {
    const start = this.index
    const value = grammar.read(this)
    if (value !== undefined && this.isAtEnd) return value
    this.index = start
    return undefined
  }

  /** Zero or more matches in a row. */
  readMany<Value>(grammar: Grammar<Value>): Value[] {
    const values: Value[] = []
    for (let value = this.read(grammar); value !== undefined; value = this.read(grammar)) {
      values.push(value)
    }
    return values
  }

  /** The component values that match, for a shorthand to hand to a longhand. */
  capture(grammar: Grammar<unknown>): readonly ComponentValue[] | undefined {
    const start = this.index
    return this.read(grammar) === undefined ? undefined : this.values.slice(start, this.index)
  }

  private advanceIf(condition: boolean): boolean {
    if (condition) this.index++
    return condition
  }
}
