// The settings that change how Markdown is read.
import {type OptionRules, oneOf} from '../../../../common/src/option-rules.js'

export interface ReadingSettings {
  /** Adds the syntax of an editor. */
  readonly dialect?: 'obsidian' | 'none' | undefined
}

export const READING_RULES: OptionRules<ReadingSettings> = {dialect: oneOf(['obsidian', 'none'])}
