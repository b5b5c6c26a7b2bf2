import {execFileSync} from 'node:child_process'
import fc from 'fast-check'
import {EditMap} from 'micromark-util-edit-map'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {expect, test, vi} from 'vitest'
import {gridFromMarkdown} from '../src/mdast/from-markdown.js'
import {gridSyntax} from '../src/syntax/directive.js'
import {localEdits} from '../src/syntax/local-edits.js'
import {toHast} from './support.js'

/** How many events micromark copies for its edits. */
function copiesFor(markdown) {
  const {consume} = EditMap.prototype
  let copies = 0
  const spy = vi.spyOn(EditMap.prototype, 'consume').mockImplementation(function (events) {
    copies += events.length
    consume.call(this, events)
  })
  try {
    toHast(markdown)
  } finally {
    spy.mockRestore()
  }
  return copies
}

test.each([
  ['cells', '::::grid\n', ':::cell\na\n:::\n'],
  ['empty cells', '::::grid\n', ':::cell\n:::\n\n'],
  ['grids', '', ':::grid\n- a\n- b\n:::\n\n'],
  ['items', '', '- a\n'],
  ['empty items', '', '-\n'],
  ['lists', '', '- a\n\nb\n\n'],
  ['quotes', '', '> a\n\n'],
  ['quotes that a heading ends', '', '> a\n# b\n'],
  ['underlined headings', '', 'a\n=\nb\n-\n']
])('ten times as many %s take ten times the copying', (_name, start, piece) => {
  const few = copiesFor(start + piece.repeat(30))
  expect(few).toBeGreaterThan(0)
  expect(copiesFor(start + piece.repeat(300)) / few).toBeLessThan(11)
})

const parserWith = (...extensions) =>
  unified()
    .data('micromarkExtensions', [gridSyntax({maxDepth: 128}), ...extensions])
    .data('fromMarkdownExtensions', [gridFromMarkdown()])
    .use([remarkParse, remarkGfm, remarkDirective])

test('the tree is the one that micromark gives by itself', () => {
  const [stock, ours] = [parserWith(), parserWith(localEdits())]
  const prefix = fc.constantFrom('', '', '', '> ', '- ', '1. ', '  ', '    ', '> - ', '[^a]: ')
  const blocks = ['', 'a', '=', '---', '# a', '```', '<div>', '[a]: b', 'a|b', '-|-']
  const content = fc.constantFrom(...blocks, '::::grid', ':::cell', ':::', '::::', ':::::note')
  const isSame = (lines) => {
    const markdown = lines.flatMap((line) => [...line, '\n']).join('')
    expect(ours.parse(markdown)).toEqual(stock.parse(markdown))
  }
  const lines = fc.array(fc.tuple(prefix, content), {maxLength: 20, size: 'max'})
  fc.assert(fc.property(lines, isSame), {seed: 8, numRuns: 150})
})

test("another extension's container still sees all events", () => {
  let quotes = 0
  const resolveAll = (events) => {
    quotes = events.filter(([kind, {type}]) => kind === 'enter' && type === 'blockQuote').length
    return events
  }
  const tokenize = (effects, ok) => (code) => {
    effects.enter('percent', {_container: true})
    effects.enter('percentMarker')
    effects.consume(code)
    effects.exit('percentMarker')
    return ok
  }
  const continuation = {tokenize: (_effects, _ok, nok) => nok}
  const exit = (effects) => void effects.exit('percent')
  const percent = {document: {37: {tokenize, continuation, exit, resolveAll}}}
  parserWith(localEdits(), percent).parse(`%a\n\n${'> a\n\n'.repeat(5)}`)
  expect(quotes).toBe(5)
})

test("micromark's classes and constructs stay as they are", () => {
  const script = `
    import * as constructs from 'micromark-core-commonmark'
    import {EditMap} from 'micromark-util-edit-map'
    // In a module, a write to a frozen object throws.
    for (const object of [EditMap.prototype, ...Object.values(constructs)]) Object.freeze(object)
    const {unified} = await import('unified')
    const use = async (...names) =>
      unified().use(await Promise.all(names.map(async (name) => (await import(name)).default)))
    const markdown = ':::grid\\n- a $$\\n  b\\n  $$\\n- *c*\\n\\nd\\n=\\n:::\\n'
    for (const processor of [
      await use('remark-parse', 'remark-math-delimiters', 'remark-lattice-grid'),
      await use('lattice-markdown')
    ]) console.log(processor.parse(markdown).children[0].type)`
  const options = {cwd: import.meta.dirname, encoding: 'utf8'}
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], options)
  expect(printed).toBe('latticeGrid\nlatticeGrid\n')
})
