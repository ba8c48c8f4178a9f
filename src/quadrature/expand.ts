/** From the samples at a rule's nodes to the Legendre coefficients of the polynomial through them. */
import { DENSEST, legendre, RULES } from "./rules.js";

/** The inverse of a matrix, by Gauss–Jordan elimination with pivoting. */
function invert(matrix: number[][]): number[][] {
  const n = matrix.length;
  const rows = matrix.map((row, i) => [...row, ...row.map((_, j) => (i === j ? 1 : 0))]);
  for (let k = 0; k < n; k++) {
    const best = rows.reduce((p, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[p][k]) ? i : p), k);
    const pivot = rows[best].map((x) => x / rows[best][k]);
    [rows[best], rows[k]] = [rows[k], pivot];
    for (let i = 0; i < n; i++) if (i !== k) rows[i] = rows[i].map((x, j) => x - rows[i][k] * pivot[j]);
  }
  return rows.map((row) => row.slice(n));
}

/**
 * Row k of a rule's matrix turns its samples into the coefficient of P_k. By symmetry half a row is enough.
 * The rows of all the rules are dealt out in turn to four tables. As constants of this file they are read far quicker
 * than as fields of a rule, and much of the integrator's own time is spent reading them.
 */
const dealt: number[][] = [[], [], [], []];

/** Where each rule's rows start in the tables, by its number of nodes. */
const STARTS = new Int32Array(DENSEST.nodes.length + 1);

for (const { nodes } of RULES) {
  const n = nodes.length;
  STARTS[n] = dealt[0].length;
  const table = nodes.slice(0, n / 2).map((t) => legendre(t, n));
  const inverses = [0, 1].map((parity) => invert(table.map((p) => p.filter((_, k) => k % 2 === parity))));
  for (let k = 0; k < n; k++) dealt[k % 4].push(...inverses[k % 2][k >> 1].map((entry) => entry / 2));
}

const [ROWS_0, ROWS_1, ROWS_2, ROWS_3] = dealt.map((rows) => Float64Array.from(rows));

/** Working space: the even and the odd part of the samples. */
const sums = new Float64Array(DENSEST.nodes.length / 2);
const differences = new Float64Array(DENSEST.nodes.length / 2);

/** The coefficients, from the samples of the rule that has this many nodes. */
export function expand(values: number[]): number[] {
  const n = values.length;
  const half = n >> 1;
  const middle = values[half]; // taken out first, so that a large constant leaves no round-off in the rest
  for (let j = 0; j < half; j++) {
    sums[j] = values[j] - middle + (values[n - 1 - j] - middle);
    differences[j] = values[j] - values[n - 1 - j];
  }
  const c = values.slice();
  for (let k = 0, i = STARTS[n]; k < n; k += 4) {
    let c0 = 0;
    let c1 = 0;
    let c2 = 0;
    let c3 = 0;
    for (let j = 0; j < half; j++, i++) {
      const sum = sums[j];
      const difference = differences[j];
      c0 += ROWS_0[i] * sum;
      c1 += ROWS_1[i] * difference;
      c2 += ROWS_2[i] * sum;
      c3 += ROWS_3[i] * difference;
    }
    c[k] = c0;
    c[k + 1] = c1;
    c[k + 2] = c2;
    c[k + 3] = c3;
  }
  c[0] += middle;
  return c;
}

/** The same samples, with one at an end replaced by what all the others predict for it. */
export function withoutEnd(values: number[], left: boolean): number[] {
  const n = values.length;
  const end = left ? 0 : n - 1;
  const others = values.slice();
  others[end] = values[left ? 1 : n - 2];
  // The prediction is the value that makes the last coefficient 0. The end's share in that opens the last row.
  others[end] -= ((left ? 1 : -1) * expand(others)[n - 1]) / ROWS_3[STARTS[n] + (n / 4 - 1) * (n / 2)];
  return others;
}
