// Prints what a backend changes in MathJax's modules and in the globals, while it reads a formula
// and afterwards. Its arguments are the backend and the npm package of its MathJax.
import {createRequire} from 'node:module'

const [backend, name] = process.argv.slice(2)
const require = createRequire(import.meta.url)
const load = (path) => require(`${name}/js/${path}.js`)

// Another program uses MathJax first, with a numbering of its own.
const {TeX} = load('input/tex')
const {SVG} = load('output/svg')
const {TagsFactory} = load('input/tex/Tags')
const InputJax = new TeX({tags: 'all'})
load('handlers/html').RegisterHTMLHandler(load('adaptors/liteAdaptor').liteAdaptor())
load('mathjax').mathjax.document('', {InputJax, OutputJax: new SVG()}).convert('x')
if (backend === 'mathjax4') require('@mathjax/mathjax-mhchem-font-extension/js/svg.js')

/** Every object that can be reached from MathJax's modules, with a path to it. */
function findShared() {
  const modules = Object.entries(require.cache).filter(([path]) =>
    /node_modules.*mathjax/.test(path)
  )
  const paths = new Map(
    modules.map(([path, {exports}]) => [exports, path.split('node_modules').at(-1)])
  )
  for (const [object, path] of paths) {
    for (const [key, value] of entriesOf(object)) {
      // MathJax itself fills in a font's list of parts when one is loaded.
      if (key === 'dynamicFiles' || Object(value) !== value || paths.has(value)) continue
      paths.set(value, `${path}.${String(key)}`)
    }
  }
  return paths
}

function entriesOf(object) {
  const own = Reflect.ownKeys(object).map((key) => {
    const {value, get} = Object.getOwnPropertyDescriptor(object, key)
    return [key, get ?? value]
  })
  const entries = object instanceof Map ? [...object] : []
  return new Map([...own, ...entries, ['[[Prototype]]', Object.getPrototypeOf(object)]])
}

const shared = findShared().set(globalThis, 'globalThis')
const before = new Map([...shared.keys()].map((object) => [object, entriesOf(object)]))
const numbering = TagsFactory.getDefault().constructor

function findChanges() {
  const changes = TagsFactory.getDefault().constructor === numbering ? [] : ['default numbering']
  for (const [object, old] of before) {
    const now = entriesOf(object)
    for (const key of new Set([...old.keys(), ...now.keys()])) {
      if (!Object.is(old.get(key), now.get(key)))
        changes.push(`${shared.get(object)}.${String(key)}`)
    }
  }
  return changes
}

let during
function formatError(input, error) {
  during = findChanges()
  return input.formatError(error)
}

const formulas = String.raw`\mathbb{R}\mathfrak{g} \ce{A<=>[x]B} \def\a{x}\a\tag{1} \matrix{a&b} \frac{`
const {getBackend} = await import('rehype-mathjax-svg/backend')
getBackend(backend).typeset(
  formulas.split(' ').map((tex) => ({tex, display: true})),
  {tex: {tags: 'ams', formatError}}
)
console.log(JSON.stringify({during, after: findChanges()}))
