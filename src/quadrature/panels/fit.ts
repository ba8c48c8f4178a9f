/**
 * Fitting a polynomial to samples on [−1, 1], and judging the fit. The Legendre coefficients of a smooth function fall
 * geometrically, so the last few show how much has been left out (Trefethen, Approximation Theory and Approximation
 * Practice, chapter 8).
 */
import { coefficientsOf } from "./legendre.js";
import { DENSEST, type Rule, RULES, STANDARD } from "./rules.js";

/**
 * Coefficients that fall this much in four degrees belong to a smooth function. A kink's fall less.
 * Needed for: cos(x³/3) against cos 2.1x.
 */
const SMOOTH_FALL = 10;

/**
 * A faint kink under a smooth f shows first as a change in the ratio of the last coefficients. If that changes by this
 * share, the truncation error counts three times. Needed for: e^(−x/20)·(1 + 10⁻⁴cos 0.68x) against sin 0.5x.
 */
const UNEVEN_FALL = 0.35;

/**
 * A relative error below this may be f's own inaccuracy. A larger one calls for a closer look.
 * Needed for: sin(x²) that stops at 57.
 */
const FAINT = 1e-5;

/**
 * Coefficients often fall faster further on, so the densest rule is tried even if this many samples seem needed.
 * Needed for: 1/x + 10⁻⁶sin(x)/x^1.22 against sin x.
 */
const WORTH_TRYING = 140;

/**
 * Samples that turn from rising to falling, or back, this often belong to a wave.
 * Needed for: the area under sin(0.46x²).
 */
export const WAVE_TURNS = 6;

export interface Fit {
  rule: Rule;
  values: number[];
  coefficients: number[];
  /** The largest sample, in size. */
  size: number;
  /** How far the polynomial may be from the function, judged by its last coefficients. */
  truncationError: number;
  /** The ratio of each of the last coefficients to the one before. */
  decay: number;
  /** The coefficients fall as a smooth function's do. Otherwise the fit is *rough*: a kink, peak, ripple or noise. */
  smooth: boolean;
  /** The truncation error is all round-off, so more samples would do no better. */
  atRoundOff: boolean;
  /** Set once the truncation error is found to be noise in f. If that is only likely, it may be very fine detail. */
  noise?: "certain" | "likely";
}

function largestOfFour(c: number[], end: number): number {
  let largest = 0;
  for (let k = end - 4; k < end; k++) largest = Math.max(largest, Math.abs(c[k]));
  return largest;
}

function fallsEvenly(c: number[]): boolean {
  for (let k = c.length - 3; k < c.length; k++) {
    if (!(Math.abs((c[k] / c[k - 1]) * (c[k - 2] / c[k - 1]) - 1) < UNEVEN_FALL)) return false;
  }
  return true;
}

/** @param offset how many half-widths the panel lies from 0, which decides how much rounding x disturbs the samples */
export function fitTo(rule: Rule, values: number[], offset: number): Fit {
  const n = values.length;
  const c = coefficientsOf(values);
  let size = 0;
  let slope = 0;
  for (let k = 0; k < n; k++) {
    if (Math.abs(values[k]) > size) size = Math.abs(values[k]);
    slope += k * Math.abs(c[k]);
  }
  // Coefficients are read in fours, since any one of them may be small by symmetry or by chance.
  const last = largestOfFour(c, n);
  const before = largestOfFour(c, n - 4);
  const decay = Math.sqrt(Math.sqrt(last / before || 0));
  const falling = SMOOTH_FALL * last <= before && SMOOTH_FALL * before <= 2 * largestOfFour(c, n - 8);

  // Each y is rounded, and so is each x, which moves y by the slope times as much.
  const fromX = Number.EPSILON * offset * slope;
  const atRoundOff = last <= rule.lebesgue * (4 * Number.EPSILON * size + fromX) + 64 * Number.MIN_VALUE;

  let error = atRoundOff ? last : Math.max(last, before);
  if (falling) {
    error = Math.max(Math.abs(c[n - 1]), decay * Math.abs(c[n - 2]), decay * decay * decay * last);
    if (rule === STANDARD && !fallsEvenly(c)) error = Math.max(last, 3 * error);
  }
  const smooth = falling || (atRoundOff && last <= 1e-6 * size);
  const truncationError = Math.max(error, (Number.EPSILON * offset * Math.min(slope, n * size)) / 2);
  return { rule, values, coefficients: c, size, truncationError, decay, smooth, atRoundOff, noise: undefined };
}

export function relativeError({ truncationError, size }: Fit): number {
  return truncationError / size || 0;
}

/** Rough, but so slightly that it may be noise. */
export function isFaint(fit: Fit): boolean {
  return !fit.smooth && relativeError(fit) < FAINT;
}

/** Whether the samples go up and down as a wave's do. */
export function isWavy({ values }: Fit): boolean {
  let turns = 0;
  for (let j = 2; j < values.length; j++) {
    if (Math.sign(values[j] - values[j - 1]) * Math.sign(values[j - 1] - values[j - 2]) < 0) turns++;
  }
  return turns >= WAVE_TURNS;
}

/**
 * The coefficients of a wave sin(zt) do not start to fall before degree z, so they cannot tell how many samples it
 * needs. Its steepest slope can, since that is z times its height, and the nodes near the ends are close enough to see it.
 */
function samplesForWave({ rule: { nodes }, values }: Fit): number {
  const height = (Math.max(...values) - Math.min(...values)) / 2;
  const slopes = values.slice(1).map((y, j) => Math.abs(y - values[j]) / (nodes[j + 1] - nodes[j]));
  const z = Math.max(...slopes) / height;
  // Past degree z they fall as the Bessel function J_k(z) does, and are below 10⁻¹¹ after about 8·∛z more.
  return z + 8 * Math.cbrt(z);
}

/** The rule that should make the truncation error `gain` times smaller, or undefined if bisection is the better buy. */
export function denserRule(fit: Fit, gain: number): Rule | undefined {
  const { values, decay, truncationError, size } = fit;
  const possible = Math.min(gain, truncationError / (Number.EPSILON * size));
  let needed = values.length + (decay < 1 ? Math.max(1, Math.log(possible) / -Math.log(decay)) : Infinity);
  if (!(needed <= STANDARD.nodes.length) && values.length < STANDARD.nodes.length) return STANDARD;
  if (fit.rule === STANDARD && !fit.smooth && !isFaint(fit) && isWavy(fit)) {
    needed = samplesForWave(fit);
    if (needed > DENSEST.nodes.length) return undefined;
  }
  if (needed > WORTH_TRYING || fit.rule === DENSEST) return undefined;
  return RULES.find(({ nodes }) => nodes.length >= needed && nodes.length > values.length) ?? DENSEST;
}

/**
 * A bound on the error of integrating a fit against the weight, where z is ω × half-width. It is the truncation error
 * times the half-width times a factor, and each factor is empirical.
 */
export function integrationError({ smooth, noise, truncationError, size, rule }: Fit, half: number, z: number): number {
  // Once z passes the degree, integration by parts shows that only the panel's ends count, and errors fall as 1/z.
  const damping = Math.min(1, rule.nodes.length / z);
  // A rough fit gets no such credit, since what it missed may resonate. The worst factor seen is near 2.
  // Needed for: e^(−0.003x)·cos 0.4x against cos 0.4x.
  let factor = 4;
  // The most that a jump too small to show in the coefficients could add.
  // Needed for: e^(−x) + 10⁻⁸max(0, 1 − x/40) against cos 0.7x.
  if (smooth) factor = 0.5 * rule.lebesgue * damping;
  // About ten standard deviations of the noise's effect.
  // Needed for: e^(−2x) with noise in its tenth digit, against sin 1000x.
  else if (noise) factor = 2 * (noise === "certain" ? rule.lebesgue * damping : 1);
  return half * (truncationError * factor + 2 * Number.EPSILON * size * damping);
}
