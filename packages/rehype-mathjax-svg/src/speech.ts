import engine from 'speech-rule-engine'
import {BOOLEAN} from '../../../common/src/option-rules.js'
import {type SpeechOptions, speak, speechRules} from './speech/speak.js'
import {checkStandaloneOptions, type StandaloneOptions, typesetOne} from './standalone/typeset.js'

export interface TexToSpeechOptions extends StandaloneOptions, SpeechOptions {
  /** Default: `false`. */
  display?: boolean | null | undefined
}

/** How a formula is read aloud. Rejects if the TeX is broken, since no words would be true. */
export async function texToSpeech(
  tex: string,
  options: Readonly<TexToSpeechOptions> = {}
): Promise<string> {
  checkStandaloneOptions(options, {...speechRules, display: BOOLEAN})
  const {mathml, error} = typesetOne({tex, display: options.display ?? false}, options, true)
  if (error !== undefined) throw new Error(`${error}, in \`${tex}\``)
  if (!mathml) throw new Error('The math backend gives no MathML to speak')
  const [words = ''] = await speak(engine, [mathml], options)
  return words
}
