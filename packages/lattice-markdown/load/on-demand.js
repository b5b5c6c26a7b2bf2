// For bundlers, not all of which follow a `require`. `on-demand.cjs` is for Node.

import highlighter from 'highlight.js'
import * as yaml from 'yaml'

export const loadYaml = () => yaml

export const loadCommonLanguages = () => highlighter

export const loadAllLanguages = () => highlighter
