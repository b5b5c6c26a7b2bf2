// The settings that change what is made of a document once it is read.
import {type OptionRules, oneOf} from '../../../../common/src/option-rules.js'

export interface DocumentSettings {
  /** Which equations get numbers. */
  readonly equationNumbers?: 'none' | 'ams' | 'all' | undefined
}

export const DOCUMENT_RULES: OptionRules<DocumentSettings> = {
  equationNumbers: oneOf(['none', 'ams', 'all'])
}
