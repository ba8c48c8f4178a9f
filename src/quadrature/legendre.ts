/** Fitting a polynomial to samples on [−1, 1], and judging the fit from how its Legendre coefficients fall. */
import { expand } from "./expand.js";
import { DENSEST, type Rule, RULES, STANDARD } from "./rules.js";

/** Coefficients that fall this much in four steps belong to a smooth function. A kink's fall about four times less. */
const SMOOTH_FALL = 10;

/** Roughness below this share of f may be f's own inaccuracy. Above it, it calls for a closer look. */
const FAINT = 1e-5;

/** A ratio of coefficients that changes by more than this share is a stumble, and then the misfit counts this many times. */
const STUMBLE = 0.35;
const HIDDEN = 3;

/** Coefficients often fall faster further on, so the densest rule is tried even if this many samples seem needed. */
const WORTH_TRYING = 140;

export interface Fit {
  rule: Rule;
  values: number[];
  coefficients: number[];
  /** The largest sample, in size. */
  size: number;
  /** How far the polynomial may be from the function. */
  misfit: number;
  /** The ratio of each of the last coefficients to the one before. */
  fall: number;
  /** The coefficients fall as a smooth function's do. Otherwise there is a kink, a peak, a ripple or noise. */
  smooth: boolean;
  /** The misfit is all round-off, so more samples would do no better. */
  rounded: boolean;
  /** Set once the misfit is found to be noise in f. If that is only likely, it may yet be a very fast ripple. */
  noise?: "certain" | "likely";
}

function largestOfFour(c: number[], end: number): number {
  let largest = Math.abs(c[end - 1]);
  for (let k = end - 4; k < end - 1; k++) if (Math.abs(c[k]) > largest) largest = Math.abs(c[k]);
  return largest;
}

/** Whether the last few coefficients keep to one ratio. A faint kink under a smooth f shows first as a stumble here. */
function fallsEvenly(c: number[]): boolean {
  for (let k = c.length - 3; k < c.length; k++) {
    if (!(Math.abs((c[k] / c[k - 1]) * (c[k - 2] / c[k - 1]) - 1) < STUMBLE)) return false;
  }
  return true;
}

/** @param offset how many half-widths the panel lies from 0, which decides how much rounding x disturbs the samples */
export function fit(rule: Rule, values: number[], offset: number): Fit {
  const n = values.length;
  const c = expand(values);
  let size = 0;
  let slope = 0;
  for (let k = 0; k < n; k++) {
    const y = Math.abs(values[k]);
    if (y > size) size = y;
    slope += k * Math.abs(c[k]);
  }
  const last = largestOfFour(c, n);
  const before = largestOfFour(c, n - 4);
  const fall = Math.sqrt(Math.sqrt(last / before || 0));
  const jitter = Number.EPSILON * offset * slope;
  const rounded = last <= rule.caution * (4 * Number.EPSILON * size + jitter) + 64 * Number.MIN_VALUE;
  const falling = SMOOTH_FALL * last <= before && SMOOTH_FALL * before <= 2 * largestOfFour(c, n - 8);
  let misfit = rounded ? last : Math.max(last, before);
  if (falling) {
    misfit = Math.max(Math.abs(c[n - 1]), fall * Math.abs(c[n - 2]), fall * fall * fall * last);
    if (rule === STANDARD && !fallsEvenly(c)) misfit = Math.max(last, HIDDEN * misfit);
  }
  const smooth = falling || (rounded && last <= 1e-6 * size);
  return {
    rule,
    values,
    coefficients: c,
    size,
    misfit: Math.max(misfit, jitter / 2),
    fall,
    smooth,
    rounded,
    noise: undefined,
  };
}

export function roughness({ misfit, size }: Fit): number {
  return misfit / size || 0;
}

export function isFaint(fit: Fit): boolean {
  return !fit.smooth && roughness(fit) < FAINT;
}

/** The rule that should make the misfit `gain` times smaller, or undefined if it is better to split the panel. */
export function denser({ values, fall, misfit, size }: Fit, gain: number): Rule | undefined {
  const possible = Math.min(gain, misfit / (Number.EPSILON * size));
  const needed = values.length + (fall < 1 ? Math.max(1, Math.log(possible) / -Math.log(fall)) : Infinity);
  if (!(needed <= STANDARD.nodes.length) && values.length < STANDARD.nodes.length) return STANDARD;
  if (needed > WORTH_TRYING || values.length === DENSEST.nodes.length) return undefined;
  return RULES.find(({ nodes }) => nodes.length >= needed) ?? DENSEST;
}

const GROWTH = Array.from(DENSEST.nodes, (_, k) => (2 * k + 1) / (k + 1));
const MEMORY = Array.from(DENSEST.nodes, (_, k) => (k + 1) / (k + 2));

/** The fitted polynomial at t, by Clenshaw's recurrence. */
export function valueAt({ coefficients: c }: Fit, t: number): number {
  let next = 0;
  let sum = 0;
  for (let k = c.length - 1; k >= 0; k--) {
    const previous = c[k] - MEMORY[k] * next + GROWTH[k] * t * sum;
    next = sum;
    sum = previous;
  }
  return sum;
}
