/** Telling noise in f from a ripple that the samples are too far apart to follow. Noise does not smooth out close up. */
import type { Task } from "../base/task.js";
import { type Fit, isFaint, relativeError } from "../panels/fit.js";
import { valueAt } from "../panels/legendre.js";

/**
 * A relative error above this is f itself, not noise on top of it.
 * Needed for: e^(−x)·cos(10⁹x), which is too fast to follow but is not noise.
 */
const LOUDEST = 0.1;

/** How far from a node f is sampled again, in half-widths. No ripple within any budget changes over so small a step. */
const TINY_STEP = 1.3e-8;

/** A wider step, over which an f rounded to seven digits jumps about too. Needed for: 1/√x, rounded to six digits. */
const SMALL_STEP = 1.1e-5;

/** Beside a node, noise misses the polynomial by more than this share of the truncation error 49 times in 50. */
const MISS = 0.02;

/**
 * Noise can make an error estimate, which errs on the high side, this many times the known error.
 * Needed for: a normal law with a millionth of its probability moved to ±1000.
 */
const FAR_ABOVE = 1000;

/** The function that was fitted, sampled afresh at a point of [−1, 1]. */
type Resample = (t: number) => number;

/** The index of the first of four inner nodes round the largest sample. */
function whereLargest({ values, size }: Fit): number {
  return Math.min(Math.max(values.findIndex((y) => Math.abs(y) === size) - 2, 1), values.length - 5);
}

/** Whether the function has left the polynomial only a step away from three of those four nodes. */
function jumpsAbout(fit: Fit, at: Resample, step: number): boolean {
  const first = whereLargest(fit);
  let calm = 0;
  for (let j = first; j < first + 4 && calm < 2; j++) {
    const t = fit.rule.nodes[j] + step;
    if (!(Math.abs(at(t) - valueAt(fit.coefficients, t)) > MISS * fit.truncationError)) calm++;
  }
  return calm < 2;
}

/** A caller who has stated f's own error thereby vouches for whatever is far above it. */
export function isAboveKnownError({ knownError }: Task, error: number): boolean {
  return knownError > 0 && error > FAR_ABOVE * knownError;
}

/** @param error of the subinterval that the fit belongs to */
export function findNoise(task: Task, fit: Fit, error: number, at: Resample): Fit["noise"] {
  if (fit.smooth || relativeError(fit) > LOUDEST) return undefined;
  if (jumpsAbout(fit, at, TINY_STEP)) return "certain";
  return !isAboveKnownError(task, error) && isFaint(fit) && jumpsAbout(fit, at, SMALL_STEP) ? "likely" : undefined;
}
