// Grids, and classes for their cells.

const BOXES = '.card, .panel, .highlight, .inverse, .note'

export const CELLS = `
.lattice-grid { box-sizing: border-box; gap: 16px }
${BOXES} { padding: 1em 1.15em; border-radius: 10px }
.card { border: 1px solid var(--rule); background: var(--surface) }
.panel { border: 1px solid var(--rule) }
.highlight { background: var(--tint) }
.note { border-inline-start: 3px solid var(--accent); border-radius: 0; background: var(--surface) }
:is(.highlight, .note) > :is(h1, h2, h3, h4) { color: var(--accent) }
.inverse {
  --muted: #b4c0d8;
  --accent: #a3c4ff;
  --rule: #ffffff30;
  --surface: #ffffff1a;
  background: #16264a;
  color: #ffffff;
}
.center { text-align: center }
.middle { align-content: center }
.caption { color: var(--muted); font-size: 0.85em }
.subtitle { color: var(--muted); font-size: 1.15em }
:is(${BOXES}) > h2 { font-size: 1.1em }
.lattice-grid > * { margin-block: 0 }
:is(body, blockquote, .lattice-grid > *, ${BOXES}) > :first-child { margin-top: 0 }
:is(body, blockquote, .lattice-grid > *, ${BOXES}) > :last-child { margin-bottom: 0 }
`
