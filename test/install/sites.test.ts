// Installs and builds each example site outside the checkout, and reads the page that it makes.
import {execFile} from 'node:child_process'
import {cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'
import {parseXml} from '@rgrove/parse-xml'
import {fromHtml} from 'hast-util-from-html'
import {select, selectAll} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import {afterAll, expect, test} from 'vitest'

const root = fileURLToPath(new URL('../..', import.meta.url))
const examples = join(root, 'examples/sites')

/** The title and the width of each figure, as the site's source gives them. */
const FIGURES = {
  docusaurus: {Lift: 640, Forces: 480},
  astro: {Lift: 640},
  eleventy: {Lift: 640, Forces: 480},
  mdx: {Lift: 640, Forces: 480},
  'react-markdown': {Lift: 640}
}
const MADE = ['node_modules', 'dist', '.astro', '.docusaurus']
const env = {
  ...process.env,
  // Vitest's own value would change how the hosts build.
  NODE_ENV: undefined,
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NO_UPDATE_NOTIFIER: '1',
  DOCUSAURUS_NO_PERSISTENT_CACHE: 'true'
}

// The examples link to `../../../packages`, so they stand as deep as they do in the checkout.
const scratch = mkdtempSync(join(tmpdir(), 'lattice-sites-'))
symlinkSync(join(root, 'packages'), join(scratch, 'packages'), 'junction')
afterAll(() => rmSync(scratch, {recursive: true}))

async function npm(cwd, ...args) {
  const {stdout, stderr} = await promisify(execFile)('npm', args, {cwd, env}).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout + stderr
}

async function build(name) {
  const folder = join(scratch, 'examples/sites', name)
  const filter = (path) => !MADE.includes(basename(path))
  cpSync(join(examples, name), folder, {recursive: true, filter})
  await npm(
    folder,
    'install',
    '--install-links=false',
    '--ignore-scripts',
    '--prefer-offline',
    '--no-audit',
    '--no-fund'
  )
  const output = await npm(folder, 'run', 'build')
  return {output, html: readFileSync(join(folder, 'dist/index.html'), 'utf8')}
}

test('every example is built', () => {
  const names = readdirSync(examples).filter((name) => !name.startsWith('.'))
  expect(names.sort()).toEqual(Object.keys(FIGURES).sort())
})

test.concurrent.for(Object.keys(FIGURES))('%s', async (name, {expect}) => {
  const {output, html} = await build(name)
  const page = fromHtml(html)
  expect(output).not.toMatch(/\((remark|rehype)-[a-z-]+\)|unused Markdown directive/)

  const figures = selectAll('svg:has(> title):has(> defs)', page)
  const widths = figures.map((svg) => [textOf(select('title', svg)), Number(svg.properties.width)])
  expect(Object.fromEntries(widths)).toEqual(FIGURES[name])
  expect(textOf(figures[0])).toContain('Lift grows with the square of the speed')
  expect(textOf(figures[0])).toContain(String.raw`L = \tfrac12 \rho v^2 S C_L`)
  expect(select('.lattice-grid, .language-math', page)).toBeUndefined()

  const formulas = selectAll('mjx-container', page)
  expect(formulas.map(({properties}) => [properties.ariaLabel, properties.display])).toEqual([
    ['C_D', undefined],
    ['C_L', undefined],
    [String.raw`D = \tfrac12 \rho v^2 S C_D`, 'true']
  ])

  const ids = selectAll('[id]', page).map(({properties}) => `#${properties.id}`)
  expect(ids).toEqual([...new Set(ids)])
  for (const svg of [...figures, ...selectAll('mjx-container > svg', page)]) {
    const targets = selectAll('use', svg).map(({properties}) => properties.href)
    expect(targets).not.toEqual([])
    expect(targets.filter((target) => !ids.includes(target))).toEqual([])
    const {start, end} = svg.position
    expect(parseXml(html.slice(start.offset, end.offset)).root.name).toBe('svg')
  }
})
