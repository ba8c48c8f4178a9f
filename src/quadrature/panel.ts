/** A panel is a polynomial fitted to f on an interval. It knows nothing of ω, so it serves every frequency. */
import { type Fit, fit } from "./legendre.js";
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

/** Samples f at a rule's nodes on [a, b], but for an end whose value is given. */
export function samplePanel(f: Sampler, a: number, b: number, rule: Rule, atA?: number, atB?: number): Panel {
  const { nodes } = rule;
  const last = nodes.length - 1;
  const values = nodes.slice();
  const half = (b - a) / 2;
  values[0] = atA ?? place(a, b, -1);
  values[last] = atB ?? place(a, b, 1);
  for (let j = 1; 2 * j < last; j++) {
    const inset = half * (1 + nodes[j]);
    values[j] = a + inset === a ? place(a, b, nodes[j]) : a + inset;
    values[last - j] = b - inset === b ? place(a, b, -nodes[j]) : b - inset;
  }
  f.sample(values, atA === undefined ? 0 : 1, atB === undefined ? last : last - 1);
  return fitPanel(a, b, rule, values);
}

/** The same panel with the further samples of a denser rule. */
export function raise(f: Sampler, { a, b, fit }: Panel, rule: Rule): Panel {
  return fitPanel(
    a,
    b,
    rule,
    topUp(f, fit.rule, fit.values, rule, (t) => place(a, b, t)),
  );
}

/** f at a rule's nodes, kept from those of a sparser rule where it has them. */
export function topUp(f: Sampler, old: Rule, kept: number[], { nodes }: Rule, at: (t: number) => number): number[] {
  const fresh = nodes.slice(kept.length);
  for (let j = 0, i = 0; j < nodes.length; j++) {
    if (nodes[j] === old.nodes[i]) i++;
    else fresh[j - i] = at(nodes[j]);
  }
  f.sample(fresh);
  const values = nodes.slice();
  for (let j = 0, i = 0; j < nodes.length; j++) values[j] = nodes[j] === old.nodes[i] ? kept[i++] : fresh[j - i];
  return values;
}
