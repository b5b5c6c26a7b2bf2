import type {Element} from 'hast'
import {STRING} from '../../../../common/src/option-rules.js'
import {type OptionRules, oneOf} from '../base/check-options.js'
import {toXml} from '../hast/to-xml.js'

export interface SpeechOptions {
  /** A language that the Speech Rule Engine has. Default: `'en'`. */
  locale?: string | null | undefined
  /** Default: `'clearspeak'`, which is closest to how people read aloud. */
  domain?: 'clearspeak' | 'mathspeak' | null | undefined
  /** A style of the domain, such as MathSpeak's `'brief'`. */
  style?: string | null | undefined
}

type Features = Record<'modality' | 'markup' | 'locale' | 'domain' | 'style', string>

/** What is used of `speech-rule-engine`. */
export interface SpeechEngine {
  engineReady(): Promise<unknown>
  engineSetup(): Features
  setupEngine(features: Features): Promise<unknown>
  toSpeech(mathml: string): string
}

const locales = ['af', 'ca', 'da', 'de', 'en', 'es', 'fr', 'hi', 'it', 'ko', 'nb', 'nn', 'sv']

export const speechRules: OptionRules<SpeechOptions> = {
  locale: oneOf(...locales),
  domain: oneOf('clearspeak', 'mathspeak'),
  style: STRING
}

/** The engine has one configuration for the whole process, so callers take turns and restore it. */
let lastTurn: Promise<unknown> = Promise.resolve()

/** The words for each `<math>` element. */
export function speak(
  engine: SpeechEngine,
  formulas: readonly (Element | undefined)[],
  options: SpeechOptions
): Promise<string[]> {
  const turn = lastTurn.then(async (): Promise<string[]> => {
    await engine.engineReady()
    const {modality, markup, locale, domain, style} = engine.engineSetup()
    await engine.setupEngine({
      modality: 'speech',
      markup: 'none',
      locale: options.locale ?? 'en',
      domain: options.domain ?? 'clearspeak',
      style: options.style ?? 'default'
    })
    await engine.engineReady()
    try {
      return formulas.map((mathml) => (mathml ? engine.toSpeech(toXml(mathml)) : ''))
    } finally {
      await engine.setupEngine({modality, markup, locale, domain, style})
    }
  })
  // A failure belongs to its own caller, who gets it through `turn`.
  lastTurn = turn.catch(() => undefined)
  return turn
}
