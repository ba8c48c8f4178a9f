/** Far out, a formula such as x/√(x² + 1) − 1 subtracts numbers that are nearly equal, until only round-off is left. */
import type { Sample } from "../base/grading.js";
import { firstNoisyLevel } from "../base/patterns.js";
import { CLOSE_LOOK, type HalfLine } from "./half-line.js";
import { TRUSTED } from "./look-ahead.js";

/**
 * Lost digits do no harm if f × distance falls to this share of f's peak all the same.
 * Needed for: the area under e^(−(x/500)²).
 */
const FADED = 1e-13;

const LEVELS = Array.from({ length: TRUSTED }, (_, i) => 1 + i);

export function fadesOut({ grading }: HalfLine): boolean {
  return LEVELS.some((level) => {
    const { y, distance } = grading.sample(level);
    return y !== 0 && Math.abs(y) * distance < FADED * grading.f.peak;
  });
}

/** Looks for the level at which f loses its digits, and ends the half-line just beyond. Says whether this is news. */
export function stopWhereDigitsAreLost(halfLine: HalfLine): boolean {
  if (halfLine.noisyFrom !== undefined) return false;
  halfLine.noisyFrom = fadesOut(halfLine) ? null : (firstNoisyLevel(halfLine.grading, LEVELS) ?? null);
  if (halfLine.noisyFrom === null) return false;
  halfLine.furthest = Math.max(halfLine.noisyFrom + 1, CLOSE_LOOK + 3);
  halfLine.farSamples.length = 0;
  return true;
}

/** The mark of cancellation: f falls, and then its rounding error takes over and grows far above where it had got to. */
export function isCancellation(samples: Sample[]): boolean {
  const sizes = samples.map(({ y }) => Math.abs(y));
  const bottom = sizes.findIndex((size, i) => !(sizes[i + 1] < size));
  return bottom > 0 && sizes.slice(-3).every((size) => size > 1000 * sizes[bottom]);
}
