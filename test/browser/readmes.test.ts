// Real readmes become PDFs, and poppler must find their words there. What the words are comes from
// remark-gfm and rehype-raw alone. `READMES_OUT=FOLDER` keeps the PDFs.
import {execFileSync, spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, dirname, join} from 'node:path'
import rehypeRaw from 'rehype-raw'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {ROOT} from '../../scripts/bundle/workspaces.js'

const PACKAGES = `@biomejs/biome @exodus/bytes @resvg/resvg-js @rgrove/parse-xml axe-core bidi-js
  commander css-select css-tree csstype dejavu-fonts-ttf fast-check fflate harfbuzzjs hyphen
  image-meta katex mathjax-full nanoid pdfkit picomatch postcss rehype-katex remark-gfm rolldown
  sharp svgpath tinypool vitest yaml`.split(/\s+/)

const COMMAND = join(ROOT, 'packages/lattice-markdown/bin/lattice.js')
const MODULES = join(ROOT, 'node_modules')
/** `:rocket:` and `[!NOTE]` are drawn as what they stand for. */
const MARKERS = /:[\w+-]+:|\[![a-z]+\]/gi

const reader = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeRaw)

const folder = process.env.READMES_OUT ?? mkdtempSync(join(tmpdir(), 'lattice-readmes-'))
let report = ''

function readmeOf(name) {
  const file = readdirSync(join(MODULES, name)).find((entry) => /^readme\.md$/i.test(entry))
  return join(name, file)
}

/** Each word that a reader should find, with the lines that it stands on. */
function wordsOf(markdown) {
  const words = new Map()
  visit(reader.runSync(reader.parse(markdown)), (node, _, parent) => {
    if (node.tagName === 'style' || node.tagName === 'script') return SKIP
    if (node.type !== 'text') return undefined
    const {line = 0} = (node.position ?? parent.position)?.start ?? {}
    for (const word of node.value.replace(MARKERS, ' ').match(/[\p{L}\p{N}]+/gu) ?? []) {
      words.set(word, [...(words.get(word) ?? []), line])
    }
    return undefined
  })
  return words
}

/** The words that the text has less often than the source, unless a warning names their line. */
function lostWords(markdown, text, warnedLines) {
  // A long word may be broken over two lines.
  const squeezed = text.replace(/\s+/g, '')
  return [...wordsOf(markdown)].flatMap(([word, lines]) => {
    const expected = lines.filter((line) => !warnedLines.includes(line)).length
    return squeezed.split(word).length - 1 < expected ? `${word} (line ${lines[0]})` : []
  })
}

/** A missing image or font loses no text of the source, so its warning excuses none. */
function warnedLinesOf(path) {
  const section = report.split('\n\n').find((part) => part.trimStart().startsWith(`${path}\n`))
  return [...(section ?? '').matchAll(/^ *(\d+):\d+.* warning (.*)$/gm)]
    .filter(([, , reason]) => !/missing-image|unknown-font/.test(reason))
    .map(([, line]) => Number(line))
}

beforeAll(() => {
  mkdirSync(folder, {recursive: true})
  const flags = ['--format', 'pdf', '--out-dir', folder, '--no-system-fonts', '--no-config', '-q']
  const call = [COMMAND, ...PACKAGES.map(readmeOf), ...flags]
  const env = {...process.env, NO_COLOR: '1'}
  const {status, stderr} = spawnSync(process.execPath, call, {cwd: MODULES, encoding: 'utf8', env})
  report = stderr
  expect(status, stderr).toBe(0)
}, 600_000)

afterAll(() => process.env.READMES_OUT || rmSync(folder, {recursive: true}))

test('a lost word is noticed', () => {
  const markdown = 'One two\n\n<details>\n\ntwo three\n\n</details>'
  expect(lostWords(markdown, 'One two', [])).toEqual(['two (line 1)', 'three (line 5)'])
  expect(lostWords(markdown, 'One two', [5])).toEqual([])
  expect(new Set(PACKAGES).size).toBe(30)
})

test.each(PACKAGES)('the readme of %s loses no word in silence', (name) => {
  const path = readmeOf(name)
  const pdf = join(folder, dirname(path), `${basename(path, '.md')}.pdf`)
  const text = execFileSync('pdftotext', ['-raw', pdf, '-'], {encoding: 'utf8'})
  const markdown = readFileSync(join(MODULES, path), 'utf8')
  expect(lostWords(markdown, text, warnedLinesOf(path))).toEqual([])
})
