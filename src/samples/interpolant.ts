/** Between the samples: a quintic on each interval, and how far to trust it. */

const DEGREE = 5;
/**
 * A neighbour is passed over if it is nearer than this share of the interval's width to one already taken: the slope
 * between two close samples is mostly noise. Needed for: noisy samples taken in close pairs.
 */
const CROWDED = 0.4;
/** Neighbouring intervals share most of their samples, so it takes this many to judge the noise within a third. */
export const NOISE_SPAN = 24;

/** One gap between samples. On it, t runs from −1 to 1. */
export interface Interval {
  halfWidth: number;
  /** The quintic's coefficients of 1, t, t², … */
  powers: number[];
  /** What one more neighbour would add to the quintic at t = 0: an estimate of its error. */
  nextTerm: number;
  /** The noise in one sample that would account for `nextTerm`. */
  noise: number;
}

/** The interval's two ends, then its nearest neighbours: enough for the quintic and one more, if there are that many. */
function stencil(x: number[], k: number): number[] {
  const spacing = CROWDED * (x[k + 1] - x[k]);
  const beyond = (from: number, step: number): number => {
    let i = from + step;
    while (Math.abs(x[i] - x[from]) < spacing) i += step;
    return i;
  };
  const taken = [k, k + 1];
  let [left, right] = [beyond(k, -1), beyond(k + 1, 1)];
  while (taken.length < DEGREE + 2 && (left >= 0 || right < x.length)) {
    const goLeft = right === x.length || x[k] - x[left] < x[right] - x[k + 1];
    taken.push(goLeft ? left : right);
    if (goLeft) left = beyond(left, -1);
    else right = beyond(right, 1);
  }
  return taken;
}

/** Newton's form of the polynomial through the stencil, multiplied out. */
function fitInterval(x: number[], y: number[], k: number, halfWidth: number): Interval {
  const taken = stencil(x, k);
  const last = taken.length - 1;
  const t = taken.map((i) => (2 * (x[i] - x[k])) / (x[k + 1] - x[k]) - 1);
  const differences = taken.map((i) => y[i]);
  for (let order = 1; order <= last; order++) {
    for (let i = last; i >= order; i--) differences[i] = (differences[i] - differences[i - 1]) / (t[i] - t[i - order]);
  }
  const powers = [0, 0, 0, 0, 0, 0];
  for (let i = Math.min(last, DEGREE); i >= 0; i--) {
    for (let j = DEGREE; j >= 0; j--) powers[j] = (j > 0 ? powers[j - 1] : differences[i]) - t[i] * powers[j];
  }
  // The last divided difference is Σ y_i / Π(t_i − t_j), so it magnifies noise by the length of those weights.
  const apart = (from: number, skip: number): number => t.reduce((p, tj, j) => (j === skip ? p : p * (from - tj)), 1);
  const gain = Math.sqrt(t.reduce((sum, ti, i) => sum + 1 / apart(ti, i) ** 2, 0));
  return { halfWidth, powers, nextTerm: differences[last] * apart(0, last), noise: Math.abs(differences[last]) / gain };
}

export function interpolate(x: number[], y: number[]): Interval[] {
  // Steps that differ only by rounding are made equal, so that one set of moments serves them all.
  const count = x.length - 1;
  const step = (x[count] - x[0]) / count;
  const rounding = 4 * Number.EPSILON * Math.max(-x[0], x[count]);
  const even = x.every((xi, i) => Math.abs(xi - x[0] - i * step) <= rounding);
  return x.slice(1).map((next, k) => fitInterval(x, y, k, (even ? step : next - x[k]) / 2));
}

/** The standard deviation of the noise on these intervals. */
export function noiseOn(intervals: Interval[]): number {
  return Math.sqrt(intervals.reduce((sum, { noise }) => sum + noise ** 2, 0) / intervals.length);
}
