import {execFileSync} from 'node:child_process'
import {type Browser, chromium} from 'playwright-core'

/** Starts the Chromium named by `CHROMIUM` or found on the path, unhinted so advances are exact. */
export function launchChromium(): Promise<Browser> {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync('which', ['chromium'], {encoding: 'utf8'}).trim()
  const args = [
    '--font-render-hinting=none',
    '--disable-lcd-text',
    '--disable-gpu',
    '--disable-quic'
  ]
  return chromium.launch({executablePath, args})
}
