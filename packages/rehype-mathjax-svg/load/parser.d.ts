import type {DOMAdaptor} from 'mathjax-full/js/core/DOMAdaptor.js'

/** MathJax's own adaptor for servers, which has a small parser of HTML. */
export function loadLiteAdaptor(): DOMAdaptor<unknown, unknown, unknown>
