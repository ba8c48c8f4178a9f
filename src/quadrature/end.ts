/** Whether a polynomial can follow f all the way to an anchor, or something happens there that its nodes would miss. */
import { denser, isNoise, roughness, valueAt, withoutEnd } from "./legendre.js";
import { fitPanel, type Panel, place, raise, sampleNodes } from "./panel.js";
import { SPARSE, STANDARD } from "./rules.js";
import { type Sampler, tooNarrow, ulp } from "./sampler.js";

/** Between an anchor and the nearest node, f is checked at these shares of the panel's width. */
const CHECKS = [1.1e-4, 1.3e-6, 1.7e-9, 1.9e-12];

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

/** A miss this small is among the numbers that have already lost digits to underflow. */
const UNDERFLOW = 1e-290;

/** A panel that holds up to the anchor, or else the distance from it at which trouble was seen. */
export type End = { panel: Panel; noisy: boolean } | { trouble: number };

export function examineEnd(f: Sampler, anchor: number, edge: number): End {
  const left = anchor < edge;
  const [a, b] = left ? [anchor, edge] : [edge, anchor];
  const xs: number[] = [];
  for (const share of CHECKS) {
    const x = anchor + share * (edge - anchor);
    if (!tooNarrow(anchor, x)) xs.push(x);
  }
  xs.push(place(a, b, left ? -1 : 1));
  const ys = xs.map((x) => f.peek(x));
  const last = xs.length - 1;
  if (last >= 2 && ys.every((y, i) => i === 0 || y / ys[i - 1] > SOARS)) return { trouble: Math.abs(xs[0] - anchor) };

  const values = left ? sampleNodes(f, a, b, SPARSE, ys[last]) : sampleNodes(f, a, b, SPARSE, undefined, ys[last]);
  let panel = fitPanel(a, b, SPARSE, values);
  while (panel.fit.values.length < STANDARD.nodes.length && !(panel.fit.smooth && roughness(panel.fit) <= CLOSE)) {
    panel = raise(f, panel, denser(panel.fit, roughness(panel.fit) / CLOSE) ?? STANDARD);
  }
  if (!panel.fit.smooth) {
    const { rule } = panel.fit;
    const inner = fitPanel(a, b, rule, withoutEnd(rule, panel.fit.values, left));
    inner.fit.misfit *= EXTRAPOLATION;
    if (!(panel.fit.misfit <= SURPRISE * inner.fit.misfit)) panel = inner;
  }

  const { misfit, size, smooth } = panel.fit;
  for (let i = 0; i <= last; i++) {
    const miss = ys[i] - predict(panel, xs[i]);
    if (Math.abs(miss) <= SURPRISE * (misfit + ulp(size)) + UNDERFLOW) continue;
    // A narrower panel would only come nearer to where the digits are lost.
    if (i < last && isRoundOff(f, panel, anchor, xs[i], miss)) return { panel, noisy: isNoise(panel.fit) };
    return { trouble: Math.abs(xs[i] - anchor) };
  }
  return !smooth && pointsToEnd(panel, left) ? { trouble: CHECKS[0] * (b - a) } : { panel, noisy: false };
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
