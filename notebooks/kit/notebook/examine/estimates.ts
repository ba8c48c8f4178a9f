/** What truncation, one point and two terms each take the tail to be. */
import { tailTerms } from "../../../../src/tail/series.js";
import { cutAt, type Problem } from "./problem.js";

/** A method's place in this list is the number of terms of the series (8) that it adds. */
export const METHODS = ["truncated", "one point", "two terms"] as const;

/** f and its first two derivatives at x, if a formula supplies them and they are finite. */
export function exactDerivatives({ f }: Problem, x: number): number[] | undefined {
  const exact = f.derivatives?.(x, 2);
  return exact?.every(Number.isFinite) ? exact : undefined;
}

/** f and its first two derivatives: exact where a formula supplies them, and otherwise from five values of f. */
function derivatives(problem: Problem, x: number): number[] {
  const { f, omega, from } = problem;
  const exact = exactDerivatives(problem, x);
  if (exact) return exact;
  // A quarter of a radian: the differences' own error is then far below the third term, and noise grows only 85-fold.
  const h = Math.min(0.25 / Math.abs(omega), (x - from) / 4);
  const [a, b, c, d, e] = [-2, -1, 0, 1, 2].map((k) => f(x + k * h));
  return [c, (8 * (d - b) - (e - a)) / 12 / h, (16 * (b - c + (d - c)) - (a - c + (e - c))) / 12 / h / h];
}

/** What each method takes the tail to be. NaN where it has no answer. */
export function estimates(problem: Problem, N: number): number[] {
  const { weight, omega } = problem;
  const known = derivatives(problem, cutAt(problem, N));
  const f = Object.assign(() => known[0], { derivatives: (_: number, order: number) => known.slice(0, order + 1) });
  return METHODS.map((_, count) => {
    try {
      return tailTerms(f, N, count, { weight, omega }).reduce((sum, term) => sum + term, 0);
    } catch {
      return NaN; // f or f″ is not finite at this cut
    }
  });
}
