/** The `http:` or `https:` URL that a reference stands for. One without a scheme is `https:`. */
export function toRemoteUrl(reference: string): URL | undefined {
  const trimmed = reference.trim()
  const absolute = trimmed.startsWith('//') ? `https:${trimmed}` : trimmed
  const url = URL.canParse(absolute) ? new URL(absolute) : undefined
  return url && isRemote(url) ? url : undefined
}

export function isRemote({protocol}: URL): boolean {
  return protocol === 'http:' || protocol === 'https:'
}
