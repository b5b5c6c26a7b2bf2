// Values and markup for the comparison with Chromium and for the seeded tests.

function lines(text) {
  return text
    .split(/[;\n]/)
    .map((line) => line.trim())
    .filter(Boolean)
}

/** Each is tried on every property, where most of them are invalid. */
export const VALUES = lines(`
  inherit; initial; unset; revert; auto; none; normal; 0; 1; 2; -1; 1.5; 450; 1001; 10px; -10px; .4px
  2.7px; 1.5em; 2rem; 1IN; 3pt; 10vw; 5vmin; 50%; -5%; 1fr; 10deg; 1px 2px; 1px 2px 3px; 1 2; 1 / 2
  1px 2px 3px 4px; 1px 2px 3px 4px 5px; 1px, 2px; 1px 2px / 3px; auto 0; 0 auto; 1 1 0; 2 3 10%
  10px 2; 1 10px 2; auto 16 / 9; calc(1px + 2em); calc(10% + 5px); calc(2 * 3); calc(-5px); calc(2.5)
  calc(1px+2px); calc(1px + 1); calc(10px * 10px / 4px); min(1px, 2px); clamp(1px, 5em, 20px)
  red; currentColor; transparent; #1234; solid; dashed 2px blue; thin; thick double; solid solid; hidden
  left; right; center; top; bottom; start; end; both; justify; stretch; baseline; last baseline
  first baseline; safe center; unsafe flex-end; self-start; space-between; center end; baseline left
  legacy; legacy center; right legacy; left top; top left; right 10px bottom 20%; top 10px; left 10px top
  min-content; max-content; fit-content; -webkit-fill-available; content; block; inline; inline flex
  flow-root inline; block flow; list-item; table-cell; contents; grid; -webkit-flex; absolute; sticky
  row; column dense; dense; wrap; column wrap-reverse; nowrap; pre; pre-line; break-spaces; balance
  preserve nowrap; nowrap balance; break-word; anywhere; clip; scroll; overlay; visible scroll; clip hidden
  bold; bolder; lighter; italic; smaller; x-large; small-caps; uppercase; ellipsis; isolate; rtl; all
  vertical-rl; sideways-lr; tb-rl; upright; sub; middle; cover; collapse; fixed; inside; square inside
  none none; none square; "x"; "a" "b"; "a b" "c d"; "a a" "a b"; "a ." "a ..."; a; a 2; a 2 b; a / b
  span 2; span a; 2 span; span 0; 2 span a; a 2 span; 1 / span 2; a / 2 / b; 1 / 2 / 3 / 4; 1 /; / 1
  [a] 1px [b c] 1fr; [a] [b] 1px; [a]; repeat(2, 1px [a]); repeat(0, 1px); repeat(auto-fill, 1fr)
  repeat(auto-fit, minmax(10px, 1fr)) 5%; repeat(auto-fill, 1px) auto; minmax(1fr, 1px); fit-content(5em)
  subgrid; subgrid [a] repeat(2, [b] []); subgrid 1px; 1px 2px / 1fr; none / 1px; auto-flow / 1px
  1px / dense auto-flow 2px; auto-flow 1px / auto-flow; [a] "x y" 1px [b] [c] "z z" [d] / 1fr 2fr
  "x" / repeat(2, 1px); underline; overline underline; underline wavy red 2px; underline red overline
  12px serif; italic bold 12px/2 "A B", Serif; normal normal 700 1em/120% A B; 12px; bold serif; 2em monospace
  12px/ serif; A B, monospace; a, inherit; content-box; padding-box red; red, blue; none, red
  left / cover no-repeat red; "x" counter(a, upper-roman) counters(b, ".") open-quote; counter(); "a" / "b"
  rotate(0) scale(50%, 2); rotate(1); translate(1px 2px); translateZ(1%); matrix(1, 2); skew(); x 1turn
  1 2 3 4deg; left top 2px; blur() sepia(2); blur(1%); opacity(-1); drop-shadow(1px red 2px)
  drop-shadow(red 1px 2px 3px); circle(at left); ellipse(1px); inset(1px round); rect(0, 1px, auto, 0)
  rect(0 1px auto 0); xywh(0 0 -1px 0); polygon(evenodd 0 0); path(""); margin-box circle(1%)
  shape(from 0 0); shape(from left, curve to 1px 2px); shape(from 0 0, arc by 1px 2px cw of 3px)
  var(--missing); var(--missing, 3px); var(--missing,); var(missing); attr(id); 1px !ie
`)

export const COLORS = lines(`
  rebeccapurple; #f80; #ff880080; #ff88; #ff8; #ff88f; RGB(1 2 3); rgb(1, 2, 3, .5); rgba(10% 20% 30% / 40%)
  rgb(1, 2%, 3); rgb(1 2% 3); rgb(300 -5 none); rgb(1, 2); rgb(1, 2, 3,); rgb(1 2 3 4); rgb(none, 1, 2)
  rgb(calc(100 + 50) 0 0 / calc(1 / 4)); hsl(120deg 100% 25%); hsl(.5turn, 50%, 50%); hsl(20, 50, 50)
  hsl(-30 50 50 / none); hsla(200, 120%, 40%, 2); hwb(200 20% 30%); hwb(0 70% 70%); lab(50% 40 -30)
  lab(50, 1, 1); lch(60 40 300); oklab(.6 .1 -.1); oklch(60% .12 150); oklch(.7 50% 1rad); oklch(.9 .4 140)
  color(srgb 1 .5 0); color(srgb-linear .2 .5 .1); color(display-p3 .8 .3 .2); color(a98-rgb .5 .4 .3)
  color(prophoto-rgb .5 .4 .3); color(xyz .2 .2 .2); color(xyz-d50 .2 .2 .2); color(rec2020 .5 .4 .3); color(cmyk 1 1 1)
  color-mix(in srgb, red, blue); color-mix(in oklab, #2563eb, #f59e0b); color-mix(red 20%, blue)
  color-mix(in srgb, red 20%, blue 30%); color-mix(in srgb, 80% red, blue 80%); color-mix(in srgb, red 120%, blue)
  color-mix(in oklch, white, blue); color-mix(in hsl longer hue, red, blue); color-mix(in lch increasing hue, blue, olive)
  color-mix(in hwb decreasing hue, red, lime); color-mix(in oklab, red 30%, transparent); color-mix(in hsl, red, transparent)
  color-mix(in srgb, currentcolor 25%, white); color-mix(in srgb longer hue, red, blue); color-mix(in srgb, red)
  color-mix(in oklch, oklch(.5 .1 none), oklch(.7 .1 200)); color-mix(in hsl, gray, teal); color-mix(in srgb, red 0%, blue 0%)
  rgb(from #123456 b g r); rgb(from red r g b / 50%); hsl(from teal calc(h + 90) s calc(l * 1.5))
  oklch(from #2563eb calc(l + .1) calc(c / 2) h); color(from #1238 srgb r g .5); rgb(from red h s l)
  light-dark(red, blue); light-dark(red); contrast-color(navy); contrast-color(yellow); Canvas; CanvasText; LinkText
  ButtonFace; GrayText; Mark; constructor
`)

export const CALCULATIONS = lines(`
  calc((1px + 2px) * 3); calc(1px - -2px); calc(1px -2px); calc(1px/**/+/**/2px); calc(4px / 0 * 0); calc(); calc(0)
  calc(1px, 2px); calc(2 * pi * 1px); calc(e * 1px); max(1px, 1em, 2pt); min(); min(1px, 1); clamp(none, 5px, 3px)
  clamp(9px, 5px, 3px); clamp(1px, 2px); round(17px, 5px); round(up, 11px, 5px); round(down, -11px, 5px)
  round(to-zero, -11px, 5px); round(1.5px); calc(round(2.5) * 1px); mod(-18px, 5px); rem(-18px, 5px); abs(-3px)
  calc(sign(-2em) * 4px); hypot(3px, 4px); calc(pow(2, 3) * 1px); calc(sqrt(16) * 1px); calc(exp(1) * 1px)
  calc(log(8, 2) * 1px); calc(sin(30deg) * 10px); calc(cos(0) * 10px); calc(tan(.125turn) * 1px); sqrt(4px)
  calc(atan2(1px, 1px) / 1deg * 1px); calc(asin(1) / 1deg * 1px); calc(1s / 100ms * 1px); calc(50% - 10%)
  calc(100% / 3 - 2 * 1em); 1cm; 10mm; 4Q; 1pc; 10vh; 10vmax; 10vi; 10svb; 10dvw; 10cqw; 1e1px; +.5E1PX; 1\\70x; 1foo
`)

export const DEFAULT_STYLES = `
  <address></address><article></article><aside></aside><blockquote><p></p></blockquote><center><div></div>
  <table><tr><th></th><td></td></tr></table></center><div></div><figure><figcaption></figcaption></figure>
  <footer></footer><form></form><header></header><hgroup></hgroup><hr><main></main><nav></nav><search></search>
  <section><h1></h1></section><h2><code></code></h2><h3></h3><h4></h4><h5></h5><h6><b></b></h6>
  <pre><code><span></span></code></pre><xmp></xmp><listing></listing><dl><dt></dt><dd><ul></ul></dd></dl>
  <ul><li><ul><li><ol><li><ul></ul></li></ol></li></ul></li></ul><menu></menu><dir></dir>
  <a></a><a href="#a"></a><abbr title="a"></abbr><abbr></abbr><b><strong></strong></b><bdi>א</bdi>
  <bdo dir="rtl"></bdo><big></big><br><cite></cite><code><small></small></code><data></data><del></del><dfn></dfn>
  <em></em><i></i><ins></ins><kbd></kbd><mark></mark><nobr></nobr><q></q><s></s><samp></samp><small></small>
  <span></span><strike></strike><sub></sub><sup></sup><time></time><tt></tt><u></u><var></var><wbr><label></label>
  <output></output><img><svg></svg><canvas></canvas><video></video><picture></picture><x-y></x-y>
  <template></template><script></script><dialog></dialog><fieldset><legend></legend></fieldset>
  <details open><summary></summary><summary></summary></details><details><summary></summary></details>
  <table><caption></caption><colgroup><col></colgroup><thead><tr><th></th></tr></thead>
  <tbody><tr><td></td></tr></tbody><tfoot></tfoot></table>
  <div style="text-align: right; text-indent: 5px"><table><tr><th></th></tr></table></div>`

export const HINTS = `
  <p align="center"></p><div align="RIGHT"></div><h1 align="center"></h1><p align="justify"></p><span hidden></span>
  <p dir="rtl"><span dir="ltr"></span></p><ul dir="RTL"></ul><p dir="auto">12 <b dir="ltr">a</b> שלום</p>
  <p dir="rtl"><i dir="auto">1</i></p><pre dir="auto">ع</pre><p lang="de"><i></i><i lang=""></i></p>
  <table align="center" width="50%" height="20" border="3" cellpadding="5" cellspacing="0" bgcolor="silver">
  <caption align="bottom"></caption><colgroup width="30"><col width="10%"></colgroup>
  <tr align="right" valign="top" bgcolor="ff0" height="8"><th></th>
  <td align="left" valign="bottom" width="20.5" height="0" nowrap bgcolor="chucknorris"></td></tr></table>
  <table align="right" border bordercolor="#123"><tr><td></td></tr></table><table border="0"><tr><td></td></tr></table>
  <img width="40" height="30" align="left" hspace="3" vspace="4" border="2"><img width="50%" align="absmiddle">
  <img width="10px" height="x" align="texttop"><svg width="2em" height="30"></svg><svg width="50%" height="-1"></svg>
  <ol type="A"><li type="i"></li><li type="square"></li></ol><ol type="a"></ol><ul type="CIRCLE"></ul>
  <hr align="left" width="50%" size="5"><hr size="1"><hr color="red"><br clear="all">
  <font color="#00f" size="-1" face="A B, C"></font><font size="1"></font>`

/** Every element is compared. */
export const CASCADES = [
  `<style>@layer b, a; @layer a {p {order: 1; z-index: 1 !important}} @layer b {#x {order: 2; z-index: 2 !important}}
   @layer a.c {p {order: 3; z-index: 3 !important; top: 1px}} p {z-index: 4 !important; left: 1px}
   @layer {p {left: 2px; top: revert-layer}}</style><p id=x></p><p style="z-index: 5 !important; left: revert-layer">`,
  `<style>p, td {margin: 1px; display: flex} p {margin-top: revert} .a {all: unset} .b {all: initial} .c {all: revert}
   .d {all: inherit}</style><div dir=rtl style="color: red; padding: 2em; font: 20px A"><p></p><p class=a></p>
   <p class=b></p><p class=c align=center></p><p class=d></p></div>`,
  `<style>.a {top: 1px; b {top: 2px} > i {top: 3px} & + & {top: 4px} u & {top: 5px} &:first-child {left: 1px}
   @media (width > 1px) {right: 1px; b {right: 2px}} right: 3px; b:first-child {left: 2px}}</style>
   <div><p class=a><b></b><i><b></b><i></i></i></p><p class=a></p><u><s class=a></s></u></div>`,
  `<div style="--a: var(--b); --b: var(--a); --c: var(--a, 2px); --d: 1px  2px; --e: ; --U: 7px; --f: 3; top: 9px">
   <p style="top: var(--a); left: var(--c); margin: var(--d) var(--e) 3px; right: var(--u, 1px); width: var(--f)px"></p>
   <p style="--d: initial; --c: inherit; top: var(--d, 4px); left: var(--c); height: calc(var(--f) * 1em)"></p>
   <p style="--g: var(--g, 1px); top: var(--g, 5px); left: var(--none, inherit); border: var(--c) solid; border-top-width: 9px"></p></div>`,
  `<style>@property --n {syntax: "*"; inherits: false; initial-value: 3px} div, p {top: var(--n)}</style>
   <div style="--n: 5px"><p></p><p style="--n: inherit"></p></div>`,
  ...['horizontal-tb', 'vertical-rl', 'vertical-lr', 'sideways-rl', 'sideways-lr'].flatMap((mode) =>
    ['ltr', 'rtl'].map(
      (
        direction
      ) => `<p style="margin-top: 9px; margin-inline: 1px 2px; margin-block: 3px 4px; margin-left: 8px;
      inset-inline-start: 5px; inline-size: 6px; max-block-size: 7px; border-block-end: 2px solid; overflow-inline: clip;
      border-start-end-radius: 3px; writing-mode: ${mode}; direction: ${direction}"></p>`
    )
  ),
  `<div style="display: grid; justify-items: legacy right"><i style="display: contents"><b></b><i style="display: inline-table"></i>
   </i><i style="display: table-cell"></i></div><i style="float: left; position: fixed"></i><i style="writing-mode: vertical-lr"></i>
   <img style="display: contents"><table style="overflow: auto"><tr style="writing-mode: vertical-rl"></table>
   <table style="overflow: hidden"></table><table style="overflow: hidden scroll"></table><table style="overflow: clip auto"></table>
   <table style="overflow-x: clip"></table><table style="overflow-x: hidden"></table>
   <p style="display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2"><i></i></p>`,
  `<div style="font-size: 2em"><code><i style="font-family: serif"></i><i style="font-size: 50%"></i></code></div>
   <div style="font-size: large"><code></code><code style="font-size: initial"></code></div><div style="font-size: 20px"><code></code></div>
   <code style="font-family: monospace, monospace"></code><code style="font-size: 1rem"></code><code style="font-size: calc(1em)"></code>
   <i style="font-size: 10%"><i style="font-size: 500%; top: 1em"></i><i style="top: 1em"></i></i><i style="font-size: 0"></i>
   <code style="font-size: .875em; padding: 1em"></code><code style="font-size: calc(100% + 1px)"></code>
   <p style="line-height: 20px"><i style="font-size: 1lh; line-height: 2lh; top: 1lh"></i></p><p style="line-height: 133.7%"></p>`,
  `<style>
   li:nth-child(2n + 1) {top: 1px} li:nth-last-child(-n + 2) {left: 1px} :nth-child(even of .a) {right: 1px}
   b:only-of-type, i:last-of-type {bottom: 1px} li:empty {order: 1} li:has(> b + i) {order: 2} li:has(~ .z) {z-index: 1}
   ul:has(li b) {order: 3} li:has(+ .a i) {width: 1px} .a ~ :not(.a, :empty) {height: 1px} :is(#none, .a) {opacity: .5}
   li.a.a {opacity: .2} :where(.z) {flex-grow: 1} li {flex-grow: 2} [data-k~=b] {flex-shrink: 2} [data-k^=A i] {tab-size: 2}
   :lang(de) {row-gap: 1px} :dir(rtl) {column-gap: 1px} li:not(:hover) {min-width: 1px} li, :nope {min-width: 2px}
   :is(:nope, .z) {min-height: 1px} LI.\\31 x {max-width: 1px} li, #1 {max-height: 1px} li, a >> b {max-height: 2px}
   li, li::selection {margin-top: 1px} li, li::-moz-selection {margin-top: 2px} li, {margin-top: 3px} a:any-link {order: 4}
   </style><ul lang=de-AT><li class=a data-k="a b"></li><li class="a 1x" dir=rtl> </li><li><b></b><i></i><i></i></li>
   <li class=a><!-- --></li><li class=z lang=en><a href=#></a></li><li class=a><i></i></li></ul>`,
  `<style>p {top: 1px; left 2px; ; right: 3px; *zoom: 1; bottom: 4px !IMPORTANT; bottom: 5px} } p {order: 1}
   p {z-index: 1} @nope {p {z-index: 2}} <!-- p {width: 1px} --> p {height: "a
   ; min-width: 1px; COLOR: RED; max-width: (;); max-height: 1px</style><p></p>`
]

export const MEDIA_QUERIES = lines(`
  all; screen; print; not print; not screen; only screen and (min-width: 800px); (min-width: 801px); (max-width: 50em)
  (width = 800px); (799px < width <= 800px); (900px > width); (height > 600px); (orientation: landscape); (width); (color)
  (min-aspect-ratio: 4/3); (aspect-ratio > 2); (min-resolution: 2dppx); (-webkit-min-device-pixel-ratio: 1); (monochrome)
  (prefers-color-scheme: dark); (prefers-color-scheme: light); (prefers-reduced-motion); print, (min-width: 1px)
  not (width < 1px); (width) and (height) or (color); ((width) and (height)) or (nope); not (nope); (nope: 1); nope; not nope
  screen and; screen (width); (min-width: calc(400px * 2)); (min-width); (min-width: 10); SCREEN AND (MIN-WIDTH: 1PX)
`)
