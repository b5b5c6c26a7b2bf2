import type {CommandSettings} from '../../settings.js'

export interface FontName {
  readonly family: string | undefined
  readonly path: string
}

/** Splits `FAMILY=PATH`. An `=` after a slash is a part of the path. */
export function parseFontName(text: string): FontName {
  const [, family, path = text] = /^([^=/\\]+)=(.+)$/s.exec(text) ?? []
  return {family, path}
}

export function listOf(value: string | readonly string[] | undefined): string[] {
  return [value ?? []].flat()
}

/** The style sheets and fonts that settings name. */
export function assetPaths({css, font}: CommandSettings): string[] {
  return [...listOf(css), ...listOf(font).map((name) => parseFontName(name).path)]
}
