/**
 * Edge detection: finding the exact place of a jump, a kink or a singularity by closing in on the largest second
 * difference, at two samples for each halving (after Pachón, Platte and Trefethen, Piecewise-smooth chebfuns, 2010).
 */
import { ulp } from "../base/floats.js";
import type { Sampler } from "../base/sampler.js";
import { type Panel, place } from "../panels/panel.js";

/**
 * A kink's second difference halves with the spacing, a smooth bend's quarters. This shortfall tells them apart.
 * Needed for: cos(0.97x²) against cos 0.24x.
 */
const SMOOTH_SHORTFALL = 8;

export interface Edge {
  x: number;
  /** How much f jumps there. */
  jump: number;
}

/** How far point j lies from the chord between its neighbours. */
function bendAt(x: number[], y: number[], j: number): number {
  return Math.abs(y[j] - y[j - 1] - ((x[j] - x[j - 1]) / (x[j + 1] - x[j - 1])) * (y[j + 1] - y[j - 1]));
}

function sharpest(x: number[], y: number[]): number {
  let best = 1;
  for (let j = 2; j < y.length - 1; j++) if (bendAt(x, y, j) > bendAt(x, y, best)) best = j;
  return best;
}

/** Closes in on the sharpest bend in a panel. Gives undefined if f turns out to be smooth there. */
export function detectEdge(f: Sampler, { a, b, fit: { rule, values } }: Panel): Edge | undefined {
  const start = sharpest(rule.nodes, values);
  const first = place(a, b, rule.nodes[start - 1]);
  const last = place(a, b, rule.nodes[start + 1]);
  let x = [first, (first + last) / 2, last];
  let y = [values[start - 1], f.at(x[1]), values[start + 1]];
  let steepest = 0;
  while (Number.isFinite(y[1])) {
    const xs = [x[0], (x[0] + x[1]) / 2, x[1], (x[1] + x[2]) / 2, x[2]];
    if (xs[1] === x[0] || xs[1] === x[1] || xs[3] === x[1] || xs[3] === x[2]) return pinpoint(f, x[0], x[2]);
    const ys = [y[0], f.at(xs[1]), y[1], f.at(xs[3]), y[2]];
    if (!Number.isFinite(ys[1] + ys[3])) return { x: Number.isFinite(ys[1]) ? xs[3] : xs[1], jump: 0 };
    const j = sharpest(xs, ys);
    const bend = bendAt(xs, ys, j);
    const slope = bend / (x[2] - x[0]);
    if (slope * SMOOTH_SHORTFALL < steepest || bend === 0) return undefined;
    steepest = Math.max(steepest, slope);
    x = xs.slice(j - 1, j + 2);
    y = ys.slice(j - 1, j + 2);
    if (bend < 16 * ulp(y[1])) break; // a kink, whose bend is now lost in round-off
  }
  return { x: x[1], jump: 0 };
}

/** Among the last few numbers from a to b: where f is infinite, or else the far side of its largest step. */
function pinpoint(f: Sampler, a: number, b: number): Edge {
  const xs = [...new Set([0, 1, 2, 3, 4].map((i) => a + (i * (b - a)) / 4))];
  const ys = xs.map((x) => f.at(x));
  const infinite = ys.findIndex((y) => !Number.isFinite(y));
  if (infinite >= 0) return { x: xs[infinite], jump: 0 };
  const steps = ys.slice(1).map((y, i) => Math.abs(y - ys[i]));
  const jump = Math.max(...steps);
  return { x: xs[steps.indexOf(jump) + 1], jump };
}
