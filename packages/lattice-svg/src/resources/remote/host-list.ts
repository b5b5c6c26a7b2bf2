import {isString, type OptionRule} from '../../base/option-rules.js'

const WILDCARD = '*.'

export const HOSTS: OptionRule = {
  expected: 'a list of hosts such as `example.com`, `localhost:8080` or `*.example.com`',
  accepts: (value: unknown): boolean => Array.isArray(value) && value.every(isHost)
}

function isHost(entry: unknown): boolean {
  if (!isString(entry)) return false
  const host = withoutWildcard(entry)
  return !/[/\\?#@*\s]/.test(host) && URL.canParse(`http://${host}`)
}

function withoutWildcard(entry: string): string {
  return entry.startsWith(WILDCARD) ? entry.slice(WILDCARD.length) : entry
}

/** An entry without a port stands for the usual port of the URL's scheme, and for no other. */
export function isListed(url: URL, hosts: readonly string[]): boolean {
  return hosts.some((entry) => {
    // The URL parser gives both sides one spelling of case, port, address and script.
    const {host} = new URL(`${url.protocol}//${withoutWildcard(entry)}`)
    return entry.startsWith(WILDCARD) ? url.host.endsWith(`.${host}`) : url.host === host
  })
}
