/** Telling noise in f from a ripple that the samples are too far apart to follow. */
import { type Fit, isFaint, roughness, valueAt } from "./legendre.js";
import type { Job, Piece } from "./piece.js";

/** Anything rougher than this is f itself, not noise on top of it. */
const LOUDEST = 0.1;

/** How far from a node the test samples, in half-widths. No ripple within any budget changes over this. */
const HAIR = 1.3e-8;

/** A second, wider step, over which an f rounded to seven digits jumps about too. */
const WHISKER = 4.1e-5;

/** Beside a node, noise misses the polynomial by more than this share of the misfit 49 times in 50. */
const JOLT = 0.02;

/** Noise can make a piece's error, which errs on the high side, this many times the stated amount. */
const FAR_ABOVE = 1000;

/** Whether the function jumps about at this distance from three of four nodes, where it is largest. */
function jumpsAbout(fit: Fit, at: (t: number) => number, distance: number): boolean {
  const { nodes } = fit.rule;
  const largest = fit.values.findIndex((y) => Math.abs(y) === fit.size);
  const first = Math.min(Math.max(largest - 2, 1), nodes.length - 5);
  let calm = 0;
  for (let j = first; j < first + 4 && calm < 2; j++) {
    const t = nodes[j] + distance;
    if (!(Math.abs(at(t) - valueAt(fit, t)) > JOLT * fit.misfit)) calm++;
  }
  return calm < 2;
}

/** A caller who has stated the noise thereby vouches for whatever is far above it. */
export function isSignal({ noise }: Job, { error }: Piece): boolean {
  return !!noise && error > FAR_ABOVE * noise;
}

/** @param at the fitted function, at a point of [−1, 1] */
export function findNoise(job: Job, piece: Piece, fit: Fit, at: (t: number) => number): Fit["noise"] {
  if (fit.smooth || roughness(fit) > LOUDEST) return undefined;
  if (jumpsAbout(fit, at, HAIR)) return "certain";
  return !isSignal(job, piece) && isFaint(fit) && jumpsAbout(fit, at, WHISKER) ? "likely" : undefined;
}
