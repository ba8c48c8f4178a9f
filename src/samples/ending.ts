/** Whether the data end in a way that a tail formula can continue. */
import { type Fit, SIGNIFICANT } from "./fits.js";

/**
 * What a fit of degree d leaves of a smooth f changes sign d + 1 times. A whole cycle more shows an oscillation.
 * Needed for: 1/(1 + x), which would otherwise be said to oscillate.
 */
const EXTRA_CROSSINGS = 2;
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

function findRipple(fits: Fit[]): Ending["ripple"] {
  for (const { width, terms } of fits) {
    const term = terms.filter(({ crossings }, degree) => crossings >= degree + 1 + EXTRA_CROSSINGS).pop();
    if (term) return { frequency: (Math.PI * term.crossings) / width, amplitude: Math.SQRT2 * term.residual };
  }
  return undefined;
}

export function describeEnding(x: number[], y: number[], fits: Fit[]): Ending {
  const share = (i: number): number => (x[i] - x[0]) / (x[x.length - 1] - x[0]);
  const peak = (from: number, to: number): number =>
    y.reduce((most, yi, i) => (share(i) >= from && share(i) <= to ? Math.max(most, Math.abs(yi)) : most), 0);
  const height = peak(0.75, 1);
  const ripple = findRipple(fits);
  const level = fits[0].terms[0].coefficient;
  const floor = SIGNIFICANT * fits[0].noise;

  // An f that swings rises half of the time, so it is judged by its crests. Any other is judged by its last clear slope.
  if (ripple || y.some((yi) => yi * level < 0 && Math.abs(yi) > SWING * height)) {
    return { height, ripple, persists: height > Math.max(floor, UNDAMPED * peak(ripple ? 0.25 : 0, 0.75)) };
  }
  // A record that has fallen, and then stayed level for its last quarter, has settled. One that falls slowly has not.
  const { terms, noise } = fits.find(({ width }) => width >= (x[x.length - 1] - x[0]) / 4) ?? fits[0];
  const isLevel = Math.abs(terms[1].coefficient) + SIGNIFICANT * noise < LEVEL * Math.abs(terms[0].coefficient);
  if (isLevel && height < FALLEN * peak(0, 1)) return { height, persists: true };
  const sloped = fits.find(({ terms, noise }) => Math.abs(terms[1].coefficient) > SIGNIFICANT * noise);
  return { height, persists: Math.abs(level) > floor && (!sloped || sloped.terms[1].coefficient * level > 0) };
}
