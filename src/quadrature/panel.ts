/** A panel is a polynomial fitted to f on an interval. It knows nothing of ω, so it serves every frequency. */
import { type Fit, fit, topUp } from "./legendre.js";
import type { Rule } from "./rules.js";
import { type Sampler, ulp } from "./sampler.js";

export interface Panel {
  a: number;
  b: number;
  fit: Fit;
}

/** How near to 0 a panel that ends there is sampled, in half-widths: too near for a smooth f to tell. */
const NEAR_ZERO = 2 ** -100;

/** The point of [a, b] that t in [−1, 1] stands for. The ends are nudged inside, so that f is never called at one. */
export function place(a: number, b: number, t: number): number {
  const half = (b - a) / 2;
  const x = t < 0 ? a + half * (1 + t) : b - half * (1 - t);
  if (x === a) return a + Math.max(ulp(a), half * NEAR_ZERO);
  return x === b ? b - Math.max(ulp(b), half * NEAR_ZERO) : x;
}

export function fitPanel(a: number, b: number, rule: Rule, values: number[]): Panel {
  return { a, b, fit: fit(rule, values, (2 * Math.max(-a, b)) / (b - a)) };
}

/** f at a rule's nodes on [a, b]. A value that is given for an end is not sampled. */
export function sampleNodes(f: Sampler, a: number, b: number, { nodes }: Rule, atA?: number, atB?: number): number[] {
  const values = nodes.slice();
  const last = nodes.length - 1;
  values[0] = atA ?? f.atEdge(a, place(a, b, -1));
  for (let j = 1; j < last; j++) values[j] = f.sample(place(a, b, nodes[j]));
  values[last] = atB ?? f.atEdge(b, place(a, b, 1));
  return values;
}

export function samplePanel(f: Sampler, a: number, b: number, rule: Rule): Panel {
  return fitPanel(a, b, rule, sampleNodes(f, a, b, rule));
}

/** The same panel with the further samples of a denser rule. */
export function raise(f: Sampler, { a, b, fit }: Panel, rule: Rule): Panel {
  return fitPanel(
    a,
    b,
    rule,
    topUp(fit, rule, (t) => f.sample(place(a, b, t))),
  );
}
