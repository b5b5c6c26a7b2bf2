// The usual way from Markdown with math to HTML: `node peer.js INPUT OUTPUT`.
import {readFileSync, writeFileSync} from 'node:fs'
import rehypeMathjax from 'rehype-mathjax'
import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const [input, output] = process.argv.slice(2)
const processor = unified()
  .use(remarkParse)
  .use(remarkMath)
  .use(remarkRehype)
  .use(rehypeMathjax)
  .use(rehypeStringify)

writeFileSync(output, String(processor.processSync(readFileSync(input))))
