// The network, for URLs that a program names itself. No document reaches this.

export interface LoadOptions {
  /** The hosts to which a URL may redirect, besides its own. One with a port names that too. */
  readonly hosts?: readonly string[] | undefined
  /** For each resource, in milliseconds. */
  readonly timeout?: number | undefined
  /** For each resource. */
  readonly maxBytes?: number | undefined
}

const DEFAULT_TIMEOUT = 30_000
const DEFAULT_MAX_BYTES = 50_000_000
const MAX_REDIRECTS = 10

export function isRemote({protocol}: URL): boolean {
  return protocol === 'http:' || protocol === 'https:'
}

export async function fetchResource(url: URL, options: LoadOptions): Promise<Uint8Array> {
  const {hosts = [], timeout = DEFAULT_TIMEOUT, maxBytes = DEFAULT_MAX_BYTES} = options
  const signal = AbortSignal.timeout(timeout)
  try {
    return await readBody(await follow(url, [url.host, ...hosts], signal), maxBytes)
  } catch (cause) {
    const reason = signal.aborted ? `it takes over ${timeout} ms (\`timeout\`)` : explain(cause)
    throw new Error(`Cannot load \`${url.origin}${url.pathname}\`: ${reason}`, {cause})
  }
}

async function follow(
  start: URL,
  hosts: readonly string[],
  signal: AbortSignal
): Promise<Response> {
  let url = start
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    const response = await fetch(url, {redirect: 'manual', signal})
    if (response.ok) return response
    await response.body?.cancel()
    const location = response.status < 400 && response.headers.get('location')
    if (!location) throw new Error(`the server answers with status ${response.status}`)
    url = new URL(location, url)
    if (!isRemote(url)) throw new Error(`it redirects to a ${url.protocol} URL`)
    if (!hosts.includes(url.host)) {
      throw new Error(`it redirects to \`${url.host}\`, which is not among \`hosts\``)
    }
  }
  throw new Error(`it redirects over ${MAX_REDIRECTS} times`)
}

async function readBody({body}: Response, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of body ?? []) {
    size += chunk.length
    if (size > maxBytes) throw new Error(`it has over ${maxBytes} bytes (\`maxBytes\`)`)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** `fetch` says only that it failed, and keeps the reason in the cause. */
function explain(error: unknown): string {
  const {message, cause} = error as Error
  return (cause instanceof Error && cause.message) || message
}
