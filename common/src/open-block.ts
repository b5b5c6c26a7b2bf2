import type {TokenizeContext} from 'micromark-util-types'

/**
 * The kind of block that the previous line left open.
 *
 * - `verbatim`: fenced code, a comment or the like, where a fence is only text
 * - `html`: HTML that would run to the next blank line, which a fence cuts short
 * - `foreign`: a block of another extension that no container can start in
 */
export type OpenBlock = 'verbatim' | 'html' | 'foreign' | undefined

const verbatimHtml = /^\s*<(?:[!?]|(?:pre|script|style|textarea)(?![\w-]))/i

export function openBlock(document: TokenizeContext): OpenBlock {
  const flow = document.events.findLast(([, {type}]) => type === 'chunkFlow')?.[1]._tokenizer
  const construct = flow?.currentConstruct
  if (!flow || !construct?.concrete) return undefined
  if (construct.name === 'codeFenced') return 'verbatim'
  if (construct.name !== 'htmlFlow') return 'foreign'
  return isVerbatimHtml(flow) ? 'verbatim' : 'html'
}

/** The latest verdict for each flow tokenizer, so that a long comment is not searched again. */
const verdicts = new WeakMap<TokenizeContext, {block: {end?: unknown}; isVerbatim: boolean}>()

function isVerbatimHtml(flow: TokenizeContext): boolean {
  const known = verdicts.get(flow)
  if (known && !known.block.end) return known.isVerbatim

  const index = flow.events.findLastIndex(([, {type}]) => type === 'htmlFlow')
  const block = flow.events[index]?.[1]
  const firstLine = flow.events[index + 1]?.[1]
  if (!block || !firstLine?.end) return false
  const isVerbatim = verbatimHtml.test(flow.sliceSerialize(firstLine))
  verdicts.set(flow, {block, isVerbatim})
  return isVerbatim
}
