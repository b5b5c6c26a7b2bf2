import Slugger from 'github-slugger'
import type {Element, Root} from 'hast'
import {toString as textOf} from 'hast-util-to-string'
import {elementsOf} from '../elements.js'

const HEADINGS = new Set(['h1', 'h2', 'h3', 'h4', 'h5', 'h6'])

/** Gives each heading without an id the one that it has on GitHub. */
export function identifyHeadings(tree: Root): void {
  const elements = elementsOf(tree)
  const authorsIds = new Set(elements.flatMap(targetNamesOf))
  const slugger = new Slugger()
  const slugs = elements
    .filter(({tagName, properties}) => HEADINGS.has(tagName) && !properties.id)
    .map((heading) => ({heading, slug: slugger.slug(textOf(heading))}))

  // Clashes are settled last, so that they do not change the numbers of the other headings.
  for (const {heading, slug} of slugs) {
    let id = slug
    while (authorsIds.has(id)) id = slugger.slug(slug)
    if (id) heading.properties.id = id
  }
}

function targetNamesOf({tagName, properties: {id, name}}: Element): string[] {
  return [id, tagName === 'a' && name].filter(Boolean).map(String)
}
