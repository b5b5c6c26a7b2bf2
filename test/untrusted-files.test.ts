import {mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {afterAll, describe, expect, test} from 'vitest'
import {PNG, render, svgOf} from './support/untrusted.js'

const root = mkdtempSync(join(tmpdir(), 'lattice-'))
const page = join(root, 'base/page.html')
afterAll(() => rmSync(root, {recursive: true}))

// Each would show its secret if it were taken for CSS, XML, CSV or JSON.
const AS_CSS = 'p::after {content: "SECRET"} p {SECRET: 1}'
const FILES = {
  'outside.css': AS_CSS,
  'outside.png': PNG,
  'outside.csv': 'name\nSECRET',
  'base/.env': `name\nSECRET=1\n{} ${AS_CSS}`,
  'base/source.js': AS_CSS,
  'base/config.xml': '<config><SECRET></config>',
  'base/.tool/config.json': '[{"name": "SECRET"}]',
  'base/own.css': 'p::after {content: "Own"}',
  'base/picture': PNG,
  'base/own.csv': 'name\nOwn'
}
for (const [name, content] of Object.entries(FILES)) {
  mkdirSync(dirname(join(root, name)), {recursive: true})
  writeFileSync(join(root, name), content)
}
for (const extension of ['css', 'png', 'csv']) {
  symlinkSync(join(root, 'base/.env'), join(root, `base/env.${extension}`))
  symlinkSync(join(root, `outside.${extension}`), join(root, `base/out.${extension}`))
}
symlinkSync(root, join(root, 'base/up'))

const chart = (url: string) => {
  const spec = {data: {url}, mark: 'text', encoding: {text: {field: 'name'}}}
  return `<pre style="white-space: normal"><code class="language-vega-lite">${JSON.stringify(spec)}</code></pre>`
}

const USES = {
  '<link>': (url) => `<link rel="stylesheet" href="${url}"><p>text</p>`,
  '@import': (url) => `<style>@import "${url}";</style><p>text</p>`,
  '@font-face': (url) =>
    `<style>@font-face {font-family: A; src: url(${url})} p {font-family: A}</style><p>text</p>`,
  'url()': (url) => `<p style="background: url(${url})">text</p>`,
  '<img>': (url) => `<img src="${url}">`,
  '<image>': (url) => svgOf(`<image href="${url}"/>`),
  '<use>': (url) => svgOf(`<use href="${url}#a"/>`),
  'a chart': chart
}

const FORBIDDEN = [
  ...['.env', '.env?.css', '.env#.csv', 'source.js', 'config.xml', '.tool/config.json'],
  ...['css', 'png', 'csv'].flatMap((extension) => [
    `env.${extension}`,
    `out.${extension}`,
    `../outside.${extension}`,
    `up/outside.${extension}`,
    join(root, `outside.${extension}`)
  ])
]

test.each(Object.entries(USES))('%s reveals no other file, and says so', async (_name, use) => {
  for (const url of FORBIDDEN) {
    const {html, messages, reasons} = await render(use(url), {}, page)
    expect(html + reasons.join(), url).not.toMatch(/SECRET|<image /)
    expect(messages[0], url).toMatchObject({line: 2, reason: expect.stringMatching(/^Cannot/)})
  }
})

describe.each([
  ['a sheet', USES['<link>']('own.css'), 'Own'],
  ['an image, whatever its name', USES['<img>']('picture'), '<image'],
  ['data', chart('own.csv'), '>Own<']
])('%s beneath the folder', (_name, content, shown) => {
  test('is read', async () => {
    const {html, reasons} = await render(content, {}, page)
    expect([html.includes(shown), reasons]).toEqual([true, []])
  })

  test('is not read past `limits.fileSize`', async () => {
    const {html, reasons} = await render(content, {limits: {fileSize: 5}}, page)
    expect(html).not.toContain(shown)
    expect(reasons[0]).toContain('5 bytes (`limits.fileSize`)')
  })
})

test('a sheet that the options name may have any name, unless it is confined', async () => {
  const path = join(root, 'base/source.js')
  expect((await render('<p>', {css: {path}}, page)).html).toContain('SECRET')
  expect((await render('<p>', {css: {path, confined: true}}, page)).html).not.toContain('SECRET')
})
