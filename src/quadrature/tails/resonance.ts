/**
 * Resonance: part of the integrand does not oscillate, as in sin x · sin x = ½ − ½ cos 2x. The windows measure that
 * part, and `extrapolate.ts` adds up the rest of it. This file checks, at far places, that the resonance lasts.
 */
import type { Complex } from "../../types.js";
import { Halt } from "../base/halt.js";
import { type Task, wanted } from "../base/task.js";
import type { HalfLine } from "./half-line.js";
import { wavesBeyond } from "./waves.js";

/**
 * A far wave's mean may stray by this share from the power law through those before it.
 * Needed for: the error of cos(1.0000001x)/(1 + x²) against cos x.
 */
const STRAYS = 0.2;

/** A resonance diverges if distance × mean falls by less than this share over the far waves. Rounding can do as much. */
const LEAST_FALL = 2e-5;

/** The part that does not oscillate, as the windows have measured it: distance × mean is g, and falls as distance^(−rate). */
export interface Drift {
  distance: number;
  g: Complex;
  rate: number;
}

const size = ({ re, im }: Complex): number => Math.hypot(re, im);

/**
 * How much of the tail lies beyond the last place where the resonance is seen to last. Two frequencies that differ by
 * 10⁻⁷ look the same out to x = 10⁶, and the integral changes by all that lies further. Halts if it lasts and diverges.
 */
export function unconfirmedTail(task: Task, halfLine: HalfLine, level: number, drift: Drift): number {
  const beyond = ({ g, rate }: Drift): number => (rate > 0 ? (3 * size(g)) / rate : Infinity);
  const confirmed: Drift[] = [];
  let last = drift;
  for (const { distance, mean, meanError, tooFast } of wavesBeyond(halfLine, level, task.omega)) {
    if (tooFast) break;
    const fall = (distance / last.distance) ** -last.rate;
    const expected = { re: last.g.re * fall, im: last.g.im * fall };
    const g = { re: mean.re * distance, im: mean.im * distance };
    const noise = 3 * meanError * distance;
    if (!(Math.hypot(g.re - expected.re, g.im - expected.im) <= STRAYS * size(expected) + noise)) return beyond(last);
    const isMeasured = size(g) > 10 * noise;
    const rate = isMeasured ? Math.log(size(last.g) / size(g)) / Math.log(distance / last.distance) : last.rate;
    last = { distance, g: isMeasured ? g : expected, rate };
    if (isMeasured) confirmed.push(last);
    if (beyond(last) <= task.tolerance / 100) return beyond(last);
  }
  if (last === drift) return beyond(drift);
  const earlier = confirmed[confirmed.length - 4];
  const lastsForEver = earlier && size(last.g) >= (1 - LEAST_FALL) * size(earlier.g);
  if (lastsForEver && Math.abs(wanted(task, last.g)) > size(last.g) / 100) {
    throw new Halt({ kind: "resonance", x: halfLine.grading.direction * last.distance });
  }
  return 0;
}
