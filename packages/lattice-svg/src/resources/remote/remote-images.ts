import {checkOptions} from '../../base/option-rules.js'
import type {LoadResult} from '../loader.js'
import {Downloads, REMOTE_RULES, type RemoteOptions} from './download.js'
import {HOSTS, isListed} from './host-list.js'

const NOT_FETCHED: LoadResult = {failure: 'it is remote, and has not been fetched'}

export function checkRemoteOptions(options: RemoteOptions): void {
  checkOptions('`remote`', options, REMOTE_RULES)
  if (!options.hosts)
    throw new TypeError(`The option \`remote\` needs \`hosts\`: ${HOSTS.expected}`)
}

/** The remote images of one document. Drawing is synchronous, so it only notes what it lacks. */
export class RemoteImages {
  readonly #hosts: readonly string[]
  readonly #maxImages: number
  readonly #downloads: Downloads
  readonly #results = new Map<string, LoadResult>()
  readonly #wanted: URL[] = []

  constructor(options: RemoteOptions, downloads: Downloads = new Downloads(options, 'remote.')) {
    this.#hosts = options.hosts
    this.#maxImages = options.maxImages ?? 100
    this.#downloads = downloads
  }

  load(url: URL): LoadResult {
    if (!isListed(url, this.#hosts)) {
      const name = this.#downloads.nameOf('hosts')
      return {failure: `its host \`${url.host}\` is not among ${name}`}
    }
    const known = this.#results.get(keyOf(url))
    if (known) return known
    if (this.#results.size >= this.#maxImages) {
      const name = this.#downloads.nameOf('maxImages')
      return {failure: `there are over ${this.#maxImages} remote images (${name})`}
    }
    this.#results.set(keyOf(url), NOT_FETCHED)
    this.#wanted.push(url)
    return NOT_FETCHED
  }

  /** Fetches what has been asked for since the last call. Gives whether there was anything. */
  async fetchWanted(): Promise<boolean> {
    const requests = this.#wanted.splice(0).map(async (url) => {
      this.#results.set(keyOf(url), await this.#downloads.get(url, this.#hosts))
    })
    await Promise.all(requests)
    return requests.length > 0
  }
}

/** The server never sees a fragment. */
function keyOf({href}: URL): string {
  return href.split('#', 1).join('')
}
