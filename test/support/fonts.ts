// The fonts that layout fixtures name, given to Chromium and to the engine alike.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'

export interface TestFont {
  readonly family: string
  readonly weight: number
  readonly style: string
  readonly data: Buffer
}

const {resolve} = createRequire(import.meta.url)

function font(family: string, file: string, weight = 400, style = 'normal'): TestFont {
  return {family, weight, style, data: readFileSync(resolve(`@expo-google-fonts/${file}.ttf`))}
}

export const testFonts: readonly TestFont[] = [
  font('Inter', 'inter/400Regular/Inter_400Regular'),
  font('Inter', 'inter/700Bold/Inter_700Bold', 700),
  font('Inter', 'inter/400Regular_Italic/Inter_400Regular_Italic', 400, 'italic'),
  font('Inter', 'inter/700Bold_Italic/Inter_700Bold_Italic', 700, 'italic'),
  font('JetBrains Mono', 'jetbrains-mono/400Regular/JetBrainsMono_400Regular'),
  font('Noto Naskh Arabic', 'noto-naskh-arabic/400Regular/NotoNaskhArabic_400Regular'),
  font('Noto Sans Devanagari', 'noto-sans-devanagari/400Regular/NotoSansDevanagari_400Regular'),
  font('Noto Sans JP', 'noto-sans-jp/400Regular/NotoSansJP_400Regular')
]
