import {createRequire} from 'node:module'

// Docusaurus reads this file through jiti, which cannot load the engine's top-level `await`.
const load = createRequire(import.meta.url)('./import.cjs')

export default async function createConfig() {
  const markdown = {
    remarkPlugins: [
      await load('remark-math-delimiters'),
      [await load('remark-lattice-grid'), {log: true}]
    ],
    rehypePlugins: [
      [await load('rehype-mathjax-svg'), {log: true}],
      [await load('rehype-lattice-grid'), {log: true}]
    ]
  }
  return {
    title: 'Flight',
    url: 'https://example.com',
    baseUrl: '/',
    plugins: [['@docusaurus/plugin-content-pages', markdown]],
    themes: ['@docusaurus/theme-classic'],
    themeConfig: {colorMode: {respectPrefersColorScheme: true}}
  }
}
