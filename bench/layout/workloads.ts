// Designs that all three engines can draw: boxes with inline styles, and text.
import type {Writer} from '../support/words.js'

export interface Block {
  readonly style: Readonly<Record<string, string>>
  readonly content: string | readonly Block[]
}

export interface Workload {
  readonly name: string
  readonly width: number
  readonly height?: number
  readonly rounds: number
  design(write: Writer): Block
}

const PAGE = {fontFamily: 'Inter', color: '#0f172a', backgroundColor: '#ffffff'}

function block(style: Block['style'], content: Block['content']): Block {
  return {style: {display: 'block', ...style}, content}
}

function card(write: Writer): Block {
  const frame = {width: '1200px', height: '630px', padding: '64px', boxSizing: 'border-box'}
  const column = {display: 'flex', flexDirection: 'column', justifyContent: 'space-between'}
  const backgroundImage = 'linear-gradient(135deg, #e0f2fe, #fae8ff)'
  const badge = {padding: '8px 20px', borderRadius: '24px', backgroundColor: '#ffffff'}
  return block({...PAGE, ...frame, ...column, backgroundImage}, [
    block({fontSize: '64px', fontWeight: '700', lineHeight: '1.15'}, write(48)),
    block({fontSize: '30px', lineHeight: '1.4', color: '#475569'}, write(90)),
    block({display: 'flex', justifyContent: 'space-between', fontSize: '24px'}, [
      block(badge, write(14)),
      block(badge, write(10))
    ])
  ])
}

function cells(count: number, write: Writer): Block {
  const grid = {display: 'grid', gridTemplateColumns: 'repeat(4, 1fr)', gap: '12px'}
  const cell = {padding: '12px', border: '1px solid #cbd5e1', borderRadius: '8px'}
  return block(
    {...PAGE, ...grid, width: '1200px', fontSize: '16px', lineHeight: '1.4'},
    Array.from({length: count}, () => block(cell, write(85)))
  )
}

function article(write: Writer): Block {
  const sections = Array.from({length: 15}, () => [
    block({fontSize: '24px', fontWeight: '700', marginBottom: '8px'}, write(30)),
    block({marginBottom: '20px'}, write(400))
  ])
  return block({...PAGE, width: '800px', fontSize: '16px', lineHeight: '1.5'}, sections.flat())
}

export const WORKLOADS: readonly Workload[] = [
  // V8 is still compiling the engine during the first of these.
  {name: 'A 1200×630 card, runs 201 to 400', width: 1200, height: 630, rounds: 200, design: card},
  {name: 'The same, runs 801 to 1,200', width: 1200, height: 630, rounds: 400, design: card},
  {name: '60 grid cells', width: 1200, rounds: 25, design: (write) => cells(60, write)},
  {name: '600 grid cells', width: 1200, rounds: 7, design: (write) => cells(600, write)},
  {name: 'An article', width: 800, rounds: 25, design: article}
]
