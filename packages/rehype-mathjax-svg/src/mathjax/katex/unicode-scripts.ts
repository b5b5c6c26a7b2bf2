// Unicode's raised and lowered characters, as in `x²` and `aᵢⱼ`, are scripts.

import {expandTo} from '../expand.js'
import type {Definitions, Method} from '../internals/tables.js'

const subscripts = '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ'
const superscripts = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵝᵞᵟᵠᵡᶿ'

function defineScripts(characters: string, sign: '^' | '_'): Definitions {
  const read: Method = (parser, first) => {
    // In `x^²` the character is the script already.
    if (parser.stack.Top().isKind('subsup')) return false
    let script = first
    while (parser.i < parser.string.length && characters.includes(parser.string.charAt(parser.i))) {
      script += parser.string.charAt(parser.i++)
    }
    return expandTo(parser, `${sign}{${script.normalize('NFKC')}}`)
  }
  return Object.fromEntries(Array.from(characters, (character) => [character, read]))
}

export const unicodeScripts: Definitions = {
  ...defineScripts(subscripts, '_'),
  ...defineScripts(superscripts, '^')
}
