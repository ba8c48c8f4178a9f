/**
 * Derivatives of a plain function, from its values alone.
 *
 * Fit a Chebyshev series to f on a window round the cut and differentiate the fit. A narrow window magnifies the noise
 * in f, and a wide one cannot follow f. So we start narrow and keep doubling the window, while the fit stays as clean
 * as before and agrees with what is known already. Each derivative is taken from the window that gave it best.
 * What no fit can see is a part of f that is smaller than its noise.
 */
import { evaluate } from "../arguments.js";
import type { Amplitude } from "../types.js";
import type { Cut } from "./cut.js";

/** A number known to within ± error. */
export interface Estimate {
  value: number;
  error: number;
}

/** Samples per window: enough to follow f to rounding when its nearest singularity is half a window away. */
const SAMPLES = 64;
/** The last quarter of the coefficients is taken for noise, and measures it. */
const QUIET = 16;
/** A coefficient this many times the typical noise is f's own: pure noise gets there about once in a million. */
const SIGNAL = 6;
/** Coefficients past the last one kept, which may hide in the noise and so count towards the error. */
const HIDDEN = 4;
/** When doubling the window raises the noise this much, what looks like noise is detail that the fit has lost. */
const NOISE_JUMP = 30;
/** So it is in any window but the first, if it is this share of f. */
const ALL_NOISE = 1e-2;
/** The first window reaches this fraction of a radian: detail that is finer still is treated as noise. */
export const NARROWEST = 2 ** -8;
/** The last window reaches this many times the cut's distance from 0, for an f that barely changes. */
const WIDEST = 2 ** 24;
/** An f that is exactly 0 for this many radians round the cut has ended, rather than been rounded away. */
const FLAT_REACH = 1 / 4;

const ANGLES = Array.from({ length: SAMPLES }, (_, i) => (Math.PI * (i + 0.5)) / SAMPLES);
// T_j at the nodes. The angle is reduced in whole numbers, since rounding in a large angle would add noise of its own.
const CHEBYSHEV = ANGLES.map((_, j) =>
  ANGLES.map((_, i) => Math.cos((Math.PI * ((j * (2 * i + 1)) % (4 * SAMPLES))) / (2 * SAMPLES))),
);

/** A stretch of the axis, mapped onto −1 ≤ t ≤ 1. Position is given as u, in radians of the weight past the cut. */
interface Window {
  /** How far past the cut it reaches. */
  reach: number;
  u(t: number): number;
  /** The Taylor coefficients of the inverse map, t as a power series in u. */
  t: number[];
}

/** Evenly spaced windows. They go at most half-way back to x = 0, where so many amplitudes are singular. */
function* linearWindows(distance: number): Generator<Window> {
  const radian = Math.min(1, distance || 1);
  // Far from 0, a window must also be wide enough to hold many distinct doubles.
  const narrowest = Math.max(NARROWEST * radian, distance * 2 ** -36);
  for (let reach = narrowest; reach <= WIDEST * Math.max(1, distance); reach *= 2) {
    const back = Math.min(reach, distance / 2);
    const [centre, half] = [(reach - back) / 2, (reach + back) / 2];
    yield { reach, u: (t) => centre + half * t, t: [-centre / half, 1 / half] };
  }
}

/** Windows evenly spaced in log x. That sends x = 0 infinitely far away, which suits powers and logarithms. */
function* logarithmicWindows(distance: number, order: number): Generator<Window> {
  if (distance === 0) return;
  for (const half of [0.5, 1, 2, 4, 8]) {
    const t = Array.from({ length: order + 1 }, (_, k) => (k === 0 ? 0 : -((-1 / distance) ** k) / (k * half)));
    yield { reach: distance * Math.expm1(half), u: (t) => distance * Math.expm1(half * t), t };
  }
}

/** The Chebyshev coefficients of the samples, as far as they stand out from the noise, and the size of that noise. */
function fit(samples: number[], size: number): { coefficients: number[]; noise: number } {
  const all = CHEBYSHEV.map((row, j) =>
    row.reduce((sum, entry, i) => sum + entry * samples[i] * ((j === 0 ? 1 : 2) / SAMPLES), 0),
  );
  const measured = Math.hypot(...all.slice(-QUIET)) / Math.sqrt(QUIET);
  const noise = Math.max(measured, (Number.EPSILON / 4) * size, Number.MIN_VALUE);
  let kept = SAMPLES;
  while (kept > 1 && Math.abs(all[kept - 1]) < SIGNAL * noise) kept--;
  return { coefficients: all.slice(0, kept), noise };
}

/** The derivatives in u of Σ c_j T_j(t(u)) at u = 0, by running T_(j+1) = 2t T_j − T_(j−1) on power series. */
function differentiate(coefficients: number[], noise: number, t: number[], order: number): Estimate[] {
  const sums = Array.from({ length: order + 1 }, () => ({ value: 0, error: 0 }));
  let current: number[] = sums.map((_, k) => (k === 0 ? 1 : 0));
  let previous = sums.map((_, k) => t[k] ?? 0); // T_(−1) = T_1 = t
  for (let j = 0; j < Math.max(coefficients.length, order + 1) + HIDDEN; j++) {
    sums.forEach((sum, k) => {
      sum.value += (coefficients[j] ?? 0) * current[k];
      if (j < Math.max(coefficients.length, k + 1) + HIDDEN) sum.error += SIGNAL * noise * Math.abs(current[k]);
    });
    const next = previous.map((p, k) => t.reduce((sum, c, i) => (i > k ? sum : sum + 2 * c * current[k - i]), -p));
    [previous, current] = [current, next];
  }
  let factorial = 1;
  return sums.map(({ value, error }, k) => {
    factorial *= Math.max(k, 1);
    return { value: value * factorial, error: error * factorial };
  });
}

/** f and its first `order` derivatives at the cut, per radian of the weight and in the direction of the tail. */
export function numericalDerivatives(f: Amplitude, cut: Cut, valueAtCut: number, order: number): Estimate[] {
  const best = Array.from({ length: order + 1 }, () => ({ value: 0, error: Infinity }));
  best[0] = { value: valueAtCut, error: 0 };
  if (order === 0) return best;

  const distance = Math.abs(cut.x) * cut.frequency;
  let mostNoise = Infinity;
  let noiseAtCut = 0;
  let constant = true;
  for (const windows of [linearWindows(distance), logarithmicWindows(distance, order)]) {
    for (const { reach, u, t } of windows) {
      const samples = CHEBYSHEV[1].map((node) => evaluate(f, cut.x + (cut.direction * u(node)) / cut.frequency));
      if (!samples.every(Number.isFinite)) {
        constant = false;
        break;
      }
      // An f rounded to a few digits is flat from close up, which says nothing about its slope.
      if (samples.every((y) => y === valueAtCut) && (valueAtCut !== 0 || reach < FLAT_REACH)) continue;
      constant = false;

      const size = Math.max(...samples.map(Math.abs), Number.MIN_VALUE);
      const { coefficients, noise } = fit(samples, size);
      if (noise / size > mostNoise) break;
      mostNoise = Math.min((NOISE_JUMP * noise) / size, ALL_NOISE);

      // Where f dies away across a wide window, its few noisy samples may look quiet by chance.
      noiseAtCut ||= noise;
      const found = differentiate(coefficients, Math.max(noise, noiseAtCut), t, order);
      const clashes = (k: number): boolean => Math.abs(found[k].value - best[k].value) > found[k].error + best[k].error;
      if (found.some((_, k) => k > 0 && clashes(k))) break;
      best[0].error ||= found[0].error; // the noise in f itself, as the narrowest window shows it
      for (let k = 1; k <= order; k++) if (found[k].error < best[k].error) best[k] = found[k];
    }
  }
  return constant ? best.map((estimate, k) => (k === 0 ? estimate : { value: 0, error: 0 })) : best;
}
