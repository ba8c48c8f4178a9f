/**
 * Resonance: part of the integrand does not oscillate, as in sin x · sin x = ½ − ½ cos 2x. A window of length L then
 * misses c₁L^(−p) + c₂L^(−p−1) + …, since it only scales with L. On lengths that grow by a fixed factor those are
 * geometric sequences, which Wynn's ε algorithm removes.
 */
import { wynnEpsilon } from "../../classic/wynn.js";
import type { Complex } from "../../types.js";
import { Halt } from "../base/halt.js";
import { type Part, type Task, wanted } from "../base/task.js";
import type { HalfLine } from "./half-line.js";
import { wavesBeyond } from "./waves.js";

/** The most geometric sequences that are removed. More would only magnify round-off. */
const MOST_ORDER = 5;

/** A far wave's mean may stray by this share from the power law through those before it. @STRAYS */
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
 * The limit of the sums, by the order of ε that agrees best with itself. Wynn's algorithm also sums what diverges, and
 * passes over a stray term, so it is believed only while each lower order is itself closing in.
 */
export function extrapolate(sums: number[], roundOff: number): Part | undefined {
  let best: Part | undefined;
  for (let order = 0; order <= MOST_ORDER && 2 * order + 3 <= sums.length; order++) {
    const [oldest, older, value] = [2, 1, 0].map((back) =>
      wynnEpsilon(sums.slice(0, sums.length - back).slice(-2 * order - 1)),
    );
    const [before, change] = [Math.abs(older - oldest), Math.abs(value - older)];
    // Empirical. It covers all the changes still to come, if each is up to 0.9 of the one before.
    const error = 5 * (before + change);
    // Each order magnifies round-off about tenfold.
    const isNoise = change <= roundOff * 10 ** order;
    if (change > before && !isNoise) break;
    if ((order > 0 || isNoise) && !(best && best.error <= error)) best = { value, error };
  }
  return best;
}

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
