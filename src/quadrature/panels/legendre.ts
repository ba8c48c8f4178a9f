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
function matrixOf({ nodes }: Rule): Float64Array {
  const table = nodes.slice(0, nodes.length / 2).map((t) => legendre(t, nodes.length));
  const inverses = [0, 1].map((parity) => invert(table.map((p) => p.filter((_, k) => k % 2 === parity))));
  return Float64Array.from(nodes.flatMap((_, k) => inverses[k % 2][k >> 1].map((entry) => entry / 2)));
}

/** The matrices, by the number of nodes. */
const MATRICES: Float64Array[] = [];
for (const rule of RULES) MATRICES[rule.nodes.length] = matrixOf(rule);

/** Working space, since much of the integrator's own time is spent in `coefficientsOf`. */
const sums = new Float64Array(DENSEST.nodes.length / 2);
const differences = new Float64Array(DENSEST.nodes.length / 2);

/** The coefficients of the polynomial through the samples of the rule that has this many nodes. */
export function coefficientsOf(values: number[]): number[] {
  const n = values.length;
  const half = n >> 1;
  const matrix = MATRICES[n];
  const middle = values[half]; // taken out first, so that a large constant leaves no round-off in the rest
  for (let j = 0; j < half; j++) {
    sums[j] = values[j] - middle + (values[n - 1 - j] - middle);
    differences[j] = values[j] - values[n - 1 - j];
  }
  const c = values.slice();
  for (let k = 0; k < n; k += 2) {
    let even = 0;
    let odd = 0;
    for (let j = 0, i = k * half; j < half; j++, i++) {
      even += matrix[i] * sums[j];
      odd += matrix[i + half] * differences[j];
    }
    c[k] = even;
    c[k + 1] = odd;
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
  others[end] -= ((left ? 1 : -1) * coefficientsOf(others)[n - 1]) / MATRICES[n][(n - 1) * (n / 2)];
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
