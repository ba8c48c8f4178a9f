/**
 * The Bessel functions J, Y and I of real order ν. Numbers such as 10.2.2 are equations in the NIST Digital Library
 * of Mathematical Functions. Cephes gives J and Y at ordinary arguments. It cannot be used near 0, where its
 * J(½, 1e-30) is 0; far out, where it loses the phase; or for I, where its I(½, 2.2) is off by 1%.
 */
import { compose, type Series } from "../taylor.js";
import { cephes } from "./cephes.js";
import { gamma } from "./gamma.js";

type Bessel = (order: number, x: number) => number;

/** The orders that keep ten digits or more. Below them, the terms of the series for I cancel. */
export const ORDERS = { least: -50, most: 100 };

/** Up to here the terms of the series for J do not cancel. */
const NEAR = 1;
/** Up to here Cephes sums that series all the same, and its J(−⅓, 12.3) loses three digits… */
const CANCELLING = 13;
/** …but this many orders higher it loses none, and the recurrence 10.6.1 is stable on the way down. */
const HEADROOM = 30;
/** From here on Hankel's expansion reaches full precision for orders below 2: its least term is about e^(−2x). */
const FAR = 20;
/** Beyond this I overflows, whatever its order. */
const OVERFLOW = 800;
/** Closer than this to a whole order, the quotient that defines Y loses more than four digits. Y(3 + 4e-16, x) has none. */
const NEARLY_WHOLE = 1e-4;

/** sin πν and cos πν, exactly 0 where they should be. */
function sinPi(order: number): number {
  const whole = Math.round(order);
  return (-1) ** whole * Math.sin(Math.PI * (order - whole));
}
const cosPi = (order: number): number => sinPi(order + 0.5);

/** A term whose coefficient is 0 is absent, even where its function is infinite. */
const term = (coefficient: number, value: number): number => (coefficient === 0 ? 0 : coefficient * value);

/** The power series: 10.2.2 for J (sign −1) and 10.25.2 for I (sign 1). */
function powerSeries(sign: number, order: number, x: number): number {
  let next = (x / 2) ** order / gamma(order + 1);
  if (order > 0 && !(next > 0 && next < Infinity)) next = Math.exp(order * Math.log(x / 2) - cephes().lgam(order + 1));
  let sum = next;
  for (let k = 1; Number.isFinite(sum) && (k <= 1 - order || Math.abs(next) > Number.EPSILON * Math.abs(sum)); k++) {
    next *= (sign * x * x) / (4 * k * (k + order));
    sum += next;
  }
  return sum;
}

/** Hankel's expansions for large x: 10.17.3 and 10.17.4. */
function hankel(order: number, x: number): { j: number; y: number } {
  if (x === Infinity) return { j: 0, y: 0 };
  const sums = [0, 0];
  for (let k = 0, next = 1; Math.abs(next) > Number.EPSILON / 4; k++) {
    sums[k % 2] += k % 4 < 2 ? next : -next;
    next *= (4 * order ** 2 - (2 * k + 1) ** 2) / (8 * (k + 1)) / x;
  }
  const [p, q] = sums;
  // The phase is x − π·lag. Subtracting would round the lag away, so the angles are combined by their sines and cosines.
  const lag = order / 2 + 1 / 4;
  const cos = Math.cos(x) * cosPi(lag) + Math.sin(x) * sinPi(lag);
  const sin = Math.sin(x) * cosPi(lag) - Math.cos(x) * sinPi(lag);
  const size = Math.sqrt(2 / Math.PI) / Math.sqrt(x);
  return { j: size * (p * cos - q * sin), y: size * (p * sin + q * cos) };
}

/** The recurrence 10.6.1, from the two lowest orders up. It is stable for Y, and for J while the order is below x. */
function upwards(bessel: Bessel, order: number, x: number): number {
  const lowest = order % 1;
  let [below, value] = [bessel(lowest, x), bessel(lowest + 1, x)];
  for (let k = 1; k < Math.floor(order) && Number.isFinite(value); k++) {
    [below, value] = [value, ((2 * (lowest + k)) / x) * value - below];
  }
  return value;
}

/** J and I of a negative x are real only for whole orders. */
const mirrored = (bessel: Bessel, order: number, x: number): number =>
  x < 0 ? (-1) ** order * bessel(order, -x) : NaN;

function ordinaryJ(order: number, x: number): number {
  if (x <= NEAR) return powerSeries(-1, order, x);
  const { jv } = cephes();
  if (x > CANCELLING || Number.isInteger(order) || order > HEADROOM) return jv(order, x);
  let [value, above] = [jv(order + HEADROOM, x), jv(order + HEADROOM + 1, x)];
  for (let k = HEADROOM; k > 0; k--) [value, above] = [((2 * (order + k)) / x) * value - above, value];
  return value;
}

export function besselJ(order: number, x: number): number {
  if (!(x >= 0)) return mirrored(besselJ, order, x);
  // 10.4.7
  if (order < 0) return term(cosPi(order), besselJ(-order, x)) + term(sinPi(order), besselY(-order, x));
  if (order >= 2 && x > order) return upwards(besselJ, order, x);
  return order < 2 && x >= FAR ? hankel(order, x).j : ordinaryJ(order, x);
}

export function besselY(order: number, x: number): number {
  if (!(x >= 0)) return NaN;
  // 10.4.8
  if (order < 0) return term(cosPi(order), besselY(-order, x)) - term(sinPi(order), besselJ(-order, x));
  if (x === 0) return -Infinity;
  if (order >= 2) return upwards(besselY, order, x);
  if (x >= FAR) return hankel(order, x).y;
  const whole = Math.round(order);
  if (order === whole) return cephes().yn(order, x);
  const quotient = (v: number): number => (cosPi(v) * ordinaryJ(v, x) - ordinaryJ(-v, x)) / sinPi(v); // 10.2.3
  // Near 0, Y goes as x^(−ν), which changes faster with the order.
  const step = NEARLY_WHOLE / Math.max(1, -Math.log(x));
  const s = (order - whole) / step;
  if (Math.abs(s) >= 1) return quotient(order);
  // A parabola through three orders.
  const [below, at, above] = [quotient(whole - step), cephes().yn(whole, x), quotient(whole + step)];
  return Number.isFinite(above) ? at + (s * (above - below)) / 2 + (s * s * (above - at + (below - at))) / 2 : at;
}

export function besselI(order: number, x: number): number {
  if (!(x >= 0)) return mirrored(besselI, order, x);
  return x > OVERFLOW ? Infinity : powerSeries(1, Number.isInteger(order) ? Math.abs(order) : order, x);
}

/** The derivative is half the difference of the neighbouring orders (10.6.1), or for I half their sum (10.29.1). */
export function besselSeries(bessel: Bessel, order: number, u: Series): Series {
  const sign = bessel === besselI ? 1 : -1;
  const last = u.length - 1;
  let row = Array.from({ length: 2 * last + 1 }, (_, i) => bessel(order + (i - last), u[0]));
  const derivatives = [row[last]];
  for (let k = 1; k <= last; k++) {
    const before = row;
    row = before.slice(2).map((above, i) => before[i] / 2 + (sign * above) / 2);
    derivatives.push(row[last - k]);
  }
  return compose(derivatives, u);
}
