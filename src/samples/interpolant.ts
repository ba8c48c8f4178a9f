/** Between the samples: a quintic on each interval, and how far to trust it. */

const DEGREE = 5;
/**
 * A neighbour is passed over if it is nearer than this share of the interval's width to one already taken: the slope
 * between two close samples is mostly noise. Needed for: noisy samples taken in close pairs.
 */
const CROWDED = 0.4;
/** Settles ties, so that on an even grid rounding does not choose the neighbours. Needed for: 8 even samples. */
const LEFT_FIRST = 1.001;
/**
 * Neighbouring intervals share most of their samples, so it takes this many to judge the noise within a third.
 * Needed for: e^(−x/2) with noise in proportion to it, at an ω so high that only the first sample counts.
 */
export const NOISE_SPAN = 24;
/**
 * The intervals' errors mostly add as noise does, but this share of their plain sum is allowed for too: with the margin
 * on `error`, all of it. Needed for: a long wave packet at the frequency ω, whose errors keep step with the wave.
 */
const IN_STEP = 0.25;

/** One entry for each interval between samples, unless stated. On an interval, t runs from −1 to 1. */
export interface Interpolant {
  halfWidths: Float64Array;
  /** Six for each interval: its quintic's coefficients of 1, t, t², … */
  powers: Float64Array;
  /** What one more neighbour would add to the quintic at t = 0: an estimate of its error. */
  nextTerms: Float64Array;
  /** The noise in one sample that would account for that term. */
  noises: Float64Array;
}

/** The first sample from i on, going left (−1) or right (1), that is `spacing` away. It may be one past the end. */
function neighbour(x: number[], i: number, side: number, spacing: number): number {
  let j = i + side;
  while (j >= 0 && j < x.length && Math.abs(x[j] - x[i]) < spacing) j += side;
  return j;
}

/** The interval's two ends, then its nearest neighbours: enough for the quintic and one more, if there are that many. */
function stencil(x: number[], k: number): number[] {
  const spacing = CROWDED * (x[k + 1] - x[k]);
  const taken = [k, k + 1];
  let left = neighbour(x, k, -1, spacing);
  let right = neighbour(x, k + 1, 1, spacing);
  while (taken.length < DEGREE + 2 && (left >= 0 || right < x.length)) {
    const goLeft = right === x.length || (left >= 0 && x[k] - x[left] < LEFT_FIRST * (x[right] - x[k + 1]));
    taken.push(goLeft ? left : right);
    if (goLeft) left = neighbour(x, left, -1, spacing);
    else right = neighbour(x, right, 1, spacing);
  }
  return taken;
}

/** Π(at − t_j), over every j but one. */
function product(at: number, t: number[], skip: number): number {
  let result = 1;
  for (let j = 0; j < t.length; j++) if (j !== skip) result *= at - t[j];
  return result;
}

/** Fills in interval k from Newton's form of the polynomial through its stencil. */
function fitInterval(x: number[], y: number[], k: number, { powers, nextTerms, noises }: Interpolant): void {
  const t: number[] = [];
  const differences: number[] = [];
  for (const i of stencil(x, k)) {
    t.push((2 * (x[i] - x[k])) / (x[k + 1] - x[k]) - 1);
    differences.push(y[i]);
  }
  const last = t.length - 1;
  for (let order = 1; order <= last; order++) {
    for (let i = last; i >= order; i--) differences[i] = (differences[i] - differences[i - 1]) / (t[i] - t[i - order]);
  }
  // Horner's rule, on lists of coefficients: multiply by t − t_i, and add the next divided difference.
  const first = (DEGREE + 1) * k;
  for (let i = Math.min(last, DEGREE); i >= 0; i--) {
    for (let j = first + DEGREE; j > first; j--) powers[j] = powers[j - 1] - t[i] * powers[j];
    powers[first] = differences[i] - t[i] * powers[first];
  }
  nextTerms[k] = differences[last] * product(0, t, last);
  // The last divided difference is Σ y_i / Π(t_i − t_j), so it magnifies noise by the length of that list of weights.
  let gainSquared = 0;
  for (let i = 0; i <= last; i++) gainSquared += 1 / product(t[i], t, i) ** 2;
  noises[k] = Math.abs(differences[last]) / Math.sqrt(gainSquared);
}

export function interpolate(x: number[], y: number[]): Interpolant {
  const count = x.length - 1;
  const interpolant = {
    halfWidths: new Float64Array(count),
    powers: new Float64Array((DEGREE + 1) * count),
    nextTerms: new Float64Array(count),
    noises: new Float64Array(count),
  };
  // Steps that differ only by rounding are made equal, so that one set of moments serves them all.
  const step = (x[count] - x[0]) / count;
  const rounding = 4 * Number.EPSILON * Math.max(-x[0], x[count]);
  const even = x.every((xi, i) => Math.abs(xi - x[0] - i * step) <= rounding);
  for (let k = 0; k < count; k++) {
    interpolant.halfWidths[k] = (even ? step : x[k + 1] - x[k]) / 2;
    fitInterval(x, y, k, interpolant);
  }
  return interpolant;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function rootMeanSquare(values: Float64Array): number {
  return Math.sqrt(dot(values, values) / values.length);
}

/** The likely size of what interpolation and noise do to the integral across the data. It falls as ω grows. */
export function interpolationError({ halfWidths, nextTerms, noises }: Interpolant, omega: number): number {
  let variance = 0;
  let inStep = 0;
  for (let k = 0; k < halfWidths.length; k++) {
    // An interval's error is 0 at both ends, so like the arch 1 − t² its integral falls as 3/z², for z = ω·halfWidth.
    const weight = (2 * halfWidths[k]) / (1 + (omega * halfWidths[k]) ** 2 / 3);
    variance += weight ** 2 * (noises[k] ** 2 + nextTerms[k] ** 2);
    // Terms that come from noise alternate in sign, so in a mean of neighbours they mostly cancel.
    const neighbours = nextTerms[Math.max(k - 1, 0)] + nextTerms[Math.min(k + 1, halfWidths.length - 1)];
    inStep += weight * Math.abs(nextTerms[k] / 2 + neighbours / 4);
  }
  // The sample at an end counts for 1/ω however fast the wave, as in the one-point formula. So does its noise.
  // The noise may change along the record, so the worst of the nearby values stands for it.
  const atEnd = (k: number, near: Float64Array): number => Math.min(2 * halfWidths[k], 1 / omega) * Math.max(...near);
  const first = atEnd(0, noises.subarray(0, NOISE_SPAN));
  const last = atEnd(noises.length - 1, noises.subarray(-NOISE_SPAN));
  return Math.hypot(Math.sqrt(variance), first, last) + IN_STEP * inStep;
}
