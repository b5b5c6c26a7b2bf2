import type {Element} from 'hast'
import type {MarkupContext} from './context.js'
import type {Properties} from './elements.js'

const SAFE_PROTOCOL = /^(https?|mailto|tel|sms|ftp|ircs?|xmpp):$/

/** Relative links are resolved against this to check them. Nothing is requested from it. */
const BASE_URL = 'https://base.invalid/'

/** The properties of an SVG link for a source link, or `undefined` if it could run code. */
export function linkProperties(
  link: Element,
  href: string,
  context: MarkupContext
): Properties | undefined {
  const protocol = URL.canParse(href, BASE_URL) ? new URL(href, BASE_URL).protocol : undefined
  if (!protocol || !SAFE_PROTOCOL.test(protocol)) {
    const cause = protocol ? `\`${protocol}\` links are not allowed` : 'its address is not valid'
    const reason = `Cannot keep the link, as ${cause}`
    context.report({ruleId: 'unsafe-link', reason, place: link.position})
    return undefined
  }

  const properties: Properties = {[context.hrefProperty]: href}
  const {rel, target} = link.properties
  if (rel) properties.rel = Array.isArray(rel) ? [...rel] : rel
  if (target) properties.target = target
  context.anchors.addLink(properties, context.hrefProperty)
  return properties
}
