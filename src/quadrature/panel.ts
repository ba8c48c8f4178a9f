/** A panel is a polynomial fitted to f on an interval. It knows nothing of ω, so it serves every frequency. */
import { type Fit, fit, NODES, ORDER } from "./legendre.js";
import { type Sampler, ulp } from "./sampler.js";

export interface Panel {
  a: number;
  b: number;
  fit: Fit;
}

/** How near to 0 a panel that ends there is sampled, in half-widths: too near for a smooth f to tell. */
const NEAR_ZERO = 2 ** -100;

/** The j-th node of [a, b]. The first and last are nudged inside, so that f is never called at an end. */
export function node(a: number, b: number, j: number): number {
  const half = (b - a) / 2;
  const t = NODES[j];
  return t < 0
    ? a + Math.max(half * (1 + t), ulp(a), half * NEAR_ZERO)
    : b - Math.max(half * (1 - t), ulp(b), half * NEAR_ZERO);
}

export function fitPanel(a: number, b: number, values: number[]): Panel {
  return { a, b, fit: fit(values, (2 * Math.max(Math.abs(a), Math.abs(b))) / (b - a)) };
}

/** An array of numbers to copy, which is quicker than growing one. */
const BLANK = NODES.slice();

/** f at the nodes of [a, b]. The one at index `lenient` may come back infinite or NaN. */
export function sampleNodes(f: Sampler, a: number, b: number, lenient = -1): number[] {
  const values = BLANK.slice();
  for (let j = 0; j < ORDER; j++) values[j] = j === lenient ? f.peek(node(a, b, j)) : f.sample(node(a, b, j));
  return values;
}

export function samplePanel(f: Sampler, a: number, b: number): Panel {
  return fitPanel(a, b, sampleNodes(f, a, b));
}
