import { checkSequence } from "./sequence.js";

/**
 * The limit of an oscillatory integral, by Sidi's W transformation in its modified form (1988). `sums[j]` is the
 * integral up to `cuts[j]`, and the cuts are successive zeros of the weight.
 *
 * It supposes that the tail beyond a cut x is the next half-cycle's integral times a polynomial in 1/x, and solves for
 * the limit. That suits an f that falls like a power or an exponential, and fails for one that oscillates itself.
 * It has no error estimate, and gives a tidy number even where there is no limit.
 *
 * @example
 * const cuts = [1, 2, 3, 4, 5, 6].map((n) => cutPoint(n));
 * sidiW(cuts.map((to) => integrate((x) => 1 / x, { weight: "sin", to }).value), cuts) // π/2, to five digits
 */
export function sidiW(sums: readonly number[], cuts: readonly number[]): number {
  checkSequence("sums", sums);
  checkSequence("cuts", cuts);
  if (cuts.length !== sums.length) {
    throw new RangeError(`cuts must hold one point for each of the ${sums.length} sums, but holds ${cuts.length}`);
  }
  if (!cuts.every((x, j) => (j === 0 ? x !== 0 : x / cuts[j - 1] > 1))) {
    throw new RangeError("cuts must lie on one side of 0 and move away from it. The order is sidiW(sums, cuts)");
  }

  // Each row is one equation, (limit − sum) / step = polynomial(1/x). A step lost in rounding gives none.
  const rows = sums
    .slice(0, -1)
    .map((sum, j) => ({ sum, step: sums[j + 1] - sum, t: 1 / cuts[j] }))
    .filter(({ sum, step }) => Math.abs(step) > Number.EPSILON * Math.abs(sum));
  const last = sums[sums.length - 1];
  if (rows.length < 2 || Math.abs(last - sums[sums.length - 2]) <= Number.EPSILON * Math.abs(last)) return last;

  // The W algorithm: divided differences in 1/x wipe out the polynomial, which leaves limit · N = M.
  let M = rows.map(({ sum, step }) => sum / step);
  let N = rows.map(({ step }) => 1 / step);
  for (let k = 1; k < rows.length; k++) {
    const scale = Math.max(...N.map(Math.abs)); // cancels in M / N, and keeps both from overflowing
    const difference = (column: number[]): number[] =>
      column.slice(1).map((entry, j) => (entry - column[j]) / scale / (rows[j + k].t - rows[j].t));
    [M, N] = [difference(M), difference(N)];
  }
  return M[0] / N[0];
}
