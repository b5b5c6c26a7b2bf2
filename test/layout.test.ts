import {readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {
  differences,
  engineBoxes,
  fixtureFolder,
  fixtureNames,
  readCases
} from './support/layout-cases.js'

describe.each(fixtureNames())('%s stands where Chromium put it', (fixture) => {
  const recorded = JSON.parse(readFileSync(new URL(`${fixture}.json`, fixtureFolder), 'utf8'))

  test.each(readCases(fixture))('$name', ({name, html}) => {
    expect(recorded[name], `run: npm run record -- ${fixture}`).toBeDefined()
    expect(differences(recorded[name], engineBoxes(html))).toEqual([])
  })
})
