import type {Element} from 'hast'

/** An attribute as HTML reads an integer, or `undefined` if it is absent or no number. */
export function integerAttribute(element: Element, name: string): number | undefined {
  const value = Number.parseInt(String(element.properties[name]), 10)
  return Number.isNaN(value) ? undefined : value
}

export function stringAttribute(element: Element, name: string): string | undefined {
  const value = element.properties[name]
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}
