/** The reader's integral, and the value that the paper's formulas are measured against. */
import { integrate, type IntegrateOptions } from "../../../../src/quadrature/index.js";
import { LARGEST } from "../../../../src/quadrature/index.js";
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

export interface Reference {
  result: Result;
  /** The tolerance, as an absolute error. */
  allowed: number;
  /** The integral cannot be told from 0, so relTol was taken as a share of its largest part. */
  isZero: boolean;
  /** What kept the integral from full accuracy, unless it was only rounding. */
  trouble?: string;
}

/** Further out, rounding moves a cut so far off its zero that the errors could not be measured. */
export const LAST_ZERO = 1e12;

/** A reference this many times finer than the tolerance is good enough to measure by. */
const SPARE = 30;

/** An error below this share of the integral's parts is put down to rounding. */
const ROUNDING = 1e-8;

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

/** The most that the integral gathers on its way out, within a radian of the weight or a few hundred. */
function largestPart(problem: Problem): number {
  const radian = 1 / (Math.abs(problem.omega) || 1);
  const parts = Array.from({ length: 21 }, (_, i) => problem.from + radian * 2 ** (i - 10))
    .filter(Number.isFinite)
    .map((to) => over(problem, problem.from, to, { relTol: 1e-3, maxEvaluations: 5000 }));
  return Math.max(0, ...parts.filter(({ converged }) => converged).map(({ value }) => Math.abs(value)));
}

/** The whole integral, to ten digits or more if they can be had, and otherwise as well as noise and rounding allow. */
export function findReference(problem: Problem): Reference {
  const { from, relTol, absTol } = problem;
  let result = over(problem, from, Infinity, { relTol: Math.min(1e-10, Math.max(relTol / 100, 1e-13)) });
  const trouble = !result.converged && result.error > ROUNDING * largestPart(problem) ? result.reason : undefined;
  if (!result.converged && !Number.isNaN(result.value)) {
    const enough = over(problem, from, Infinity, { relTol: relTol / SPARE, absTol: absTol / SPARE });
    if (enough.converged && !(result.error < enough.error)) result = enough;
    else if (enough.converged) result = { ...result, converged: true, reason: undefined };
  }
  const isZero = Math.abs(result.value) <= result.error && Number.isFinite(result.error);
  const size = isZero ? largestPart(problem) : Math.abs(result.value);
  // A larger error than this may mean that there is no integral, so it is not excused.
  const excusable = !result.converged && result.error < size / 20;
  if (excusable && over(problem, from, Infinity, { absTol: 3 * result.error }).converged) {
    result = { ...result, converged: true, reason: undefined };
  }
  const allowed = isZero && absTol > 0 ? absTol : Math.max(absTol, relTol * size);
  return { result, allowed, isZero: isZero && absTol === 0, trouble };
}
