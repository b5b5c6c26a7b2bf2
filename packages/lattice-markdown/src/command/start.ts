import process from 'node:process'
import {main} from './main.js'

// A reader such as `head` may leave early. A write that matters sees that in its callback.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

process.exitCode = await main(process.argv.slice(2))
