import {readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {formulasOf, processor} from './support.js'

function readGroups(name) {
  const source = readFileSync(new URL(`cases/${name}.txt`, import.meta.url), 'utf8')
  return source
    .split(/^\/\/ /m)
    .slice(1)
    .map((group) => group.trimEnd().split('\n'))
}

describe.each(['dollars', 'backslashes', 'blocks'].flatMap(readGroups))('%s', (_, ...lines) => {
  for (const line of lines) {
    test(line, () => {
      const [typed, ...expected] = line.split(' ⇒ ')
      for (const lineEnding of ['\n', '\r\n']) {
        const tree = processor.parse(typed.replaceAll('⏎', lineEnding).replaceAll('⇥', '\t'))
        expect(formulasOf(tree)).toEqual(expected)
        expect(formulasOf(processor.parse(processor.stringify(tree))), 'round trip').toEqual(
          expected
        )
      }
    })
  }
})
