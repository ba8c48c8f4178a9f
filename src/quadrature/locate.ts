/** Finding the exact place of a jump, a kink or a singularity, at two samples for each halving of the doubt. */
import type { Fit } from "./legendre.js";
import { type Panel, place } from "./panel.js";
import { type Sampler, ulp } from "./sampler.js";

/** A kink's second difference halves with the spacing, a smooth bend's quarters. This shortfall tells them apart. */
const SMOOTH_SHORTFALL = 8;

export interface Break {
  x: number;
  /** How much f jumps there. */
  jump: number;
}

/** The node that lies furthest from the chord between its neighbours. */
function sharpestNode({ values: y, rule: { nodes: t } }: Fit): number {
  let sharpest = 1;
  let most = 0;
  for (let j = 1; j < y.length - 1; j++) {
    const bend = bendAt(t, y, j);
    if (bend > most) [sharpest, most] = [j, bend];
  }
  return sharpest;
}

function bendAt(x: number[], y: number[], j: number): number {
  return Math.abs(y[j] - y[j - 1] - ((x[j] - x[j - 1]) / (x[j + 1] - x[j - 1])) * (y[j + 1] - y[j - 1]));
}

/** Closes in on the sharpest bend in a panel. Gives undefined if f turns out to be smooth there. */
export function locate(f: Sampler, panel: Panel): Break | undefined {
  const j = sharpestNode(panel.fit);
  const [first, last] = [j - 1, j + 1].map((i) => place(panel.a, panel.b, panel.fit.rule.nodes[i]));
  let x = [first, (first + last) / 2, last];
  let y = [panel.fit.values[j - 1], f.peek(x[1]), panel.fit.values[j + 1]];
  let steepest = 0;
  while (Number.isFinite(y[1])) {
    const xs = [x[0], (x[0] + x[1]) / 2, x[1], (x[1] + x[2]) / 2, x[2]];
    if (xs[1] === x[0] || xs[1] === x[1] || xs[3] === x[1] || xs[3] === x[2]) return pinpoint(f, x[0], x[2]);
    const ys = [y[0], f.peek(xs[1]), y[1], f.peek(xs[3]), y[2]];
    const bends = [1, 2, 3].map((i) => bendAt(xs, ys, i));
    if (!Number.isFinite(ys[1] + ys[3])) return { x: Number.isFinite(ys[1]) ? xs[3] : xs[1], jump: 0 };
    const bend = Math.max(...bends);
    const i = bends.indexOf(bend);
    const slope = bend / (x[2] - x[0]);
    if (slope * SMOOTH_SHORTFALL < steepest || bend === 0) return undefined;
    steepest = Math.max(steepest, slope);
    [x, y] = [xs.slice(i, i + 3), ys.slice(i, i + 3)];
    if (bend < 16 * ulp(y[1])) break;
  }
  return { x: x[1], jump: 0 };
}

/** Among the last few numbers from a to b: where f peaks, or else the far side of its largest step. */
function pinpoint(f: Sampler, a: number, b: number): Break {
  const xs = [...new Set([0, 1, 2, 3, 4].map((i) => a + (i * (b - a)) / 4))];
  const ys = xs.map((x) => f.peek(x));
  const infinite = ys.findIndex((y) => !Number.isFinite(y));
  if (infinite >= 0) return { x: xs[infinite], jump: 0 };
  const steps = ys.slice(1).map((y, i) => Math.abs(y - ys[i]));
  const jump = Math.max(...steps);
  return { x: xs[steps.indexOf(jump) + 1], jump };
}
