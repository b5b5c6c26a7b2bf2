import type {Element} from 'hast'

/** Makes each link to an id on another page lead to that page's file. `names` are those files'. */
export function linkPages(pages: readonly Element[], names: readonly string[]): void {
  const nameById = new Map<string, string>()
  const links: [link: Element, name: string][] = []
  const visit = (element: Element, name: string): void => {
    const {id} = element.properties
    const fragments = id ? [`#${id}`, toFragment(`${id}`)] : []
    for (const fragment of fragments) if (!nameById.has(fragment)) nameById.set(fragment, name)
    if (element.tagName === 'a') links.push([element, name])
    for (const child of element.children) {
      if (child.type === 'element' && child.tagName !== 'defs') visit(child, name)
    }
  }
  for (const [index, page] of pages.entries()) visit(page, names[index] ?? '')

  for (const [{properties}, own] of links) {
    const name = nameById.get(String(properties.xLinkHref)) ?? own
    if (name !== own) properties.xLinkHref = encodeURIComponent(name) + properties.xLinkHref
  }
}

/** The address of an id. `encodeURIComponent` would throw for half of a surrogate pair. */
export function toFragment(id: string): string {
  return `#${encodeURIComponent(id.replace(/\p{Surrogate}/gu, '\ufffd'))}`
}
