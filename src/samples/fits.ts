/** How the data end: least-squares polynomials through the last 8 samples, the last 11, the last 16, … */
import { type Interval, NOISE_SPAN, noiseOn } from "./interpolant.js";

export const FEWEST_SAMPLES = 8;
const HIGHEST_DEGREE = 8;
/** So many standard deviations are not chance, even among 100,000 samples. */
export const SIGNIFICANT = 5;

/** One of the polynomials q₀, q₁, … that are orthonormal on a fit's samples. The fit of degree d sums the first d + 1. */
export interface Term {
  /** How much of q the samples hold. Its noise is that of one sample. */
  coefficient: number;
  /** q, q′, q″, … at the last sample, with the fit's width as the unit of x. */
  derivatives: number[];
  /** The root mean square of what the fit up to this term leaves over. */
  residual: number;
  /** How often that changes sign, by more than noise would. */
  crossings: number;
}

export interface Fit {
  width: number;
  noise: number;
  terms: Term[];
}

const dot = (a: number[], b: number[]): number => a.reduce((sum, ai, i) => sum + ai * b[i], 0);

function countCrossings(values: number[], threshold: number): number {
  const clear = values.filter((value) => Math.abs(value) > threshold);
  return clear.filter((value, i) => i > 0 && value > 0 !== clear[i - 1] > 0).length;
}

/** Forsythe's method (1957): each q is u times the one before, less its parts along the last two. */
function fit(x: number[], y: number[], noise: number): Fit {
  const end = x[x.length - 1];
  const width = end - x[0];
  const u = x.map((xi) => (xi - end) / width);
  const terms: Term[] = [];
  let [q, before, norm] = [u.map(() => 1 / Math.sqrt(u.length)), u.map(() => 0), 0];
  let [derivatives, derivativesBefore] = [[q[0]], [0]];
  let left = y;
  while (terms.length <= Math.min(HIGHEST_DEGREE, u.length - 2)) {
    const coefficient = dot(left, q);
    left = left.map((value, i) => value - coefficient * q[i]);
    const residual = Math.sqrt(dot(left, left) / (u.length - terms.length - 1));
    terms.push({ coefficient, derivatives, residual, crossings: countCrossings(left, SIGNIFICANT * noise) });

    const raised = q.map((value, i) => u[i] * value);
    const centre = dot(raised, q);
    const next = raised.map((value, i) => value - centre * q[i] - norm * before[i]);
    // The same step for the derivatives at u = 0, where that of order j of u·q is j times that of order j − 1 of q.
    const nextDerivatives = [...derivatives, 0].map(
      (value, j) => j * (derivatives[j - 1] ?? 0) - centre * value - norm * (derivativesBefore[j] ?? 0),
    );
    norm = Math.sqrt(dot(next, next));
    [before, q] = [q, next.map((value) => value / norm)];
    [derivativesBefore, derivatives] = [derivatives, nextDerivatives.map((value) => value / norm)];
  }
  return { width, noise, terms };
}

/** Shortest first, up to all the samples. The counts grow geometrically, so the work is in step with the samples. */
export function fitEnd(x: number[], y: number[], intervals: Interval[]): Fit[] {
  const fits: Fit[] = [];
  for (let count = FEWEST_SAMPLES; ; count = Math.round(count * Math.SQRT2)) {
    const rounding = Number.EPSILON * Math.abs(y[Math.max(0, y.length - count)]);
    const noise = noiseOn(intervals.slice(-Math.max(count, NOISE_SPAN))) + rounding;
    fits.push(fit(x.slice(-count), y.slice(-count), noise));
    if (count >= x.length) return fits;
  }
}
