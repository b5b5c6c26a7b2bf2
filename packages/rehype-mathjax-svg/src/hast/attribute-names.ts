import {find, html, type Info, svg} from 'property-information'

/** MathJax writes a few dozen names; the bound is for documents that invent their own. */
const maximumNames = 1000
const properties = new Map<string, string>()

function lookUp(name: string): Info {
  const info = find(svg, name)
  return info.defined ? info : find(html, name)
}

/** The hast property for an SVG or HTML attribute. */
export function propertyName(attribute: string): string {
  let property = properties.get(attribute)
  if (property === undefined) {
    property = lookUp(attribute).property
    if (properties.size < maximumNames) properties.set(attribute, property)
  }
  return property
}

export function attributeName(property: string): string {
  return lookUp(property).attribute
}
