import {describe, expect, test} from 'vitest'
import {computed, declare} from './helpers.js'

describe('lengths', () => {
  test.each([
    ['1IN', 96],
    ['2.54cm', 96],
    ['72pt', 96],
    ['4Q', 96 / 25.4],
    ['2em', 40],
    ['2rem', 32],
    ['1ex', 16],
    ['1ch', 20],
    ['1cap', 16],
    ['1lh', 30],
    ['1rlh', 16],
    ['10vw', 80],
    ['10dvh', 60],
    ['10vmin', 60],
    ['1e1px', 10],
    ['calc(1px + 2 * (3px - 1em))', -33],
    ['min(1em, 5px)', 5],
    ['clamp(9px, 5px, 3px)', 9],
    ['round(up, 11px, 5px)', 15],
    ['mod(-18px, 5px)', 2],
    ['rem(-18px, 5px)', -3],
    ['hypot(3px, 4px)', 5],
    ['calc(sin(30deg) * 10px)', 5],
    ['calc(10px * 10px / 4px)', 25],
    ['calc(0px / 0)', 0],
    ['calc(infinity * 1px)', 33_554_428]
  ])('%s', (length, pixels) => {
    expect(computed(`top: ${length}; font: 20px/1.5 a`).top).toBeCloseTo(pixels, 6)
  })

  test('percentages wait for their basis', () => {
    const style = computed(
      'width: calc(100% / 4); height: max(50% - 1em, 10px); padding: calc(10% - 20px)'
    )
    expect(style.width.percent).toBe(25)
    expect(style.height.percent).toBeUndefined()
    expect([200, 20].map(style.height.resolve)).toEqual([84, 10])
    expect(style.paddingTop.resolve(100)).toBe(0)
  })

  test('font-size and line-height are relative to the parent’s', () => {
    expect(computed('font-size: 1ch; line-height: 2lh', 'font: 10px/12px a')).toMatchObject({
      fontSize: 10,
      lineHeight: 24
    })
  })

  test.each([
    ['.2px', 1],
    ['2.9px', 2],
    ['thick', 5],
    ['0', 0]
  ])('a border of %s', (width, pixels) => {
    expect(computed(`border: ${width} solid; border-left-style: hidden`)).toMatchObject({
      borderTopWidth: pixels,
      borderLeftWidth: 0
    })
  })
})

describe('fonts', () => {
  test.each([
    ['font-family: monospace', '', 13],
    ['font-family: monospace', 'font-size: 2em', 26],
    ['font-family: monospace', 'font-size: 16px', 16],
    ['font-family: monospace, monospace', '', 16],
    ['font-family: serif', 'font-family: monospace', 16],
    ['font: large monospace', '', 16],
    ['font-size: x-large', '', 24],
    ['font-size: smaller', 'font-size: 24px', 20],
    ['font-size: 10%', '', 6]
  ])('%s within %s is %ipx', (style, parent, size) => {
    expect(computed(style, parent).fontSize).toBeCloseTo(size)
  })

  test.each([
    [300, 400, 100],
    [400, 700, 100],
    [700, 900, 400],
    [950, 950, 700]
  ])('bolder and lighter than %i', (weight, bolder, lighter) => {
    const weights = ['bolder', 'lighter'].map(
      (step) => computed(`font-weight: ${step}`, `font-weight: ${weight}`).fontWeight
    )
    expect(weights).toEqual([bolder, lighter])
  })

  test('features add up, and font resets them', () => {
    const parent = 'font-variant: tabular-nums small-caps slashed-zero; font-kerning: none'
    expect(computed('font-feature-settings: "tnum" off, "ss01" 2', parent).fontFeatures).toEqual({
      kern: 0,
      smcp: 1,
      tnum: 0,
      zero: 1,
      ss01: 2
    })
    expect(computed('font: 1px a', parent).fontFeatures).toEqual({})
  })
})

test.each([
  ['#F808', [255, 136, 0, 0.533]],
  ['RebeccaPurple', [102, 51, 153, 1]],
  ['rgba(10%, 20%, 30%, 40%)', [25.5, 51, 76.5, 0.4]],
  ['hsl(120deg 100% 25%)', [0, 127.5, 0, 1]],
  ['hwb(0 70% 70%)', [127.5, 127.5, 127.5, 1]],
  // The next three are examples in CSS Color 4 and 5.
  ['lab(29.2345% 39.3825 20.0664)', [125, 35, 41, 1]],
  ['oklch(40.101% 0.12332 21.555)', [125, 35, 41, 1]],
  [
    'color-mix(in srgb, rgb(100% 0% 0% / 0.7) 25%, rgb(0% 100% 0% / 0.2))',
    [137.3, 117.7, 0, 0.325]
  ],
  ['color-mix(in hsl longer hue, red, blue)', [0, 255, 0, 1]],
  ['color-mix(in srgb, currentcolor 20%, transparent)', [0, 0, 255, 0.2]],
  ['rgb(from currentcolor b calc(b / 5) r / 50%)', [255, 51, 0, 0.5]],
  ['color(display-p3 0 1 0)', [0, 255, 0, 1]],
  ['light-dark(red, lime)', [0, 255, 0, 1]]
])('the colour %s', (color, [red, green, blue, alpha]) => {
  const {backgroundColor} = computed(`background: ${color}; color: blue`, 'color-scheme: dark')
  const near = (channel) => expect.closeTo(channel / 255, 2)
  expect(backgroundColor).toEqual({
    red: near(red),
    green: near(green),
    blue: near(blue),
    alpha: expect.closeTo(alpha, 2)
  })
})

const names = (...list) => ({type: 'names', names: list})
const track = (min, max = min) => ({type: 'track', size: {min, max}})

test.each([
  ['margin: 1px 2px 3px', {marginTop: 1, marginRight: 2, marginBottom: 3, marginLeft: 2}],
  ['border-radius: 1px 2px / 3px', {borderBottomLeftRadius: {x: 2, y: 3}}],
  ['flex: 2', {flexGrow: 2, flexShrink: 1, flexBasis: {percent: 0}}],
  ['flex: 1 1 0', {flexBasis: 0}],
  ['flex: none', {flexGrow: 0, flexShrink: 0, flexBasis: 'auto'}],
  ['flex-flow: wrap column', {flexDirection: 'column', flexWrap: 'wrap'}],
  ['grid-gap: 1px 2px', {rowGap: 1, columnGap: 2}],
  [
    'place-content: baseline',
    {alignContent: {keyword: 'baseline'}, justifyContent: {keyword: 'start'}}
  ],
  [
    'place-self: safe end last baseline',
    {alignSelf: {keyword: 'end', overflow: 'safe'}, justifySelf: {keyword: 'last-baseline'}}
  ],
  [
    'FONT: italic BOLD 10px/2 "A b", C  d, SERIF',
    {
      fontStyle: 'italic',
      fontWeight: 700,
      fontSize: 10,
      lineHeight: {factor: 2},
      fontFamily: ['A b', 'C d', 'serif']
    }
  ],
  ['white-space: pre-line', {whiteSpaceCollapse: 'preserve-breaks', textWrapMode: 'wrap'}],
  ['word-wrap: break-word', {overflowWrap: 'break-word'}],
  ['list-style: inside none', {listStyleType: 'none', listStylePosition: 'inside'}],
  [
    'text-decoration: wavy line-through underline 2px',
    {
      textDecorationLine: ['underline', 'line-through'],
      textDecorationStyle: 'wavy',
      textDecorationThickness: 2
    }
  ],
  [
    'background: none content-box, red padding-box border-box',
    {backgroundClip: ['content-box', 'border-box']}
  ],
  ['object-position: top right', {objectPosition: {x: {percent: 100}, y: {percent: 0}}}],
  ['width: -webkit-fill-available', {width: 'stretch'}],
  ['aspect-ratio: auto 3 / 2', {aspectRatio: {ratio: 1.5, prefersNatural: true}}],
  [
    'counter-reset: a b 2',
    {
      counterReset: [
        {name: 'a', value: 0},
        {name: 'b', value: 2}
      ]
    }
  ],
  [
    'grid-area: a / 2',
    {
      gridRowEnd: {type: 'name', name: 'a'},
      gridColumnStart: {type: 'line', index: 2},
      gridColumnEnd: {type: 'auto'}
    }
  ],
  [
    'grid-row: a 2 span / -1',
    {gridRowStart: {type: 'span', count: 2, name: 'a'}, gridRowEnd: {index: -1}}
  ],
  [
    'grid: 1px / dense auto-flow 2px',
    {gridAutoFlow: {axis: 'column', isDense: true}, gridAutoColumns: [{min: 2, max: 2}]}
  ],
  [
    'grid-template-rows: subgrid [a] []',
    {gridTemplateRows: {isSubgrid: true, entries: [names('a'), names()]}}
  ],
  [
    'grid-template-rows: repeat(1000000000, 1fr)',
    {gridTemplateRows: {entries: [{count: 1e9, entries: [track('auto', {fr: 1})]}]}}
  ],
  [
    'grid-template: [a] "x ." 1px [b] [c] "x y" / fit-content(1em) 2px',
    {
      gridTemplateRows: {entries: [names('a'), track(1), names('b', 'c'), track('auto')]},
      gridTemplateColumns: {entries: [track('auto', {fitContent: 16}), track(2)]},
      gridTemplateAreas: {
        areas: new Map([
          ['x', {rowStart: 0, rowEnd: 2, columnStart: 0, columnEnd: 1}],
          ['y', {rowStart: 1, rowEnd: 2, columnStart: 1, columnEnd: 2}]
        ])
      }
    }
  ]
])('%s', (declaration, expected) => {
  const {style, problems} = declare(declaration)
  expect(problems).toEqual([])
  expect(style).toMatchObject(expected)
})

test.each([
  'width: 10',
  'width: -1px',
  'width:',
  'width: calc(1px+2px)',
  'width: calc(1px + 1)',
  'width: var(a)',
  'width: 1px !ie',
  'display: constructor',
  'border-width: 1%',
  'color: rgb(1, 2%, 3)',
  'font: 12px',
  'margin: 1px inherit',
  'align-self: left',
  'grid-row: 0',
  'grid-row: 2 span 2',
  'grid-template-areas: "a a" "a b"',
  'grid-template-areas: "a" "b c"',
  'grid-template-rows: repeat(auto-fill, 1fr)',
  'grid-template-rows: minmax(1fr, 1px)',
  `top: ${'calc('.repeat(10_000)}1px`
])('invalid value %#', (declaration) => {
  const {style, problems} = declare(declaration)
  expect(problems).toMatchObject([{ruleId: 'invalid-value'}])
  expect(style).toEqual(computed(''))
})
