// Records Chromium's boxes for layout fixtures: `npm run record -- [NAME…]`.
import {writeFileSync} from 'node:fs'
import {launchChromium} from '../test/browser/chromium.js'
import {chromiumBoxes, openPage} from '../test/browser/measure.js'
import {fixtureFolder, fixtureNames, readCases} from '../test/support/layout-cases.js'

const requested = process.argv.slice(2)
const browser = await launchChromium()
const page = await openPage(browser)
for (const fixture of requested.length > 0 ? requested : fixtureNames()) {
  const lines: string[] = []
  for (const {name, html} of readCases(fixture)) {
    lines.push(`  ${JSON.stringify(name)}: ${JSON.stringify(await chromiumBoxes(page, html))}`)
  }
  writeFileSync(new URL(`${fixture}.json`, fixtureFolder), `{\n${lines.join(',\n')}\n}\n`)
  console.log(`${fixture}: ${lines.length} cases from Chromium ${browser.version()}`)
}
await browser.close()
