// The kinds of box: GitHub's five alerts, and the types of Obsidian, MkDocs, Docusaurus and VitePress.

export interface Kind {
  /** Ends the name of its class. */
  readonly name: string
  readonly aliases?: readonly string[]
  /** A stroked path in a square of 16. */
  readonly icon: string
}

const RING = 'M8 1.25a6.75 6.75 0 1 0 0 13.5a6.75 6.75 0 1 0 0-13.5z'
const INFORMATION = `${RING}M8 7.5v3.75M8 4.75v.25`

const NOTE: Kind = {name: 'note', icon: INFORMATION}

const ALERTS: readonly Kind[] = [
  NOTE,
  {
    name: 'tip',
    aliases: ['hint'],
    icon: 'M6 11.5c0-2-2.5-2.75-2.5-5.75a4.5 4.5 0 0 1 9 0c0 3-2.5 3.75-2.5 5.75zM6.5 14.5h3'
  },
  {name: 'important', icon: 'M1.5 1.75h13v10h-6.5l-3.5 3v-3h-3zM8 4.25v2.5M8 9v.25'},
  {name: 'warning', aliases: ['attention'], icon: 'M8 1.5l7 12.75h-14zM8 6.25v3M8 11.5v.25'},
  {name: 'caution', icon: 'M5.25 1.25h5.5l4 4v5.5l-4 4h-5.5l-4-4v-5.5zM8 4.75v3.75M8 11v.25'}
]

const OTHERS: readonly Kind[] = [
  {
    name: 'abstract',
    aliases: ['summary', 'tldr'],
    icon: 'M2.75 1.5h10.5v13h-10.5zM5.5 5h5M5.5 8h5M5.5 11h2.5'
  },
  {name: 'info', icon: INFORMATION},
  {name: 'todo', icon: 'M2 2h12v12h-12zM5.25 8.25l2 2l3.5-4.25'},
  {name: 'success', aliases: ['check', 'done'], icon: `${RING}M5.25 8.25l2 2l3.5-4.25`},
  {
    name: 'question',
    aliases: ['help', 'faq'],
    icon: `${RING}M6 6.25a2 2 0 1 1 3 1.75c-.6.35-1 .6-1 1.1M8 11.5v.25`
  },
  {
    name: 'failure',
    aliases: ['fail', 'missing'],
    icon: `${RING}M5.75 5.75l4.5 4.5M10.25 5.75l-4.5 4.5`
  },
  {name: 'danger', aliases: ['error'], icon: 'M9 1.25l-6.25 8h4.75l-.5 5.5l6.25-8h-4.75z'},
  {
    name: 'bug',
    icon: 'M4.5 7.5a3.5 3.5 0 0 1 7 0v3a3.5 3.5 0 0 1-7 0zM6.25 4.25l-1.25-2.5M9.75 4.25l1.25-2.5M1.5 9h3M11.5 9h3M2 5l2.5 1.5M14 5l-2.5 1.5M2 13.5l2.75-1.75M14 13.5l-2.75-1.75'
  },
  {name: 'example', icon: 'M6 3.5h8.5M6 8h8.5M6 12.5h8.5M2 3.5h.5M2 8h.5M2 12.5h.5'},
  {
    name: 'quote',
    aliases: ['cite'],
    icon: 'M6.25 8h-4.5v-4.75h4.5v5.25q0 3.5-3.25 4.25M14.25 8h-4.5v-4.75h4.5v5.25q0 3.5-3.25 4.25'
  },
  {name: 'details', icon: 'M2 4h12M2 8h12M2 12h7'}
]

const KINDS = new Map(
  [...ALERTS, ...OTHERS].flatMap((kind) =>
    [kind.name, ...(kind.aliases ?? [])].map((type) => [type, kind] as const)
  )
)

/** The names that `:::name` opens a box for. */
export const CONTAINER_NAMES: ReadonlySet<string> = new Set(KINDS.keys())

/** As in Obsidian, an unknown type looks like a note. */
export function kindOf(type: string): Kind {
  return KINDS.get(type) ?? NOTE
}

export function isGithubAlert(type: string): boolean {
  return ALERTS.some(({name}) => name === type)
}
