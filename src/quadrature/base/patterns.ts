/** Two patterns that samples of f can show, on the way in to a breakpoint as on the way out to infinity. */
import { ulp } from "./floats.js";
import type { Grading, Sample } from "./grading.js";

/** A pattern must hold over this many levels, a factor of a million in the distance, to count as divergence. */
export const DIVERGENT_LEVELS = 10;

/**
 * A formula has lost too many digits to go on where rounding leaves it this relative error.
 * Needed for: (e^(−5x) − e^(−6.5x))/x^1.5 against cos 4.6x.
 */
export const LOST_DIGITS = 1e-7;

/**
 * Whether `size` keeps one sign and never falls over the last samples, which are a level apart. The README lists
 * this and the other grounds on which an integral is said not to exist.
 */
export function neverFalls(
  grading: Grading,
  samples: Sample[],
  size: (sample: Sample) => number,
  noise = 1e-13,
): boolean {
  if (samples.length <= DIVERGENT_LEVELS) return false;
  const last = samples.slice(-DIVERGENT_LEVELS - 1);
  return last.slice(1).every((sample, i) => {
    // A fall is forgiven if round-off, a rounded breakpoint (tan x at π/2) or a smooth factor could account for it.
    const relative = last[i].distance / grading.unit;
    const slack = noise + (64 * ulp(grading.breakpoint)) / sample.distance + 100 * Math.min(relative, 1 / relative);
    return size(sample) / size(last[i]) >= 1 - slack;
  });
}

/**
 * How far f at a sample lies from the power law through two neighbours, about a share `nudge` of its distance away. For
 * a smooth f that is about nudge². Where a formula has lost digits by cancellation, it is the relative rounding error.
 * The neighbours are unevenly placed, since rounding errors at even steps often cancel.
 */
function scatter({ f, breakpoint }: Grading, { x, y }: Sample, nudge: number): number {
  const slope = (step: number): number => Math.log(f.at(breakpoint + (x - breakpoint) * Math.exp(step)) / y) / step;
  return nudge * Math.abs(slope(nudge) - slope(-nudge / Math.SQRT2));
}

/** The first of these levels at which f has lost its digits, unless it is noisy from the start. */
export function firstNoisyLevel(grading: Grading, levels: number[]): number | undefined {
  const nudge = Math.sqrt(LOST_DIGITS) / 3;
  const isNoisy = (level: number): boolean => {
    // A smooth f scatters a hundred times more at ten times the nudge. Noise does not.
    const close = scatter(grading, grading.sample(level), nudge);
    return close > LOST_DIGITS && 10 * close > scatter(grading, grading.sample(level), 10 * nudge);
  };
  // A kink looks like noise on one level only.
  const found = levels.find((level, i) => isNoisy(level) && levels.slice(i + 1, i + 4).some(isNoisy));
  return found === levels[0] ? undefined : found;
}
