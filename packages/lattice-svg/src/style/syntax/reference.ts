const SCHEME = /^[a-z][a-z\d+.-]*:/i

/** Turns a reference in the sheet at `base` into one from the document's folder. */
export function resolveReference(reference: string, base: string): string {
  if (base === '' || reference === '' || reference.startsWith('#') || SCHEME.test(reference)) {
    return reference
  }
  if (SCHEME.test(base)) {
    return URL.canParse(reference, base) ? new URL(reference, base).href : reference
  }
  if (reference.startsWith('/')) return reference

  const segments = base.split('/').slice(0, -1)
  for (const segment of reference.split('/')) {
    const canGoUp = !['..', '.', ''].includes(segments.at(-1) ?? '')
    if (segment === '..' && canGoUp) segments.pop()
    else if (segment !== '.') segments.push(segment)
  }
  return segments.join('/')
}
