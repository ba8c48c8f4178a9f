import { checkSequence } from "./sequence.js";

/**
 * The limit of an alternating series, by Euler's transformation: average neighbouring partial sums, and again, until
 * one is left. Give it the integrals up to successive zeros of the weight, as Longman did (1956).
 *
 * It has no error estimate, and gives a tidy number even where there is no limit.
 *
 * @example eulerAverage([1, 1 - 1 / 2, 1 - 1 / 2 + 1 / 3]) // 0.708; the series 1 − 1/2 + 1/3 − … sums to 0.693
 */
export function eulerAverage(sums: readonly number[]): number {
  checkSequence("sums", sums);
  let row = sums;
  while (row.length > 1) row = row.slice(1).map((sum, j) => row[j] / 2 + sum / 2);
  return row[0];
}
