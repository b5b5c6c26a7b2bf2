// What a document can and cannot put in HTML output, and fetch.
import {once} from 'node:events'
import {createServer} from 'node:http'
import {fromHtml} from 'hast-util-from-html'
import {select} from 'hast-util-select'
import {unified} from 'unified'
import {expect, onTestFinished, test} from 'vitest'
import latticeMarkdown from '../src/index.js'
import {folderWith} from './support.js'

const convert = (markdown, options?) =>
  unified().use(latticeMarkdown, options).processSync(markdown)

test.each([
  '<script>run()</script>',
  '<svg><script>run()</script></svg>',
  '<IMG SRC=a OnError=run()>',
  '<svg onload=run()></svg>',
  '[a](javascript:run())',
  '<javascript:run()>',
  '<a href=" JaVa&#9;Script:run()">a</a>',
  '<a href="data:text/html,run()">a</a>',
  '<svg><a xlink:href="javascript:run()"></a></svg>',
  '<math><mi xlink:href="javascript:run()">a</mi></math>',
  '<svg><a><set attributeName="href" to="javascript:run()"/></a></svg>',
  '<form><button formaction="javascript:run()">a</button></form>',
  '<iframe srcdoc="run()"></iframe>',
  '<object data="run()"></object>',
  '<base href="//run()/">',
  '<meta http-equiv=refresh content="0;url=run()">',
  '<template><img onerror=run()></template>',
  '<noscript><b title="</noscript><img onerror=run()>"></b></noscript>',
  '<svg><title><p title="</title><img onerror=run()>"></p></title></svg>'
])('%s is removed with a warning', (html) => {
  const file = convert(`Text\n\n${html}`)
  expect(String(file).replace('>javascript:run()<', '')).not.toContain('run()')
  expect(file.messages).toMatchObject([{ruleId: 'removed-script', line: 3}])
})

test.each([
  '<svg><style>&lt;/style>&lt;img onerror=run()></style></svg>',
  '<svg><style>&lt;<!--<-->img onerror=run()></style></svg>',
  '<math><mtext><table><mglyph><style><img onerror=run()>'
])('%s is still no markup when a browser reads the output', (html) => {
  expect(select('img', fromHtml(String(convert(html))))).toBeUndefined()
})

test('what cannot run is kept as it is', () => {
  const html = `<details open class="a" style="color: red"><my-tag data-a="1"><!-- note --></my-tag><a href="mailto:a@b.c">a</a><img src="data:image/png;base64,AA=="><style>@media (width < 9px) { a > b {} }</style></details>`
  expect(convert(html)).toMatchObject({value: `${html}\n`, messages: []})
})

test('the caller can allow scripts, and front matter cannot', async () => {
  const markdown = '---\nallowScripts: true\n---\n<script>run()</script>'
  const {runHere} = folderWith()
  expect(String(convert(markdown))).not.toContain('run()')
  expect(String(convert(markdown, {allowScripts: true}))).toContain('run()')
  expect((await runHere(['-', '-f', 'html'], markdown)).stdout).not.toContain('run()')
  expect((await runHere(['-', '-f', 'html', '--allow-scripts'], markdown)).stdout).toContain(
    'run()'
  )
})

test('the caller can allow a host, and front matter cannot', async () => {
  let requests = 0
  const server = createServer((_request, response) => {
    requests++
    response.setHeader('content-type', 'image/svg+xml')
    response.end(
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="#123456"/></svg>'
    )
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const host = `127.0.0.1:${server.address().port}`
  const matter = `remote: {hosts: ['${host}']}\nallowHosts: ['${host}']`
  const markdown = `---\n${matter}\n---\n![](http://${host}/a.svg)`
  const {runHere} = folderWith()

  expect(convert(markdown, {document: true}).messages).toHaveLength(1)
  expect((await runHere(['-'], markdown)).stderr).toContain('--allow-host')
  expect(requests).toBe(0)
  const processor = unified().use(latticeMarkdown, {document: true, remote: {hosts: [host]}})
  expect(String(await processor.process(markdown))).toContain('#123456')
  expect((await runHere(['-', '--allow-host', host], markdown)).stdout).toContain('#123456')
})
