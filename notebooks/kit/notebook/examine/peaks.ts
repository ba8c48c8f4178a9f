/** A close look at f alone, which is cheap, for the narrow peaks and poles that sampled integrals would step over. */
import type { Amplitude } from "../../../../src/types.js";

/** Neighbouring samples are this share of their distance apart: a peak half a unit wide still shows at x = 5000. */
const SPACING = 4e-4;
/** An f with more turns than this oscillates or is noisy, and its turns mark nothing special. */
const MOST_TURNS = 12;
/** Each round of the search keeps two thirds of the interval, so these leave a few units in the last place. */
const ROUNDS = 72;

/** A wiggle below this share of f is rounding. */
const ROUNDING = 1e-9;

/** Where sign·f is greatest between a and b. */
function summit(f: Amplitude, sign: number, a: number, b: number): number {
  for (let round = 0; round < ROUNDS; round++) {
    const [left, right] = [a + (b - a) / 3, b - (b - a) / 3];
    if (sign * f(left) < sign * f(right)) a = left;
    else b = right;
  }
  return (a + b) / 2;
}

/** The few places between `from` and `to`, both above 0, where f turns round by more than `negligible`. */
export function findPeaks(f: Amplitude, from: number, to: number, negligible: number): number[] {
  const peaks: number[] = [];
  let [direction, extreme, at] = [0, f(from), from];
  for (let x = from; x < to; x *= 1 + SPACING) {
    const y = f(x);
    const change = y - extreme;
    if (change * direction > 0) [extreme, at] = [y, x];
    else if (Math.abs(change) > negligible + Math.abs(y) * ROUNDING) {
      if (direction !== 0) peaks.push(summit(f, direction, at / (1 + SPACING), at * (1 + SPACING)));
      if (peaks.length > MOST_TURNS) return [];
      [direction, extreme, at] = [Math.sign(change), y, x];
    }
  }
  return peaks;
}
