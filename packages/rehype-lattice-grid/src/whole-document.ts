import type {Element, ElementContent, Root} from 'hast'
import {select} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'

/** The `<html>` element of a tree, named by its title. A fragment becomes the body of a new one. */
export function documentElement(tree: Root): Element {
  const content = tree.children.filter((node): node is ElementContent => node.type !== 'doctype')
  const html = content.find((node) => node.type === 'element' && node.tagName === 'html')
  if (html?.type !== 'element')
    return {...element('html', [element('body', content)]), position: tree.position}
  const title = select('head > title', html)
  return title ? {...html, properties: {title: textOf(title).trim(), ...html.properties}} : html
}

function element(tagName: string, children: ElementContent[]): Element {
  return {type: 'element', tagName, properties: {}, children}
}
