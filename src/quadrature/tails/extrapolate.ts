/**
 * The limit of windowed sums under resonance. A window of length L misses c₁L^(−p) + c₂L^(−p−1) + …, since it only
 * scales with L. That is the form which Sidi's W transformation removes, at one more sum for each term. On lengths that
 * grow by a fixed factor the terms are also geometric sequences, which Wynn's ε algorithm removes whatever their
 * powers, at two sums for each.
 */
import { sidiW } from "../../classic/sidi.js";
import { wynnEpsilon } from "../../classic/wynn.js";
import type { Part } from "../base/task.js";

/** The most sums that one extrapolation uses. More would only magnify round-off. */
const MOST_SUMS = 11;

/** @param growth the ratio of each window's length to the one before */
export function extrapolate(sums: number[], growth: number, roundOff: number): Part | undefined {
  const lengths = (some: number[]): number[] => some.map((_, j) => growth ** j);
  const bySidi = bestOrder(sums, roundOff, 1, (some) => sidiW(some, lengths(some)));
  const byWynn = bestOrder(sums, roundOff, 2, wynnEpsilon);
  return bySidi && !(byWynn && byWynn.error < bySidi.error) ? bySidi : byWynn;
}

/**
 * Uses `step` more sums for each order, and gives the order that agrees best with itself. Both methods also sum what
 * diverges, and pass over a stray term, so an order is believed only while each lower one is itself closing in.
 */
function bestOrder(
  sums: number[],
  roundOff: number,
  step: number,
  limitOf: (sums: number[]) => number,
): Part | undefined {
  let best: Part | undefined;
  for (let order = 0, count = 1; count <= Math.min(MOST_SUMS, sums.length - 2); count = 3 + step * order++) {
    const [oldest, older, value] = [2, 1, 0].map((back) => limitOf(sums.slice(0, sums.length - back).slice(-count)));
    const [before, change] = [Math.abs(older - oldest), Math.abs(value - older)];
    // Empirical. It covers all the changes still to come, if each is up to 0.9 of the one before.
    const error = 5 * (before + change);
    // Each order magnifies round-off about tenfold.
    const isNoise = change <= roundOff * 10 ** order;
    if (!(change <= before || isNoise)) break;
    if ((order > 0 || isNoise) && !(best && best.error <= error)) best = { value, error };
  }
  return best;
}
