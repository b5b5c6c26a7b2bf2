/** The properties to whose numbers React adds no `px`, without vendor prefixes. */
const UNITLESS = new Set(
  `animation-iteration-count aspect-ratio border-image-outset border-image-slice border-image-width
  box-flex box-flex-group box-ordinal-group column-count columns fill-opacity flex flex-grow
  flex-shrink flood-opacity font-weight grid-area grid-column grid-column-end grid-column-start
  grid-row grid-row-end grid-row-start line-clamp line-height opacity order orphans scale
  stop-opacity stroke-dasharray stroke-dashoffset stroke-miterlimit stroke-opacity stroke-width
  tab-size widows z-index zoom`.split(/\s+/)
)

/** One entry of a JSX `style` object as CSS, or nothing for the values that React skips. */
export function declarationOf(key: string, value: unknown): string | undefined {
  if (value === undefined || value === null || value === '' || typeof value === 'boolean')
    return undefined
  if (key.startsWith('--')) return `${key}: ${value}`
  const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
  const isLength = typeof value === 'number' && !UNITLESS.has(name.replace(/^-[a-z]+-/, ''))
  return `${name}: ${value}${isLength ? 'px' : ''}`
}
