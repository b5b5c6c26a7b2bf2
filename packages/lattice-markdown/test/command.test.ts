import {chmodSync, linkSync, lstatSync, readFileSync, statSync, symlinkSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname} from 'node:path'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {folderWith, readSvg} from './support.js'

const FONT = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSerif.ttf')

describe('without the engine', () => {
  const hooks = `export function resolve(name, context, next) {
    if (/lattice-svg$|mathjax|harfbuzz|remark|rehype/.test(name)) throw new Error('Loaded ' + name)
    return next(name, context)
  }`
  const guard = {
    'hooks.mjs': hooks,
    'guard.mjs': "import {register} from 'node:module'\nregister('./hooks.mjs', import.meta.url)"
  }
  const guarded = ['--import', './guard.mjs']

  test('prints help and the version', () => {
    const {run} = folderWith({...guard, 'a.md': ''})
    const {version} = createRequire(import.meta.url)('../package.json')
    expect(run(['--help'], '', guarded).stdout).toMatch(/^Usage: lattice.*Examples:/s)
    expect(run(['--version'], '', guarded)).toMatchObject({status: 0, stdout: `${version}\n`})
    expect(run(['a.md'], '', guarded).stderr).toContain('Loaded ')
  })

  test.each([
    ['', 'name a file'],
    ['a.md --nope', 'no flag --nope; the flags are --output, '],
    ['a.md --jobs 0', '--jobs must be a whole number above 0'],
    ['a.md --limit depth', '--limit must be NAME=NUMBER'],
    ['a.md --limit deep=3', 'no `deep`; it takes inputSize, '],
    ['a.md --limit math.deep=3', '`limits.deep`'],
    ['a.md --allow-host https://example.com/a', '`hosts`'],
    ['a.md -o', 'argument missing'],
    ['a.md --width wide', '--width must be a number above 0, not `wide`'],
    ['a.md --theme blue', '`light`, `dark` or `none`'],
    ['a.md --format gif', '`svg`, `png`, `pdf` or `html`'],
    ['a.md -o a.gif', 'cannot write `.gif`'],
    ['a.md -o a.png --format svg', 'does not agree'],
    ['a.md -o a.svg --out-dir out', 'not both'],
    ['a.md -o sub', 'is a folder'],
    ['a.md --out-dir b.html', 'is a file'],
    ['a.md b.html -o a.svg', 'use --out-dir'],
    ['a.md -', 'standard input'],
    ['a.md --css nope.css', '`nope.css`: there is no such file'],
    ['a.md --font Name=nope.ttf', '`nope.ttf`: there is no such file'],
    ['a.md b.html --format html', 'would overwrite the input `b.html`'],
    ['b.html -o sub/../b.html', 'would overwrite'],
    ['b.html -o soft.html', 'would overwrite'],
    ['b.html -o hard.html', 'would overwrite'],
    ['a.md a.html --out-dir out', '`a.md` and `a.html` would both be written'],
    ['sub/*.txt', 'found no Markdown or HTML file for `sub/*.txt`'],
    ['a.md --base-folder nope', '`nope` is not a folder'],
    ['a.md -o - --theme pair', 'a pair is two files'],
    ['- --watch', '--watch needs files'],
    ['a.md --config guard.mjs', 'a config is never run'],
    ['a.md --config nope.yaml', '`nope.yaml`: there is no such file']
  ])('refuses `%s` and writes nothing', async (call, message) => {
    const folder = folderWith({...guard, 'a.md': 'A', 'sub/a.md': 'A', 'b.html': 'B'})
    symlinkSync('b.html', folder.path('soft.html'))
    linkSync(folder.path('b.html'), folder.path('hard.html'))
    const before = folder.list()
    const {status, stdout, stderr} = await folder.runHere(call.split(' ').filter(Boolean))
    expect(stderr).toContain(message)
    expect({status, stdout}).toEqual({status: 2, stdout: ''})
    expect(folder.list()).toEqual(before)
  })
})

describe('outputs', () => {
  test('go beside the inputs, and are named', async () => {
    const {runHere, read} = folderWith({'my notes/é.md': '# One', 'b.HTML': '<P>Two'})
    expect(await runHere(['my notes/é.md', 'b.HTML'])).toMatchObject({
      status: 0,
      stdout: 'Wrote my notes/é.svg\nWrote b.svg\n',
      stderr: ''
    })
    expect(readSvg(read('my notes/é.svg')).text).toBe('One')
    expect(readSvg(read('b.svg')).text).toBe('Two')
  })

  test('standard input goes to standard output, as Markdown or HTML', async () => {
    const {runHere, run} = folderWith()
    const {stdout} = run(['-'], '*One* $x$')
    expect(stdout).toMatch(/^<svg.*<\/svg>\n$/s)
    expect(readSvg(stdout)).toMatchObject({text: 'One x', formulas: ['x']})
    expect(readSvg((await runHere(['-'], '<!DOCTYPE html>\n\n*One*')).stdout).text).toBe('*One*')
  })

  test('--from names the syntax, and a missing glyph names the flag that helps', async () => {
    const {stdout, stderr} = await folderWith().runHere(['-', '--from', 'html'], '*One* \u{10fffd}')
    expect(readSvg(stdout).text).toContain('*One*')
    expect(stderr).toMatch(/^<stdin>\n.*--font NAME=FILE/s)
  })

  test('a PNG is as wide as the flag’s width times the front matter’s scale', async () => {
    const {runHere, path} = folderWith({'a.md': '---\nwidth: 100\nscale: 2\n---\nText'})
    expect((await runHere(['a.md', '-o', 'new/folder/a.png', '--width', '300'])).status).toBe(0)
    const png = readFileSync(path('new/folder/a.png'))
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 600])
  })

  test('HTML is a whole page in UTF-8, whatever its input declared', async () => {
    const {runHere, read} = folderWith({
      'a.md': '# Title\n\n$x$\n\n::::grid\nCell\n::::',
      'b.html': Buffer.from('<meta charset="windows-1252"><p>Caf\xe9', 'latin1')
    })
    expect((await runHere(['a.md', 'b.html', '-f', 'html', '-d', 'out'])).stderr).toBe('')
    expect(read('out/a.html')).toMatch(/^<!doctype html>.*<title>Title<.*<mjx-container/s)
    expect(readSvg(read('out/a.html')).text).toBe('Cell')
    expect(read('out/b.html').match(/charset="[^"]*"|Caf./g)).toEqual(['charset="utf-8"', 'Café'])
  })

  test('replace the old file in one step, keeping its mode and a link to it', async () => {
    const {runHere, read, path, list} = folderWith({'a.md': 'New', 'real.svg': 'old'})
    chmodSync(path('real.svg'), 0o640)
    linkSync(path('real.svg'), path('old'))
    symlinkSync('real.svg', path('a.svg'))
    await runHere(['a.md'])
    expect([read('old'), readSvg(read('real.svg')).text]).toEqual(['old', 'New'])
    expect(statSync(path('real.svg')).mode & 0o777).toBe(0o640)
    expect(lstatSync(path('a.svg')).isSymbolicLink()).toBe(true)
    expect(list()).toEqual(['a.md', 'a.svg', 'old', 'real.svg'])
  })

  test('never replace an image that the input shows', async () => {
    const {runHere, read} = folderWith({'a b.md': 'See ![it](a%20b.svg)', 'a b.svg': '<svg/>'})
    const {status, stderr} = await runHere(['a b.md'])
    expect(stderr).toMatch(/1:5.*as it is this image/)
    expect([status, read('a b.svg')]).toEqual([1, '<svg/>'])
  })
})

describe('faults', () => {
  test('a bad file is named and does not stop the others', async () => {
    const {runHere, list} = folderWith({
      'old.md': Buffer.from('Caf\xe9', 'latin1'),
      'blocked.md': 'Text',
      'out/blocked.svg/file': '',
      'good.md': 'Text'
    })
    const {status, stdout, stderr} = await runHere(
      'missing.md old.md blocked.md good.md -d out'.split(' ')
    )
    expect(stderr).toMatch(/missing\.md\n.*no such file/)
    expect(stderr).toMatch(/old\.md\n1:4 .*legacy code page/)
    expect(stderr).toMatch(/blocked\.md\n.*Cannot write .*it is a folder/)
    expect(stderr).toContain('3 of 4 files failed')
    expect({status, stdout}).toEqual({status: 1, stdout: 'Wrote out/good.svg\n'})
    expect(list('out')).toEqual(['blocked.svg', 'good.svg'])
  })

  test('warnings are placed, and fail a file only with --strict', async () => {
    const source = 'One $\\frac{1}$\r\n\r\n<p style="mask-type: alpha">Two</p>'
    const {runHere, read, list} = folderWith({'a.md': `\ufeff${source}`})
    expect((await runHere(['a.md', '--strict'])).status).toBe(1)
    expect(list()).toEqual(['a.md'])
    const {status, stderr} = await runHere(['a.md'])
    expect(stderr).toMatch(/^a\.md\n1:5\S* +warning .*\n3:11\S* +warning .*mask-type/)
    expect(status).toBe(0)
    expect(readSvg(read('a.svg')).text).toMatch(/^One .* Two$/)
  })
})

describe('styles and fonts', () => {
  test.each([
    ['@fontsource/lora', 'Lora'],
    ['@fontsource-variable/roboto-flex/wght.css', 'Roboto Flex Variable']
  ])('--css %s brings the fonts of that package', async (name, family) => {
    const {runHere, path, read} = folderWith({
      'doc/a.md': 'Text',
      'site.css': `:root { --font-text: '${family}' }`
    })
    symlinkSync(dirname(dirname(dirname(FONT))), path('node_modules'))
    const {stderr} = await runHere([
      'doc/a.md',
      '--css',
      name,
      '--css',
      'site.css',
      '--text',
      'embed',
      '-q'
    ])
    expect(stderr).toBe('')
    expect(read('doc/a.svg')).toMatch(new RegExp(`font-family="f\\w+,'${family}'`))
  })

  test('a warning names the --css file, whose URLs start from its own folder', async () => {
    const {runHere, read} = folderWith({
      'doc/a.md': 'Text',
      'site/a.css':
        '@font-face { font-family: A; src: url("a.ttf") }\np { font-family: A; colour: red }',
      'site/a.ttf': readFileSync(FONT)
    })
    const {stderr} = await runHere(['doc/a.md', '--css', 'site/a.css'])
    expect(stderr).toMatch(/`colour`.*\(`site\/a.css`, line 2, column 21\)/)
    expect(stderr).toContain('1 warning')
    await runHere(['doc/a.md', '--css', 'site/a.css', '-f', 'html'])
    expect(read('doc/a.html')).toContain('url("../site/a.ttf")')
  })

  test('--no-system-fonts keeps installed fonts out', () => {
    const {run, path} = folderWith({'fonts/a.ttf': readFileSync(FONT)})
    vi.stubEnv('LATTICE_FONT_FOLDERS', path('fonts'))
    onTestFinished(() => void vi.unstubAllEnvs())
    const markdown = '<span style="font-family: DejaVu Serif">Text</span>'
    expect(run(['-'], markdown).stderr).toBe('')
    expect(run(['-', '--no-system-fonts'], markdown).stderr).toContain('unknown-font-family')
  })

  test('an HTML file gets the theme only if it has no design of its own', async () => {
    const {runHere, read} = folderWith({
      'plain.html': '<p>Text <b style="color: red">red</b>',
      'sheet.html': '<style>p { color: navy }</style><p>Text',
      'card.html': '<div style="color: navy">Text</div>'
    })
    await runHere(['plain.html', 'sheet.html', 'card.html'])
    const margins = ['plain', 'sheet', 'card'].map(
      (name) => readSvg(read(`${name}.svg`)).spans[0].left
    )
    // A browser's body has a margin of 8 pixels.
    expect(margins).toEqual([64, 8, 8])
    expect(read('card.svg')).toContain('#ffffff')
    expect((await runHere(['card.html', '-o', '-', '--theme', 'none'])).stdout).not.toContain(
      '#ffffff'
    )
  })

  test('--css wins over the style sheet of the front matter', async () => {
    const {runHere, read} = folderWith({
      'doc/a.md': '---\ncss: own.css\n---\n# One\n\nTwo',
      'doc/own.css': 'h1 { color: #111111 } p { color: #222222 }',
      'flag.css': Buffer.from('\ufeffp { color: #333333 }', 'utf16le')
    })
    expect((await runHere(['doc/a.md', '--css', 'flag.css'])).stderr).toBe('')
    expect(read('doc/a.svg').match(/#([123])\1{5}/g)).toEqual(['#111111', '#333333'])
  })

  test('front matter cannot reach outside its folder', async () => {
    const {runHere, read, path} = folderWith({
      'doc/a.md': `---\ncss: [../out.css, link.css]\nfont: ${FONT}\n---\nText`,
      'out.css': 'p { color: #123456 }'
    })
    symlinkSync('../out.css', path('doc/link.css'))
    expect(
      (await runHere(['doc/a.md'])).stderr.match(/outside the document’s folder/g)
    ).toHaveLength(3)
    expect(read('doc/a.svg')).not.toContain('#123456')
  })

  test.each([
    ['sets the text in the family that its file names', FONT, ['DejaVu Serif']],
    ['with a name only offers the font', `Mine=${FONT}`, ['Source Serif 4', 'Mine']]
  ])('--font %s', async (_name, font, families) => {
    const markdown = 'Text <span style="font-family: Mine, var(--font-text)">more</span>'
    const {stdout} = await folderWith().runHere(['-', '--text', 'system', '--font', font], markdown)
    expect([...new Set(stdout.match(/DejaVu Serif|Source Serif 4|Mine/g))]).toEqual(families)
  })
})
