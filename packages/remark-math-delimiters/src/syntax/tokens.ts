import type {Delimiter} from '../find/opener.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    mathBlock: 'mathBlock'
    mathSpan: 'mathSpan'
    mathValue: 'mathValue'
    mathLookAhead: 'mathLookAhead'
    // remark-math's tokens for a fence of dollars.
    mathFlow: 'mathFlow'
    mathFlowFence: 'mathFlowFence'
    mathFlowFenceMeta: 'mathFlowFenceMeta'
    mathFlowFenceSequence: 'mathFlowFenceSequence'
    mathFlowValue: 'mathFlowValue'
  }

  interface Token {
    _math?: MathFields | undefined
  }
}

/** What a `mathBlock` or `mathSpan` token tells the compiler. */
export interface MathFields {
  delimiter: Delimiter
  markerSize: number
  /** Set where the text cannot show it: remark-math takes no part of a tab for padding. */
  isPadded?: boolean
}
