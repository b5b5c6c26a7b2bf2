// https://drafts.csswg.org/css-cascade-5/#layer-ordering

import {getOrCreate} from '../../base/collections.js'

export class Layer {
  /** Higher wins. Set by `rankLayers`, once every layer is known. */
  rank = 0
  /** In order of first mention. An anonymous layer is its own key. */
  readonly sublayers = new Map<string | Layer, Layer>()

  /** An empty path makes an anonymous layer. */
  sublayer(path: readonly string[]): Layer {
    if (path.length === 0) {
      const anonymous = new Layer()
      this.sublayers.set(anonymous, anonymous)
      return anonymous
    }
    let layer: Layer = this
    for (const name of path) layer = getOrCreate(layer.sublayers, name, () => new Layer())
    return layer
  }
}

/** A layer's own rules beat those of its sublayers, and later sublayers beat earlier ones. */
export function rankLayers(root: Layer): void {
  const descending: Layer[] = []
  const pending = [root]
  for (let layer = pending.pop(); layer; layer = pending.pop()) {
    descending.push(layer)
    for (const sublayer of layer.sublayers.values()) pending.push(sublayer)
  }
  for (const [rank, layer] of descending.toReversed().entries()) layer.rank = rank
}
