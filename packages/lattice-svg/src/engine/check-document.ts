import type {Parents, Root} from 'hast'
import {checkTree, LimitError, type Limits} from '../base/limits.js'

/** Throws for a document that is too long, too deep or too large. */
export function checkDocument(tree: Root, source: string | undefined, limits: Limits): void {
  if ((source?.length ?? textLength(tree)) > limits.inputSize) {
    throw new LimitError('The document', 'inputSize', limits)
  }
  checkTree(tree, limits)
}

function textLength(tree: Root): number {
  let length = 0
  const pending: Parents[] = [tree]
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    for (const child of parent.children) {
      if (child.type === 'text') length += child.value.length
      else if (child.type === 'element') pending.push(child)
    }
  }
  return length
}
