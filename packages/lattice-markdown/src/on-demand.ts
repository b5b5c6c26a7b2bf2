import {fromHtml} from 'hast-util-from-html'

export function loadFromHtml(): {fromHtml: typeof fromHtml} {
  return {fromHtml}
}
