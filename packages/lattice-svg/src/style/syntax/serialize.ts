import {ident, string, url} from 'css-tree/utils'
import type {ComponentValue} from './component-values.js'

const CLOSERS: Readonly<Record<string, string>> = {'(': ')', '[': ']', '{': '}'}

/** Text that parses to the same values, for those that come from several sources. */
export function serialize(values: readonly ComponentValue[]): string {
  return values.map(serializeOne).join(' ')
}

function serializeOne(value: ComponentValue): string {
  switch (value.type) {
    case 'identifier':
      return ident.encode(value.value)
    case 'numeric':
      return value.value + value.unit
    case 'string':
      return string.encode(value.value)
    case 'url':
      return url.encode(value.value)
    case 'hash':
      return `#${value.value}`
    case 'at-keyword':
      return `@${value.value}`
    case 'delimiter':
      return value.value
    case 'function':
      return `${value.name}(${serialize(value.children)})`
    case 'block':
      return value.name + serialize(value.children) + CLOSERS[value.name]
    default:
      return ')'
  }
}
