/** Checks and reads a characteristic function that a caller wrote. */
import { checkFunction, describe } from "../arguments.js";
import { withLimitAtZero } from "./near-zero.js";
import type { CharacteristicFunction, GivenFunction, Located, Phi } from "./types.js";

export function startOf(cf: GivenFunction | Located): number {
  return "startsAt" in cf ? cf.startsAt : -Infinity;
}

/** A φ(0) this near to 1 is round-off. Needed for: a mixture whose weights are in single precision. */
const ROUNDED_TOTAL = 1e-6;

/** A formula that is 0/0 at some t is read this share of t to either side. Needed for: sin(πt)/(πt(1 − t²)) at 1. */
const ASIDE = 1e-5;

/** An `error` at t = 0 excuses no greater miss than this. Needed for: φ(0) = ½ with an error that is unknown. */
const EXCUSED_TOTAL = 0.01;

function valueOf(name: string, cf: GivenFunction, t: number): ReturnType<Phi> {
  const answer: Partial<ReturnType<CharacteristicFunction>> | number | undefined = cf(t);
  if (typeof answer === "number") return { re: answer, im: 0, error: 0 };
  const { re, im, error = 0 } = answer ?? {};
  if (typeof re !== "number" || typeof im !== "number") {
    throw new TypeError(
      `${name} must return { re, im }, two numbers, or one real number, but ${name}(${t}) returned ${describe(answer)}`,
    );
  }
  if (typeof error !== "number" || error < 0) {
    throw new TypeError(`The error of ${name}(${t}) must be a number, 0 or more, but is ${describe(error)}`);
  }
  return { re, im, error: Number.isNaN(error) ? Infinity : error };
}

/** φ is continuous, so a lone place where its formula fails takes the mean of the two sides. */
function bridged(phi: Phi): Phi {
  return (t) => {
    const value = phi(t);
    if (t === 0 || Number.isFinite(value.re + value.im)) return value;
    const [below, above] = [phi(t * (1 - ASIDE)), phi(t * (1 + ASIDE))];
    const gap = Math.hypot(above.re - below.re, above.im - below.im);
    // Across a pole, or where the formula fails on one side too, the two do not meet.
    if (!(gap < 1)) return value;
    // The slope cancels in the mean. That leaves the curvature, and the digits that the formula loses so near 0/0.
    const error = gap ** 2 + ASIDE ** 2 + Number.EPSILON / ASIDE + below.error + above.error;
    return { re: (below.re + above.re) / 2, im: (below.im + above.im) / 2, error };
  };
}

/** φ divided by its value at 0. The miss may lie in any part of the law, so it also counts as an error. */
function normalised(phi: Phi, total: number, miss: number): Phi {
  return (t) => {
    const { re, im, error } = phi(t);
    return { re: re / total, im: im / total, error: error + miss * Math.hypot(re, im) };
  };
}

/** Checks the argument called `name`, and mends what round-off or 0/0 does to it. */
export function readCharacteristic(name: string, cf: GivenFunction): Phi {
  checkFunction(name, cf);
  const phi = bridged((t) => valueOf(name, cf, t));
  const { re, im, error } = phi(0);
  const miss = Math.hypot(re - 1, im);
  if (miss <= Math.min(error, EXCUSED_TOTAL)) return phi;
  if (miss <= ROUNDED_TOTAL) return normalised(phi, re, miss);

  const mended = Number.isNaN(miss) && withLimitAtZero(phi);
  if (mended) return mended;
  const seen = Number.isNaN(miss) ? "is NaN, and its values do not tend to 1 there" : `is { re: ${re}, im: ${im} }`;
  throw new RangeError(`${name} is not a characteristic function: φ(0) must be 1, but ${name}(0) ${seen}.`);
}
