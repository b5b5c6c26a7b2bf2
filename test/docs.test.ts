// Runs every `js` example of the readmes and docs, and compares what it prints with its "Yields:".
import {execFile} from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {afterAll, describe, expect, test} from 'vitest'
import {workspaces} from '../scripts/bundle/workspaces.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...workspaces.map(({name}) => `packages/${name}/readme.md`)
]

// Examples may write files, so they run in a folder that only looks like the project's root.
const folder = mkdtempSync(join(tmpdir(), 'lattice-docs-'))
for (const name of ['node_modules', 'examples'])
  symlinkSync(join(root, name), join(folder, name), 'junction')
mkdirSync(join(folder, 'out'))
afterAll(() => rmSync(folder, {recursive: true}))

function examplesOf({children}) {
  return children.flatMap((node, index) => {
    if (node.type !== 'code' || node.lang !== 'js') return []
    const yields = children[index + 1]?.children?.[0]?.value === 'Yields:'
    return {
      line: node.position.start.line,
      code: node.value,
      output: yields ? children[index + 2].value : undefined
    }
  })
}

describe.each(pages)('%s', (page) => {
  const tree = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .parse(readFileSync(join(root, page), 'utf8'))

  test('links to files that exist', () => {
    const broken = []
    visit(tree, ['link', 'image'], ({url}) => {
      const [path] = url.split('#')
      if (path && !URL.canParse(url) && !existsSync(join(root, dirname(page), path)))
        broken.push(url)
    })
    expect(broken).toEqual([])
  })

  for (const {line, code, output} of examplesOf(tree)) {
    test(`the example at line ${line} runs`, async () => {
      const {stdout} = await promisify(execFile)(
        process.execPath,
        ['--input-type=module', '-e', code],
        {cwd: folder}
      )
      if (output !== undefined) expect(stdout.trimEnd()).toBe(output.trimEnd())
    })
  }
})
