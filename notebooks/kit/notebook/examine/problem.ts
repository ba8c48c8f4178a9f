/** The reader's integral, and the zeros at which it can be cut. */
import { integrate, type IntegrateOptions, LARGEST } from "../../../../src/quadrature/index.js";
import { cutPoint } from "../../../../src/tail/cut.js";
import type { Amplitude, Result, Weight } from "../../../../src/types.js";

export interface Problem {
  f: Amplitude & { derivatives?(x: number, order: number): number[] };
  weight: Weight;
  omega: number;
  from: number;
  points: readonly number[];
  relTol: number;
  absTol: number;
}

/** Further out, rounding moves a cut so far off its zero that the errors could not be measured. */
export const LAST_ZERO = 1e12;

export const cutAt = ({ weight, omega }: Problem, N: number): number => cutPoint(N, { weight, omega });
export const halfCycle = ({ omega }: Problem): number => Math.PI / Math.abs(omega);

/** The number of the first zero beyond the lower limit. The paper counts them from x = 0. */
export function firstZero(problem: Problem): number {
  const position = problem.from / halfCycle(problem) + (problem.weight === "cos" ? 0.5 : 0);
  // A lower limit typed as 2π is on that zero, whichever way it was rounded.
  return Math.max(1, Math.floor(position * (1 + 4 * Number.EPSILON)) + 1);
}

/** What keeps the formulas from having zeros to cut at, if anything does. */
export function whyNoCuts(problem: Problem): string | undefined {
  if (problem.omega === 0) return "With ω = 0 nothing oscillates, so there is no zero to cut at.";
  if (halfCycle(problem) > LARGEST)
    return "ω is so small that the zeros lie at the very end of the computer's numbers.";
  if (firstZero(problem) <= LAST_ZERO) return undefined;
  return "The lower limit lies over 1e12 half-cycles out, where rounding blurs the zeros. Shift x to start nearer to 0.";
}

/** The same integral in the variable |ω|x, if that shortens the way. Its tails have the same values. */
export function inRadians(problem: Problem): Problem {
  const { f, omega, from, points } = problem;
  const w = Math.max(1, Math.abs(omega));
  return { ...problem, f: (y) => f(y / w) / w, omega: omega / w, from: from * w, points: points.map((x) => x * w) };
}

/** The integral over part of its range. */
export function over(problem: Problem, from: number, to: number, goal: Partial<IntegrateOptions> = {}): Result {
  const { f, weight, omega } = problem;
  return integrate(f, { weight, omega, from, to, points: problem.points.filter((x) => x > from && x < to), ...goal });
}
