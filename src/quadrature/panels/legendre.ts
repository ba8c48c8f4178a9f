/** A polynomial as a Legendre series Σ c_k P_k(t) on [−1, 1]: from samples to coefficients, and back to values. */
import { DENSEST, legendre, type Rule, RULES } from "./rules.js";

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
 * Row k turns a rule's samples into the coefficient of P_k. The nodes are symmetric, so half a row is enough: even
 * rows act on f(t) + f(−t), and odd rows on f(t) − f(−t).
 */
function matrixOf({ nodes }: Rule): number[][] {
  const table = nodes.slice(0, nodes.length / 2).map((t) => legendre(t, nodes.length));
  const inverses = [0, 1].map((parity) => invert(table.map((p) => p.filter((_, k) => k % 2 === parity))));
  return nodes.map((_, k) => inverses[k % 2][k >> 1].map((entry) => entry / 2));
}

/** The matrices, by the number of nodes. */
const MATRICES: number[][][] = [];
for (const rule of RULES) MATRICES[rule.nodes.length] = matrixOf(rule);

/**
 * Much of the integrator's own time is spent in `coefficientsOf`, which is twice as quick if it works out four rows at
 * once from constant arrays. So row k of each matrix is also kept in ROWS_(k mod 4), from that matrix's place in STARTS.
 */
const [ROWS_0, ROWS_1, ROWS_2, ROWS_3] = [0, 1, 2, 3].map((rest) =>
  Float64Array.from(MATRICES.flatMap((matrix) => matrix.filter((_, k) => k % 4 === rest).flat())),
);
const STARTS = Int32Array.from(MATRICES, (_, n) =>
  MATRICES.slice(0, n).reduce((sum, { length }) => sum + length ** 2 / 8, 0),
);

/** Working space. */
const sums = new Float64Array(DENSEST.nodes.length / 2);
const differences = new Float64Array(DENSEST.nodes.length / 2);

/** The coefficients of the polynomial through the samples of the rule that has this many nodes. */
export function coefficientsOf(values: number[]): number[] {
  const n = values.length;
  const half = n >> 1;
  const middle = values[half]; // taken out first, so that a large constant leaves no round-off in the rest
  for (let j = 0; j < half; j++) {
    sums[j] = values[j] - middle + (values[n - 1 - j] - middle);
    differences[j] = values[j] - values[n - 1 - j];
  }
  const c = values.slice();
  for (let k = 0, i = STARTS[n]; k < n; k += 4) {
    // prettier-ignore
    let c0 = 0, c1 = 0, c2 = 0, c3 = 0;
    for (let j = 0; j < half; j++, i++) {
      c0 += ROWS_0[i] * sums[j];
      c1 += ROWS_1[i] * differences[j];
      c2 += ROWS_2[i] * sums[j];
      c3 += ROWS_3[i] * differences[j];
    }
    c[k] = c0;
    c[k + 1] = c1;
    c[k + 2] = c2;
    c[k + 3] = c3;
  }
  c[0] += middle;
  return c;
}

/** The same samples, with the one at an end replaced by what all the others predict for it. */
export function withoutEnd(values: number[], left: boolean): number[] {
  const n = values.length;
  const end = left ? 0 : n - 1;
  const others = values.slice();
  others[end] = values[left ? 1 : n - 2];
  // The prediction is the value that makes the last coefficient 0. The end's share in that opens the last row.
  others[end] -= ((left ? 1 : -1) * coefficientsOf(others)[n - 1]) / MATRICES[n][n - 1][0];
  return others;
}

/** The factors in Bonnet's recurrence for the Legendre polynomials. */
const GROWTH = Array.from(DENSEST.nodes, (_, k) => (2 * k + 1) / (k + 1));
const MEMORY = Array.from(DENSEST.nodes, (_, k) => (k + 1) / (k + 2));

/** Σ c_k P_k(t), by Clenshaw's algorithm. */
export function valueAt(c: number[], t: number): number {
  let next = 0;
  let sum = 0;
  for (let k = c.length - 1; k >= 0; k--) {
    const previous = c[k] - MEMORY[k] * next + GROWTH[k] * t * sum;
    next = sum;
    sum = previous;
  }
  return sum;
}
