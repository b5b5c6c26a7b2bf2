import type {Problem} from '../base/problem.js'
import type {ShapedText} from './shaping/shaped-text.js'
import {characterAt} from './unicode/characters.js'

const MARKS = /\p{M}{0,8}/uy
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u

/** The characters of a range that no font has, each once. */
export function missingCharacters(shaped: ShapedText, from: number, to: number): string[] {
  if (!shaped.usesFallback) return []
  const {text} = shaped.source
  const missing = new Set<string>()
  shaped.forEachCluster(from, to, ({isMissing, font}, offset) => {
    if (!isMissing) return
    const base = characterAt(text, offset)
    MARKS.lastIndex = offset + base.length
    const lacking = [base, ...(MARKS.exec(text)?.[0] ?? '')].filter(
      (character) =>
        !INVISIBLE.test(character) && !font.face.file.glyphFor(character.codePointAt(0) ?? 0)
    )
    for (const character of lacking.length > 0 ? lacking : [base]) missing.add(character)
  })
  return [...missing]
}

export function missingGlyphProblem(character: string, place: Problem['place']): Problem {
  const digits = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
  const shown = /\p{C}/u.test(character) ? '' : ` \`${character}\``
  return {
    ruleId: 'missing-glyph',
    reason: `No font has a glyph for U+${digits}${shown}: add a font that has one to the \`fonts\` option, as \`{family, path}\``,
    place
  }
}
