/** Whether the data end in a way that a tail formula can continue. */
import { type Fit, fitAcross, SIGNIFICANT } from "./fits.js";

/**
 * What a fit of degree d leaves of a smooth f changes sign d + 1 times. A whole cycle more shows an oscillation.
 * Needed for: 1/(1 + x), which would otherwise be said to oscillate.
 */
const EXTRA_CROSSINGS = 2;
/** A wave is over if less than this share of it is left at the end. Needed for: 1/(1 + (x − 20)²) up to 40. */
const LASTING = 0.05;
/** Crests that keep this share of their height have not fallen: the samples may just miss them. Needed for: cos x. */
const UNDAMPED = 0.99;
/** A swing to the other side of 0 counts from this share of the final height. Needed for: e^(−x) + (x − 8)/100. */
const SWING = 0.5;
/** A slope term below this share of the mean is a fall of under 1% across the fit. Needed for: e^(−x) + ½. */
const LEVEL = 3e-3;
/** A record has fallen if it ends below this share of its peak. Needed for: e^(−x/5000) up to 20, which has not. */
const FALLEN = 0.9;

export interface Ending {
  /** The greatest |y| in the last quarter of the record. */
  height: number;
  /** The oscillation in the shortest fit that shows one. */
  ripple?: { frequency: number; amplitude: number };
  /** The data end clear of the noise, and are level or growing. */
  persists: boolean;
}

/** A long fit also swings round a peak that is long past. Only a true wave is there in its last two cycles. */
export function reachesEnd(fits: Fit[], frequency: number, amplitude: number): boolean {
  // A quartic follows the slope under two cycles, but not the cycles.
  const fit = fitAcross(fits, 2, frequency);
  return !fit || fit.terms[4].residual > LASTING * amplitude;
}

function findRipple(fits: Fit[]): Ending["ripple"] {
  for (const { width, terms } of fits) {
    const term = terms.filter(({ crossings }, degree) => crossings >= degree + 1 + EXTRA_CROSSINGS).pop();
    if (!term) continue;
    const [frequency, amplitude] = [(Math.PI * term.crossings) / width, Math.SQRT2 * term.residual];
    if (reachesEnd(fits, frequency, amplitude)) return { frequency, amplitude };
  }
  return undefined;
}

export function describeEnding(x: number[], y: number[], fits: Fit[]): Ending {
  const share = (i: number): number => (x[i] - x[0]) / (x[x.length - 1] - x[0]);
  const part = (from: number, to: number): number[] => y.filter((_, i) => share(i) >= from && share(i) <= to);
  const peak = (from: number, to: number): number =>
    part(from, to).reduce((most, yi) => Math.max(most, Math.abs(yi)), 0);
  const height = peak(0.75, 1);
  const ripple = findRipple(fits);
  const level = fits[0].terms[0].coefficient;
  const floor = SIGNIFICANT * fits[0].noise;

  // An f that swings rises half of the time, so it is judged by its crests. Any other is judged by its last clear slope.
  if (ripple || y.some((yi) => yi * level < 0 && Math.abs(yi) > SWING * height)) {
    const crestsStay = height > Math.max(floor, UNDAMPED * peak(ripple ? 0.25 : 0, 0.75));
    // Crests also fall as f settles to a level, but then its troughs draw away from 0. Needed for: 1 − e^(−x/6) cos 3x.
    const trough = (from: number, to: number): number =>
      part(from, to).reduce((least, yi) => Math.min(least, yi * Math.sign(level)), Infinity);
    const troughsRise = ripple !== undefined && trough(0.25, 0.75) > floor && trough(0.75, 1) > trough(0.25, 0.75);
    return { height, ripple, persists: crestsStay || troughsRise };
  }
  // A record that has fallen, and then stayed level for its last quarter, has settled. One that falls slowly has not.
  const { terms, noise } = fits.find(({ width }) => width >= (x[x.length - 1] - x[0]) / 4) ?? fits[0];
  const isLevel = Math.abs(terms[1].coefficient) + SIGNIFICANT * noise < LEVEL * Math.abs(terms[0].coefficient);
  if (isLevel && height < FALLEN * peak(0, 1)) return { height, persists: true };
  const sloped = fits.find(({ terms, noise }) => Math.abs(terms[1].coefficient) > SIGNIFICANT * noise);
  return { height, persists: Math.abs(level) > floor && (!sloped || sloped.terms[1].coefficient * level > 0) };
}
