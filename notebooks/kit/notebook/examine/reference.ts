/** The value that the paper's formulas are measured against. */
import type { Result } from "../../../../src/types.js";
import { over, type Problem } from "./problem.js";

export interface Reference {
  result: Result;
  /** The tolerance, as an absolute error. */
  allowed: number;
  /** The integral cannot be told from 0, so relTol was taken as a share of its largest part. */
  isZero: boolean;
  /** What kept the integral from full accuracy, unless it was only rounding. */
  trouble?: string;
}

/** A reference this many times finer than the tolerance is good enough to measure by. */
const SPARE = 30;
/** An error below this share of the integral's parts is put down to rounding. */
const ROUNDING = 1e-8;
/** An error above this share of the integral may mean that there is no integral. */
const EXCUSABLE = 1 / 20;
/** Needed for: cos(1.001x)/x against the sine, whose beat is a thousand cycles long. */
const LARGER_BUDGET = 500_000;
/** The rates ε of the damping e^(−εx), as shares of ω. */
const DAMPINGS = [1e-4, 1e-6, 1e-8];
/** The limit must be known to this share of itself, or of the first radian's area. For x², rounding swamps it. */
const ABEL_ACCURACY = 1e-3;

const radian = ({ omega }: Problem): number => 1 / (Math.abs(omega) || 1);

/** The most that the integral gathers on its way out, within a radian of the weight or a few hundred. */
function largestPart(problem: Problem): number {
  const parts = Array.from({ length: 21 }, (_, i) => problem.from + radian(problem) * 2 ** (i - 10))
    .filter(Number.isFinite)
    .map((to) => over(problem, problem.from, to, { relTol: 1e-3, maxEvaluations: 5000 }));
  return Math.max(0, ...parts.filter(({ converged }) => converged).map(({ value }) => Math.abs(value)));
}

/** `examine` has no option for the budget, so it takes integrate's advice to raise it, once. */
function finestValue(problem: Problem): Result {
  const relTol = Math.min(1e-10, Math.max(problem.relTol / 100, 1e-13));
  const result = over(problem, problem.from, Infinity, { relTol });
  if (result.cause !== "budget" || result.error <= ROUNDING * largestPart(problem)) return result;
  return over(problem, problem.from, Infinity, { relTol, maxEvaluations: LARGER_BUDGET });
}

/** The whole integral, to ten digits or more if they can be had, and otherwise as well as noise and rounding allow. */
export function findReference(problem: Problem): Reference {
  const { from, relTol, absTol } = problem;
  const finest = finestValue(problem);
  const isShort = !finest.converged && !Number.isNaN(finest.value);
  // No share of 0 can be met, so there the share is of the largest part.
  const floor = absTol || (isShort && Math.abs(finest.value) <= finest.error ? relTol * largestPart(problem) : 0);
  const enough = isShort ? over(problem, from, Infinity, { relTol: relTol / SPARE, absTol: floor / SPARE }) : finest;
  const { value, error } = enough.converged && enough.error < finest.error ? enough : finest;

  const isZero = Math.abs(value) <= error && Number.isFinite(error);
  const size = isZero ? largestPart(problem) : Math.abs(value);
  const isUsable =
    enough.converged ||
    (error < EXCUSABLE * size &&
      over(problem, from, Infinity, { absTol: 3 * error, maxEvaluations: LARGER_BUDGET }).converged);
  return {
    result: isUsable ? { value, error, evaluations: finest.evaluations, converged: true } : finest,
    allowed: isZero && absTol > 0 ? absTol : Math.max(absTol, relTol * size),
    isZero: isZero && absTol === 0,
    trouble: isShort && finest.error > ROUNDING * largestPart(problem) ? finest.reason : undefined,
  };
}

/**
 * The Abel limit: what the integral of f(x)·e^(−εx) tends to as ε → 0. It is undefined unless the values are seen to
 * settle. They do for an f that levels off or grows as a power, and not at a pole or in resonance.
 */
export function abelLimit(problem: Problem): { value: number; error: number } | undefined {
  const { f, from } = problem;
  const damped: Result[] = [];
  for (const share of DAMPINGS) {
    const fading = (x: number): number => Math.exp((share * (from - x)) / radian(problem));
    const result = over({ ...problem, f: (x) => fading(x) && fading(x) * f(x) }, from, Infinity);
    if (!result.converged && result.cause !== "round-off") return undefined;
    damped.push(result);
  }
  const [first, second] = [1, 2].map((i) => Math.abs(damped[i].value - damped[i - 1].value));
  const { value, error } = damped[2];
  const settles = second <= first / 10 + 2 * (damped[1].error + error);
  const size = Math.max(Math.abs(value), Math.abs(over(problem, from, from + radian(problem)).value));
  return settles && second + error < ABEL_ACCURACY * size ? { value, error: second + error } : undefined;
}
