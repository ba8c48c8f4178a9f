/** Whether a polynomial can follow f all the way to an anchor, or something happens there that its nodes would miss. */
import { withoutEnd } from "./expand.js";
import { denser, isFaint, roughness, valueAt } from "./legendre.js";
import { fitPanel, type Panel, place, raise, samplePanel } from "./panel.js";
import { SPARSE, STANDARD } from "./rules.js";
import { type Sampler, tooNarrow, ulp } from "./sampler.js";

/** Between an anchor and the nearest node, f is checked at these shares of the panel's width. 0 is a hair's. */
const CHECKS = [1.1e-4, 1.3e-6, 1.7e-9, 1.9e-12, 0];

/** If f grows by this factor from each check to the next, it is singular, and no panel need be tried. */
const SOARS = 1.2;

/** A first panel is given the standard rule unless it is this good with fewer samples, so that a miss can show. */
const CLOSE = 1e-11;

/** A check fails when it misses the polynomial by this many times the misfit. */
const SURPRISE = 30;

/** A polynomial without its end sample is about this many times worse at that end than its coefficients suggest. */
const EXTRAPOLATION = 4;

/** Small enough that the foot of a real feature stays exponential, and several, so that noise cannot pass by chance. */
const NUDGES = [0.00037, 0.00123, 0.00271];

/** The standard rule's first inner node, as a share of the width. */
const FIRST_NODE = (1 + STANDARD.nodes[1]) / 2;

/** A miss this small is among the numbers that have already lost digits to underflow. */
const UNDERFLOW = 1e-290;

/** Where f left the polynomial: by up to `area` in all, between `distance` and `within` from the anchor. */
export interface Trouble {
  distance: number;
  within: number;
  area: number;
}

/** A panel that holds up to the anchor, or else what was seen there. */
export function examineEnd(f: Sampler, anchor: number, edge: number): Panel | Trouble {
  const left = anchor < edge;
  const a = Math.min(anchor, edge);
  const b = Math.max(anchor, edge);
  const xs = CHECKS.slice();
  const ys = CHECKS.slice();
  let last = -1;
  let soars = true;
  for (const share of CHECKS) {
    const x = share > 0 ? anchor + share * (edge - anchor) : place(a, b, left ? -1 : 1);
    if (share > 0 && tooNarrow(anchor, x)) continue;
    xs[++last] = x;
    ys[last] = f.peek(x);
    f.note(ys[last], Math.abs(x - anchor));
    soars &&= last === 0 || ys[last] / ys[last - 1] > SOARS;
  }
  const obvious = { distance: CHECKS[0] * (b - a), within: b - a, area: Infinity };
  if (soars && last >= 2) return obvious;

  let panel = samplePanel(f, a, b, SPARSE, left ? ys[last] : undefined, left ? undefined : ys[last]);
  while (panel.fit.values.length < STANDARD.nodes.length && !(panel.fit.smooth && roughness(panel.fit) <= CLOSE)) {
    panel = raise(f, panel, denser(panel.fit, roughness(panel.fit) / CLOSE) ?? STANDARD);
  }
  if (!panel.fit.smooth) {
    const inner = fitPanel(a, b, panel.fit.rule, withoutEnd(panel.fit.values, left));
    inner.fit.misfit *= EXTRAPOLATION;
    if (!(panel.fit.misfit <= SURPRISE * inner.fit.misfit)) panel = inner;
  }

  const { misfit, size, smooth } = panel.fit;
  for (let i = 0; i <= last; i++) {
    const miss = ys[i] - predict(panel, xs[i]);
    if (Math.abs(miss) <= SURPRISE * (misfit + ulp(size)) + UNDERFLOW) continue;
    if (i < last && isRoundOff(f, panel, anchor, xs[i], miss)) {
      // If the lost digits account for the misfit too, a narrower panel would only come nearer to where they are lost.
      const atFirstNode = Math.abs((miss * (xs[i] - anchor)) / (FIRST_NODE * (b - a)));
      if (!isFaint(panel.fit) || SURPRISE * atFirstNode < misfit) break;
      panel.fit.noise = "certain";
      return panel;
    }
    const gap = (j: number): number => (j < 0 ? b - a : Math.abs(xs[j] - anchor));
    const areas = xs.slice(i, last + 1).map((x, k) => Math.abs(ys[i + k] - predict(panel, x)) * gap(i + k - 1));
    const worst = Math.max(0, areas.indexOf(Math.max(...areas.slice(0, -1))));
    return { distance: gap(i + worst), within: gap(i - 1), area: areas.reduce((sum, area) => sum + area) };
  }
  return !smooth && pointsToEnd(panel, left) ? obvious : panel;
}

function predict({ a, b, fit }: Panel, x: number): number {
  return valueAt(fit, (2 * (x - a)) / (b - a) - 1);
}

/**
 * Formulas such as (1 − cos x)/x² lose their digits near the end. That miss changes erratically when x is nudged,
 * while on a real feature, however steep, it changes by the same factor in each direction.
 */
function isRoundOff(f: Sampler, panel: Panel, anchor: number, x: number, miss: number): boolean {
  const change = (nudge: number): number => {
    const nudged = x + nudge * (x - anchor);
    return (f.peek(nudged) - predict(panel, nudged)) / miss;
  };
  return NUDGES.some((nudge) => Math.abs(change(nudge) * change(-nudge) - 1) > 2 / SURPRISE);
}

/** Trouble at an end gives the last coefficients the signs that the Legendre polynomials have at that end. */
function pointsToEnd({ fit: { coefficients: c } }: Panel, left: boolean): boolean {
  const signs = c.slice(-8).map(Math.sign);
  return signs.filter((sign, i) => sign * signs[i + 1] === (left ? -1 : 1)).length >= 6;
}
