/** A panel is a polynomial fitted to f on an interval. It knows nothing of ω, so it serves every frequency. */
import { ulp } from "../base/floats.js";
import type { Sampler } from "../base/sampler.js";
import { type Fit, fitTo } from "./fit.js";
import { valueAt } from "./legendre.js";
import type { Rule } from "./rules.js";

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
  return { a, b, fit: fitTo(rule, values, (2 * Math.max(-a, b)) / (b - a)) };
}

/** Samples f at a rule's nodes on [a, b], but for an end whose value is given. */
export function samplePanel(f: Sampler, a: number, b: number, rule: Rule, atA?: number, atB?: number): Panel {
  const last = rule.nodes.length - 1;
  const values = rule.nodes.slice();
  for (let j = 0; j <= last; j++) values[j] = place(a, b, values[j]);
  f.sampleInPlace(values, atA === undefined ? 0 : 1, atB === undefined ? last : last - 1);
  values[0] = atA ?? values[0];
  values[last] = atB ?? values[last];
  return fitPanel(a, b, rule, values);
}

/** f at a denser rule's nodes, given `known`, its values at a sparser rule's. `at` turns a node into an x. */
export function addSamples(
  f: Sampler,
  sparse: Rule,
  known: number[],
  dense: Rule,
  at: (t: number) => number,
): number[] {
  const { nodes } = dense;
  const xs: number[] = [];
  for (let j = 0, i = 0; j < nodes.length; j++) {
    if (nodes[j] === sparse.nodes[i]) i++;
    else xs.push(at(nodes[j]));
  }
  const fresh = f.sampleInPlace(xs);
  const values = nodes.slice();
  for (let j = 0, i = 0; j < nodes.length; j++) values[j] = nodes[j] === sparse.nodes[i] ? known[i++] : fresh[j - i];
  return values;
}

/** The same panel with a polynomial of higher degree: p-refinement. */
export function raiseDegree(f: Sampler, { a, b, fit }: Panel, rule: Rule): Panel {
  const values = addSamples(f, fit.rule, fit.values, rule, (t) => place(a, b, t));
  return fitPanel(a, b, rule, values);
}

/** The panel's polynomial at x. */
export function predict({ a, b, fit }: Panel, x: number): number {
  return valueAt(fit.coefficients, (2 * (x - a)) / (b - a) - 1);
}

/** The panel's sample at x, if x is one of its ends. */
export function sampleAtEnd({ a, b, fit: { values } }: Panel, x: number): number | undefined {
  return x === a ? values[0] : x === b ? values[values.length - 1] : undefined;
}
