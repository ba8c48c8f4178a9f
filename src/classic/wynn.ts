import { checkSequence } from "./sequence.js";

/**
 * The limit of a slowly converging sequence, by Wynn's ε algorithm (1956). Give it the integrals up to successive
 * zeros of the weight. It fits them as a limit plus geometric sequences, so 2k + 1 sums remove k of those exactly.
 *
 * It has no error estimate, and gives a tidy number even where there is no limit.
 *
 * @example wynnEpsilon([1, 1 - 1 / 2, 1 - 1 / 2 + 1 / 3]) // 0.7; the series 1 − 1/2 + 1/3 − … sums to 0.693
 */
export function wynnEpsilon(sums: readonly number[]): number {
  checkSequence("sums", sums);
  // The table is built a column at a time. Column −1 is zeros, column 0 the sums, and the even ones are estimates.
  let before = sums.map(() => 0);
  let column = sums;
  let estimate = sums[sums.length - 1];
  for (let k = 0; column.length > 0; k++) {
    const last = column[column.length - 1];
    if (k % 2 === 0) {
      if (!Number.isFinite(last)) break;
      estimate = last;
      // Once a column has settled, the next would only divide by rounding errors.
      if (Math.abs(last - column[column.length - 2]) <= Number.EPSILON * Math.abs(last)) break;
    }
    // The rhombus rule: ε_(k+1)(j) = ε_(k−1)(j + 1) + 1 / (ε_k(j + 1) − ε_k(j)).
    const next = column.slice(1).map((entry, j) => before[j + 1] + 1 / (entry - column[j]));
    [before, column] = [[...column], next];
  }
  return estimate;
}
