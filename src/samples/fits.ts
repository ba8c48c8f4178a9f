/** How the data end: least-squares polynomials through the last 8 samples, the last 11, the last 16, … */
import { dot, NOISE_SPAN, rootMeanSquare } from "./interpolant.js";

/** A quintic and its next term take seven, which leaves one to spare. */
export const FEWEST_SAMPLES = 8;
/** The last two terms only estimate the error. Needed for: seven digits of the transforms of 1/(1 + x). */
const HIGHEST_DEGREE = 8;
/** So many standard deviations are not chance, even among 100,000 samples. Needed for: any noisy record. */
export const SIGNIFICANT = 5;

/** One of the polynomials q₀, q₁, … that are orthonormal on a fit's samples. The fit of degree d sums the first d + 1. */
export interface Term {
  /** How much of q the samples hold. Its noise is that of one sample. */
  coefficient: number;
  /** q, q′, q″, … at the last sample, with the fit's width as the unit of x. */
  derivatives: number[];
  /** The root mean square of what the fit up to this term leaves over. */
  residual: number;
  /** How often that changes sign, by more than noise or rounding would. */
  crossings: number;
}

export interface Fit {
  width: number;
  noise: number;
  terms: Term[];
  /** Where its samples lie, from −1 to 0, and what all the terms together leave over at each. */
  places: Float64Array;
  leftOver: Float64Array;
}

/** Takes from `values` their part along q, which has length 1, and returns the size of that part. */
function removePart(values: Float64Array, q: Float64Array): number {
  const part = dot(values, q);
  for (let i = 0; i < q.length; i++) values[i] -= part * q[i];
  return part;
}

function countCrossings(values: Float64Array, threshold: number): number {
  let crossings = 0;
  let previous = 0;
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i]) <= threshold) continue;
    if (values[i] * previous < 0) crossings++;
    previous = values[i];
  }
  return crossings;
}

/** Forsythe's method (1957): each q is u times the one before, less its parts along the last two. */
function fit(x: number[], y: number[], noise: number, stair: number): Fit {
  const count = x.length;
  const width = x[count - 1] - x[0];
  const u = new Float64Array(x).map((xi) => (xi - x[count - 1]) / width);
  const left = new Float64Array(y);
  const terms: Term[] = [];
  let q = { values: new Float64Array(count).fill(1 / Math.sqrt(count)), derivatives: [1 / Math.sqrt(count)] };
  let before = { values: new Float64Array(count), derivatives: [0] };
  for (let degree = 0; degree <= Math.min(HIGHEST_DEGREE, count - 2); degree++) {
    const coefficient = removePart(left, q.values);
    const residual = Math.sqrt(dot(left, left) / (count - degree - 1));
    const crossings = countCrossings(left, Math.max(SIGNIFICANT * noise, stair));
    terms.push({ coefficient, derivatives: q.derivatives, residual, crossings });

    const values = new Float64Array(count);
    for (let i = 0; i < count; i++) values[i] = u[i] * q.values[i];
    const [a, b] = [removePart(values, q.values), removePart(values, before.values)];
    const length = Math.sqrt(dot(values, values));
    for (let i = 0; i < count; i++) values[i] /= length;
    // The same step for the derivatives at u = 0, where that of order j of u·q is j times that of order j − 1 of q.
    const derivatives = [...q.derivatives, 0].map(
      (value, j) => (j * (q.derivatives[j - 1] ?? 0) - a * value - b * (before.derivatives[j] ?? 0)) / length,
    );
    [before, q] = [q, { values, derivatives }];
  }
  return { width, noise, terms, places: u, leftOver: left };
}

/** Shortest first, up to all the samples. The counts grow geometrically, so the work is in step with the samples. */
export function fitEnd(x: number[], y: number[], noises: Float64Array, stair: number): Fit[] {
  const fits: Fit[] = [];
  for (let count = FEWEST_SAMPLES; ; count = Math.round(count * Math.SQRT2)) {
    const rounding = Number.EPSILON * Math.abs(y[Math.max(0, y.length - count)]);
    const noise = rootMeanSquare(noises.subarray(-Math.max(count, NOISE_SPAN))) + rounding;
    fits.push(fit(x.slice(-count), y.slice(-count), noise, stair));
    if (count >= x.length) return fits;
  }
}

/** The shortest fit that holds so many cycles of a wave, if the record does. */
export function fitAcross(fits: Fit[], cycles: number, frequency: number): Fit | undefined {
  return fits.find(({ width }) => frequency * width >= 2 * Math.PI * cycles);
}
