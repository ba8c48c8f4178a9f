/** Fitting a polynomial to samples on [−1, 1], and judging the fit from how its Legendre coefficients fall. */

/** Samples to a panel: the fewest that resolve a power of x on [a, 4a] to about eleven digits. */
export const ORDER = 24;
const HALF = ORDER / 2;

/** Coefficients that fall this much in four steps belong to a smooth function. A kink's fall about four times less. */
const SMOOTH_FALL = 10;

/** P₀(t), …, up to the degree of the fit. */
function legendre(t: number): number[] {
  const p = [1, t];
  for (let k = 1; k < ORDER - 1; k++) p.push(((2 * k + 1) * t * p[k] - k * p[k - 1]) / (k + 1));
  return p;
}

/** The Gauss–Lobatto nodes, by Newton's method. They include ±1, so no jump can hide between two panels. */
export const NODES = Array.from({ length: ORDER }, (_, j) => {
  let t = -Math.cos((Math.PI * j) / (ORDER - 1));
  for (let step = 0; step < 8; step++) {
    const p = legendre(t);
    t -= (t * p[ORDER - 1] - p[ORDER - 2]) / (ORDER * p[ORDER - 1]);
  }
  return t;
});

/** Row k turns samples into the coefficient of P_k. The nodes are symmetric, so half of each row is enough. */
const ROWS = Float64Array.from({ length: ORDER * HALF }, (_, i) => {
  const k = Math.floor(i / HALF);
  const p = legendre(NODES[i % HALF]);
  return ((k < ORDER - 1 ? 2 * k + 1 : k) * p[k]) / (ORDER * (ORDER - 1) * p[ORDER - 1] ** 2);
});

export interface Fit {
  values: number[];
  coefficients: number[];
  /** The largest sample, in size. */
  size: number;
  /** How far the polynomial may be from the function. */
  misfit: number;
  /** The coefficients fall as a smooth function's do. Otherwise there is a kink, a peak, a ripple or noise. */
  smooth: boolean;
  /** The misfit is all round-off, so a narrower panel would do no better. */
  rounded: boolean;
}

function expand(values: number[]): number[] {
  const c = values.slice();
  const middle = values[HALF]; // taken out first, so that a large constant leaves no round-off in the rest
  for (let k = 0; k < ORDER; k++) c[k] = 0;
  for (let k = 0; k < ORDER; k += 2) {
    let even = 0;
    let odd = 0;
    for (let j = 0, i = k * HALF; j < HALF; j++, i++) {
      const left = values[j] - middle;
      const right = values[ORDER - 1 - j] - middle;
      even += ROWS[i] * (left + right);
      odd += ROWS[i + HALF] * (left - right);
    }
    c[k] = even;
    c[k + 1] = odd;
  }
  c[0] += middle;
  return c;
}

function largestOfFour(c: number[], end: number): number {
  return Math.max(Math.abs(c[end - 1]), Math.abs(c[end - 2]), Math.abs(c[end - 3]), Math.abs(c[end - 4]));
}

/** @param offset how many half-widths the panel lies from 0, which decides how much rounding x disturbs the samples */
export function fit(values: number[], offset: number): Fit {
  const c = expand(values);
  let size = 0;
  let slope = 0;
  for (let k = 0; k < ORDER; k++) {
    size = Math.max(size, Math.abs(values[k]));
    slope += k * Math.abs(c[k]);
  }
  const last = largestOfFour(c, ORDER);
  const before = largestOfFour(c, ORDER - 4);
  const jitter = Number.EPSILON * offset * slope;
  const rounded = last <= 4 * Number.EPSILON * size + jitter + 64 * Number.MIN_VALUE;
  const falling = SMOOTH_FALL * last <= before && SMOOTH_FALL * before <= 2 * largestOfFour(c, ORDER - 8);
  let misfit = rounded ? last : Math.max(last, before);
  if (falling) {
    const step = Math.sqrt(Math.sqrt(last / before || 0));
    misfit = Math.max(Math.abs(c[ORDER - 1]), step * Math.abs(c[ORDER - 2]), step * step * step * last);
  }
  const smooth = falling || (rounded && last <= 1e-6 * size);
  return { values, coefficients: c, size, misfit: Math.max(misfit, jitter / 2), smooth, rounded };
}

/** Roughness below this share of f may be noise. Above it, it is taken for a feature or an oscillation. */
const NOISE = 1e-5;

export function roughness({ misfit, size }: Fit): number {
  return misfit / size || 0;
}

export function isNoise(fit: Fit): boolean {
  return !fit.smooth && roughness(fit) < NOISE;
}

/** The same samples, with one end sample replaced by what all the others predict for it. */
export function withoutEnd(values: number[], end: number): number[] {
  const others = values.slice();
  others[end] = values[end === 0 ? 1 : end - 1];
  const influence = ROWS[(ORDER - 1) * HALF] * (end === 0 ? 1 : -1);
  others[end] -= expand(others)[ORDER - 1] / influence;
  return others;
}

/** The fitted polynomial at t, by Clenshaw's recurrence. */
export function valueAt({ coefficients: c }: Fit, t: number): number {
  let next = 0;
  let sum = 0;
  for (let k = ORDER - 1; k >= 0; k--) {
    const previous = c[k] + ((2 * k + 1) / (k + 1)) * t * sum - ((k + 1) / (k + 2)) * next;
    next = sum;
    sum = previous;
  }
  return sum;
}
