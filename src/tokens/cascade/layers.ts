// The order of cascade layers: CSS Cascade 5 §6.4.3.
import type { Scheme } from '../../core/guesses/scheme.js';

export interface Layer {
  readonly named: Map<string, Layer>;
  /** Sublayers by first mention. A mention inside a media query counts only where that is met. */
  readonly mentioned: Record<Scheme, Set<Layer>>;
}

export const createLayer = (): Layer => ({ named: new Map(), mentioned: { light: new Set(), dark: new Set() } });

/** The layer at a dotted path, or a new anonymous one for `''`. */
export function mentionLayer(outer: Layer, path: string, schemes: readonly Scheme[]): Layer {
  return path.split('.').reduce((parent, written) => {
    const name = written.trim();
    const layer = parent.named.get(name) ?? createLayer();
    if (name) parent.named.set(name, layer);
    for (const scheme of schemes) parent.mentioned[scheme].add(layer);
    return layer;
  }, outer);
}

/** The higher rank wins among normal declarations: a layer beats its sublayers, and the later beats the earlier. */
export function rankLayers(top: Layer, scheme: Scheme): Map<Layer, number> {
  const ranks = new Map<Layer, number>();
  const waiting = [top];
  for (let layer = waiting.pop(); layer; layer = waiting.pop()) {
    ranks.set(layer, -ranks.size);
    for (const inner of layer.mentioned[scheme]) waiting.push(inner);
  }
  return ranks;
}
