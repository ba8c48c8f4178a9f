/**
 * Arithmetic on truncated Taylor series. A series is kept as its derivatives at one point, [u, u′, u″, …],
 * because dividing by k! would make the high ones underflow. Every rule here follows from Leibniz's product rule.
 * The `derivative` of mathjs cannot stand in for it: its expressions grow with every order, and we go to order 100.
 */
export type Series = number[];

const pascal = [[1]];

function binomials(n: number): number[] {
  for (let last; (last = pascal[pascal.length - 1]).length <= n;) {
    const row = last;
    pascal.push([...row.map((c, j) => c + (row[j - 1] ?? 0)), 1]);
  }
  return pascal[n];
}

/** The k-th derivative of a·b by Leibniz's rule, less the terms with a derivative of a below `from`. */
function leibniz(a: Series, b: Series, k: number, from = 0): number {
  const choose = binomials(k);
  let sum = 0;
  for (let j = from; j <= k; j++) sum += choose[j] * a[j] * b[k - j];
  return sum;
}

export const constant = (value: number, like: Series): Series => like.map((_, k) => (k === 0 ? value : 0));
export const scale = (factor: number, u: Series): Series => u.map((d) => factor * d);
export const shift = (offset: number, u: Series): Series => [offset + u[0], ...u.slice(1)];
export const add = (a: Series, b: Series): Series => a.map((d, k) => d + b[k]);
export const subtract = (a: Series, b: Series): Series => a.map((d, k) => d - b[k]);
export const multiply = (a: Series, b: Series): Series => a.map((_, k) => leibniz(a, b, k));
export const reciprocal = (u: Series): Series => divide(constant(1, u), u);

export function divide(a: Series, b: Series): Series {
  const y: Series = [];
  for (let k = 0; k < a.length; k++) y[k] = (a[k] - leibniz(b, y, k, 1)) / b[0];
  return y;
}

/** The y with the given value and y′ = u′/divisor: the logarithm and the inverse functions. */
export const antiderivative = (value: number, u: Series, divisor: Series): Series => [
  value,
  ...divide(u.slice(1), divisor),
];

/** The y with the given value and y′ = y·u′. */
export function exponential(value: number, u: Series): Series {
  const [y, slope] = [[value], u.slice(1)];
  for (let k = 0; k < slope.length; k++) y.push(leibniz(slope, y, k));
  return y;
}

/** f(u), given the derivatives of f at u's value: the chain rule, f⁽ᵐ⁾(u)′ = f⁽ᵐ⁺¹⁾(u)·u′, from the highest m down. */
export function compose(f: Series, u: Series): Series {
  const slope = u.slice(1);
  return f.reduceRight<Series>((above, value) => [value, ...multiply(above, slope)], []);
}

/** s′ = c·u′ and c′ = ±s·u′: sine and cosine, or their hyperbolic kin. */
export function sineAndCosine(s0: number, c0: number, sign: number, u: Series): Series[] {
  const [s, c, slope] = [[s0], [c0], u.slice(1)];
  for (let k = 0; k < slope.length; k++) {
    s.push(leibniz(slope, c, k));
    c.push(sign * leibniz(slope, s, k));
  }
  return [s, c];
}

/** t′ = ±s²·u′ and s′ = ±s·t·u′: tan and sec, and their kin. Far out, tanh′ = 1 − tanh² would cancel to nothing. */
export function tangentAndSecant(t0: number, s0: number, tSign: number, sSign: number, u: Series): Series[] {
  const [t, s, ss, st, slope]: Series[] = [[t0], [s0], [], [], u.slice(1)];
  for (let k = 0; k < slope.length; k++) {
    ss.push(leibniz(s, s, k));
    st.push(leibniz(s, t, k));
    t.push(tSign * leibniz(slope, ss, k));
    s.push(sSign * leibniz(slope, st, k));
  }
  return [t, s];
}

/** Whole powers up to this one are multiplied out, which stays exact where the base is 0. */
const MAX_MULTIPLIED = 1024;
/** Below this a float loses digits, and a recurrence that starts from it would magnify the loss. */
const SMALLEST_NORMAL = 2 ** -1022;

/** y = uᵖ for a constant p, from u·y′ = p·u′·y. */
export function power(u: Series, p: number, value = u[0] ** p): Series {
  if (p === 0) return constant(1, u);
  if (p === 1) return u;
  if (Number.isInteger(p) && p > 0 && p <= MAX_MULTIPLIED) {
    const half = power(u, Math.floor(p / 2));
    return p % 2 ? multiply(u, multiply(half, half)) : multiply(half, half);
  }
  if (u[0] === 0) return u.map((d, k) => (k === 0 ? value : k < p ? 0 * d : NaN));
  if (p > 0 && Math.abs(value) < SMALLEST_NORMAL) return u.map((_, k) => (k === 0 ? value : NaN));
  const [slope, y, dy]: Series[] = [u.slice(1), [value], []];
  for (let k = 0; k < slope.length; k++) {
    dy.push((p * leibniz(slope, y, k) - leibniz(u, dy, k, 1)) / u[0]);
    y.push(dy[k]);
  }
  return y;
}

/** Follows `above` where u > 0 and `below` where u < 0. Where u changes sign, the derivatives that differ are NaN. */
export function branch(u: Series, above: Series, below: Series): Series {
  const first = u.findIndex((d) => d !== 0);
  if (first < 0) return above;
  if (first % 2 === 0 && Number.isFinite(u[first])) return u[first] > 0 ? above : below;
  return above.map((d, k) => (k < first ? d : NaN));
}
