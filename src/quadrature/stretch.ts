/** How a stretch of the range is sampled, and how it is divided when its fit is not good enough. */
import { Ladder, RATIO } from "./ladder.js";
import { isNoise, ORDER, valueAt, withoutEnd } from "./legendre.js";
import { locate } from "./locate.js";
import { fitPanel, node, type Panel, sampleNodes, samplePanel } from "./panel.js";
import { type Piece, pieceOf, type Stretch } from "./piece.js";
import { type Sampler, ulp } from "./sampler.js";
import { singularEnd } from "./singular.js";

/** A panel narrower than this many floating-point steps cannot place its nodes. */
export const NARROWEST = 1024;

/** Between an anchor and the nearest node, f is checked at these shares of the panel's width. */
const CHECKS = [1.1e-4, 1.3e-6, 1.7e-9, 1.9e-12, 0];

/** A check fails when it misses the polynomial by this many times the misfit. */
const SURPRISE = 30;

/** Small enough that the foot of a real feature stays exponential, and several, so that noise cannot pass by chance. */
const NUDGES = [0.00037, 0.00123, 0.00271];

/** A miss this small is among the numbers that have already lost digits to underflow. */
const UNDERFLOW = 1e-290;

function tooNarrow(x1: number, x2: number): boolean {
  return Math.abs(x2 - x1) <= NARROWEST * ulp(Math.max(Math.abs(x1), Math.abs(x2)));
}

/** The panel as a stretch. `divide` is called once at most, whatever the number of frequencies. */
function stretchOf(panel: Panel, divide: (suspect: boolean) => Stretch[]): Stretch {
  let parts: Stretch[] | undefined;
  return (job) => {
    const piece: Piece = pieceOf(job, panel, () => (parts ??= divide(piece.suspect)).map((part) => part(job)));
    if (tooNarrow(panel.a, panel.b)) piece.limit ??= "resolution";
    return piece;
  };
}

/** A stretch that touches no anchor. It is divided at its jump, kink or singularity if it has one, or else in half. */
export function ordinary(f: Sampler, x1: number, x2: number): Stretch {
  const [a, b] = x1 < x2 ? [x1, x2] : [x2, x1];
  const panel = samplePanel(f, a, b);
  return stretchOf(panel, (suspect) => {
    const found = suspect ? locate(f, panel) : undefined;
    if (!found) return [ordinary(f, a, (a + b) / 2), ordinary(f, (a + b) / 2, b)];
    if (tooNarrow(a, found.x)) return [anchored(f, a, b)];
    if (tooNarrow(found.x, b)) return [anchored(f, b, a)];
    return [withDoubt(anchored(f, found.x, a), found.jump * ulp(found.x)), anchored(f, found.x, b)];
  });
}

/** Adds an error that no splitting removes: a jump's place is known only to the nearest floating-point number. */
function withDoubt(stretch: Stretch, doubt: number): Stretch {
  return (job) => {
    const piece = stretch(job);
    piece.error += doubt;
    return piece;
  };
}

/** A stretch from an anchor, where f may be singular, to `edge`. */
export function anchored(f: Sampler, anchor: number, edge: number): Stretch {
  const [a, b, end] = anchor < edge ? [anchor, edge, 0] : [edge, anchor, ORDER - 1];
  if (tooNarrow(anchor, anchor + (edge - anchor) / NARROWEST)) return stretchOf(samplePanel(f, a, b), halves);

  function halves(): Stretch[] {
    return [anchored(f, anchor, (a + b) / 2), ordinary(f, (a + b) / 2, edge)];
  }
  function singular(trouble: number): Stretch {
    const step = Math.floor(Math.log(Math.abs((trouble - anchor) / (b - a))) / Math.log(RATIO));
    return singularEnd(new Ladder(f, anchor, edge), step, (x1, x2) => ordinary(f, x1, x2));
  }

  const values = sampleNodes(f, a, b, end);
  let panel = fitPanel(a, b, values);
  if (!panel.fit.smooth) {
    const inner = fitPanel(a, b, withoutEnd(values, end));
    if (!(panel.fit.misfit <= SURPRISE * inner.fit.misfit)) panel = inner;
  }
  for (const share of CHECKS) {
    const x = anchor + share * (edge - anchor);
    if (share > 0 && tooNarrow(anchor, x)) continue;
    const miss = share > 0 ? missAt(f, panel, x) : values[end] - panel.fit.values[end];
    if (Math.abs(miss) <= SURPRISE * (panel.fit.misfit + ulp(panel.fit.size)) + UNDERFLOW) continue;
    if (share === 0 || !isRoundOff(f, panel, anchor, x, miss)) return singular(share > 0 ? x : node(a, b, end));
    // A narrower panel would only come nearer to where the digits are lost.
    const stretch = stretchOf(panel, halves);
    return isNoise(panel.fit) ? (job) => ({ ...stretch(job), limit: "noise" }) : stretch;
  }
  const steep = !panel.fit.smooth && pointsToEnd(panel, end);
  return steep ? singular(node(a, b, end === 0 ? 1 : end - 1)) : stretchOf(panel, halves);
}

function missAt(f: Sampler, { a, b, fit }: Panel, x: number): number {
  return f.peek(x) - valueAt(fit, (2 * (x - a)) / (b - a) - 1);
}

/**
 * Formulas such as (1 − cos x)/x² lose their digits near the end. That miss changes erratically when x is nudged,
 * while on a real feature, however steep, it changes by the same factor in each direction.
 */
function isRoundOff(f: Sampler, panel: Panel, anchor: number, x: number, miss: number): boolean {
  const change = (nudge: number): number => missAt(f, panel, x + nudge * (x - anchor)) / miss;
  return NUDGES.some((nudge) => Math.abs(change(nudge) * change(-nudge) - 1) > 2 / SURPRISE);
}

/** Trouble at an end gives the last coefficients the signs that the Legendre polynomials have at that end. */
function pointsToEnd({ fit: { coefficients: c } }: Panel, end: number): boolean {
  const signs = [1, 2, 3, 4, 5, 6, 7].map((i) => Math.sign(c[ORDER - i]) * Math.sign(c[ORDER - i - 1]));
  return signs.filter((sign) => sign === (end === 0 ? -1 : 1)).length >= 6;
}
