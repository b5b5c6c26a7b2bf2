import {existsSync} from 'node:fs'
import {createRequire} from 'node:module'
import {isAbsolute, join, relative, resolve, sep} from 'node:path'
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

/** A name that is no file may be a package's sheet, such as `@fontsource/lora/700.css`. */
export function findSheet(name: string, folder: string): string {
  const own = folder === '.' || isAbsolute(name) ? name : join(folder, name)
  if (existsSync(own)) return own
  try {
    const path = createRequire(resolve(folder) + sep).resolve(name)
    return path.endsWith('.css') ? relative('.', path) : own
  } catch {
    return own
  }
}

export function listOf(value: string | readonly string[] | undefined): string[] {
  return [value ?? []].flat()
}

/** The style sheets and fonts that settings name. */
export function assetPaths({css, font}: CommandSettings): string[] {
  return [...listOf(css), ...listOf(font).map((name) => parseFontName(name).path)]
}
