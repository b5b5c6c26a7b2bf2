// For Node, which then reads each library only when a document needs it. `on-demand.js` is for
// bundlers. Only CommonJS belongs here: `require` fails for an ES module that is being imported.

exports.loadYaml = () => require('yaml')

exports.loadCommonLanguages = () => require('highlight.js/lib/common')

exports.loadAllLanguages = () => require('highlight.js')

exports.loadEmoji = () => require('markdown-it-emoji/lib/data/full.json')
