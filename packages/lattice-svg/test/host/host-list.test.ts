import {expect, test} from 'vitest'
import {isListed} from '../../src/resources/remote/host-list.js'

test.each([
  ['https://a.test/', 'A.Test', true],
  ['https://a.test/', 'a.test:443', true],
  ['http://a.test/', 'a.test:443', false],
  ['https://a.test:8443/', 'a.test', false],
  ['https://xn--bcher-kva.test/', 'bücher.test', true],
  ['https://b.a.test/', 'a.test', false],
  ['https://b.a.test/', '*.a.test', true],
  ['https://ba.test/', '*.a.test', false],
  ['https://a.test/', '*.a.test', false],
  ['https://a.test.b.test/', 'a.test', false]
])('%s against %s is %s', (url, host, expected) => {
  expect(isListed(new URL(url), [host])).toBe(expected)
})
