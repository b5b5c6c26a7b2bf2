// The visible part of a figure: each step of the painting order as elements.

import type {Element, ElementContent} from 'hast'
import {paintBackground, wholePicture} from './box/background.js'
import {paintBorder, paintCollapsedBorders} from './box/border.js'
import {ClippedList} from './clip.js'
import {alphaOf, fillWith, opacityValue, usedColor} from './color.js'
import type {PaintContext} from './context.js'
import {element} from './markup.js'
import {paintReplaced} from './replaced/paint-replaced.js'
import type {SceneBox, SceneText} from './scene.js'
import {shapeElement} from './shape.js'
import {type PaintStep, paintingOrder} from './stacking.js'
import {paintTextDecorations} from './text/decoration.js'
import type {TextPainter} from './text/text-painters.js'

interface Painters extends PaintContext {
  readonly text: TextPainter
  /** The box whose background has gone to the whole picture. */
  readonly canvasBox: SceneBox | undefined
}

export function paintPicture(
  scene: SceneBox,
  text: TextPainter,
  context: PaintContext
): ElementContent[] {
  const canvasBox = findCanvasBox(scene)
  const list = new ClippedList(context)
  if (canvasBox) list.add(paintCanvas(scene, canvasBox, context), undefined)
  paintSteps(paintingOrder(scene), list, {...context, text, canvasBox})
  return list.children
}

/** https://drafts.csswg.org/css-backgrounds/#special-backgrounds */
function findCanvasBox(root: SceneBox): SceneBox | undefined {
  if (root.fragment.box.element.tagName !== 'html') return undefined
  const {backgroundColor, color} = root.fragment.box.style
  if (alphaOf(usedColor(backgroundColor, color)) > 0) return root
  return root.children
    .filter((child) => child.kind === 'box')
    .find(({fragment: {box}}) => box.role === 'principal' && box.element.tagName === 'body')
}

function paintCanvas(root: SceneBox, source: SceneBox, context: PaintContext): Element[] {
  const {style} = source.fragment.box
  const color = usedColor(style.backgroundColor, style.color)
  return alphaOf(color) > 0 ? [shapeElement(wholePicture(root), fillWith(color, context))] : []
}

function paintSteps(steps: readonly PaintStep[], list: ClippedList, painters: Painters): void {
  for (const step of steps) {
    if (step.kind === 'group') {
      paintStackingContext(step.box, step.steps, list, painters)
    } else if (step.kind === 'text') {
      if (step.isVisible) list.add(paintText(step, painters), step.clip)
    } else if (step.box.isVisible) {
      list.add(BOX_PAINTERS[step.kind](step.box, painters), step.box.clip)
    }
  }
}

/** Clips are applied within the group, since positioned descendants may escape those around it. */
function paintStackingContext(
  box: SceneBox,
  steps: readonly PaintStep[],
  list: ClippedList,
  painters: Painters
): void {
  const {opacity} = box.fragment.box.style
  if (opacity >= 1) {
    paintSteps(steps, list, painters)
  } else if (opacity > 0) {
    const content = new ClippedList(painters)
    paintSteps(steps, content, painters)
    const group = element('g', {opacity: opacityValue(opacity)}, content.children)
    if (content.children.length > 0) list.add([group], undefined)
  }
}

const BOX_PAINTERS = {
  decoration: paintDecoration,
  'collapsed-borders': paintCollapsedBorders,
  replaced: (box: SceneBox, painters: Painters): ElementContent[] => [
    ...paintReplaced(box, painters),
    ...painters.text.paintAlternative(box)
  ]
}

function paintDecoration(box: SceneBox, painters: Painters): Element[] {
  if (box.fragment.table?.hidesDecoration) return []
  const background = box === painters.canvasBox ? [] : paintBackground(box, painters)
  return background.concat(paintBorder(box, painters))
}

function paintText(text: SceneText, painters: Painters): ElementContent[] {
  const glyphs = painters.text.paintText(text)
  if (text.decorations.length === 0) return glyphs
  return [
    ...paintTextDecorations(text, 'below', painters),
    ...glyphs,
    ...paintTextDecorations(text, 'above', painters)
  ]
}
