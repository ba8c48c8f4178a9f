/** The true error of each way of ending the integral, measured cut by cut. */
import { tailTerms } from "../../../../src/tail/series.js";
import type { Result } from "../../../../src/types.js";
import { cutAt, firstZero, halfCycle, inRadians, LAST_ZERO, over, type Problem, type Reference } from "./problem.js";

/** A method's place in this list is the number of terms of the series (8) that it adds. */
export const METHODS = ["truncated", "one point", "two terms"] as const;

export interface Sample {
  N: number;
  /** The tail less each method's estimate of it. The first is the tail itself. */
  errors: number[];
  /** How far these measurements may be off. */
  doubt: number;
}

export interface Survey {
  first: number;
  /** Every zero from the first, for as long as they were taken one by one. */
  near: Sample[];
  /** Zeros further out, ever more widely spaced. */
  far: Sample[];
  /** The whole integral, as the sum of all that was measured. */
  whole: Result;
  /** Measures one more cut, if it can and the work is not used up. */
  probe(N: number): Sample | undefined;
}

/** So many half-cycles are integrated one by one. A bump or a kink among them can hardly hide. */
export const NEAR = 500;
/** Each far cut is this many times further out than the last. */
const FAR_RATIO = 1.6;
/** The same for the quick look at f alone, which picks out more cuts to measure. */
const GLANCE_RATIO = 1.01;
/** The most calls of f that each kind of integral may make. `far` is for all far tails together: a second's work. */
const BUDGET = { head: 100_000, halfCycle: 4000, cheapTail: 2000, tail: 20_000, far: 1_500_000 };
/** An f that has fallen to this share of the tolerance is taken to be gone for good. */
export const DIED_AWAY = 1e-20;
/** Errors are measured to this share of the tolerance. */
const FINENESS = 1e-3;

/** f and its first two derivatives: exact where a formula supplies them, and otherwise from five values of f. */
function derivatives(problem: Problem, x: number): number[] {
  const { f, omega, from } = problem;
  const exact = f.derivatives?.(x, 2);
  if (exact?.every(Number.isFinite)) return exact;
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

function sample(problem: Problem, N: number, tail: number, doubt: number): Sample {
  // Rounding puts the cut this many radians off the zero, which changes the tail by its square.
  const slip = N * Math.PI * Number.EPSILON;
  const errors = estimates(problem, N).map((estimate) => tail - estimate);
  return { N, errors, doubt: doubt + Math.abs(tail) * (slip ** 2 + Number.EPSILON) };
}

/** Whole numbers from `first + start` up to `last`, whose distance from `first` grows by `ratio`. */
function spaced(first: number, start: number, last: number, ratio: number): number[] {
  const numbers = [];
  for (let k = start * ratio; first + k < last; k *= ratio) numbers.push(first + Math.round(k));
  return numbers;
}

/** For each of the two terms, the furthest cut at which it exceeds the tolerance. A narrow far hump shows up here. */
function suspects(problem: Problem, zeros: number[], allowed: number): number[] {
  const glances = zeros.map((N) => ({ N, sums: estimates(problem, N) })).reverse();
  return [1, 2].flatMap((i) => glances.find(({ sums }) => Math.abs(sums[i] - sums[i - 1]) > allowed)?.N ?? []);
}

/** Measures the errors, or returns the part of the integral that could not be computed. */
export function survey(problem: Problem, { result: reference, allowed }: Reference): Survey | Result {
  const first = firstZero(problem);
  const last = Math.min(LAST_ZERO + NEAR, Math.floor(Number.MAX_VALUE / 4 / halfCycle(problem)));
  const scale = Math.max(allowed, reference.error);
  /** Integrates to the given share of the tolerance, or to a coarser one if noise in f allows no better. */
  function measure(from: number, to: number, share: number, maxEvaluations: number, task = problem): Result {
    const fine = over(task, from, to, { relTol: 1e-12, absTol: scale * share, maxEvaluations });
    if (fine.converged || (to < Infinity && fine.error < Infinity)) return fine;
    const coarse = over(task, from, to, { absTol: to < Infinity ? scale : scale / 10, maxEvaluations });
    return { ...coarse, evaluations: fine.evaluations + coarse.evaluations };
  }
  const tailFrom = (N: number, task = problem, budget = BUDGET.tail): Result =>
    measure(cutAt(task, N), Infinity, FINENESS, budget, task);

  const parts = [measure(problem.from, cutAt(problem, first), FINENESS / NEAR, BUDGET.head)];
  if (!Number.isFinite(parts[0].value + parts[0].error)) return parts[0];
  let overflows = false;
  for (let N = first; N < first + NEAR && !overflows; N++) {
    const [start, end] = [cutAt(problem, N), cutAt(problem, N + 1)];
    const area = measure(start, end, FINENESS / NEAR, BUDGET.halfCycle);
    if (Number.isFinite(area.value + area.error)) parts.push(area);
    // A sound formula such as eˣ/(1 + e²ˣ) overflows, but only long after it has died away.
    else if (Math.abs(parts[parts.length - 1].value) <= scale * DIED_AWAY && !Number.isFinite(problem.f(end))) {
      overflows = true;
    } else return area;
  }

  const total = (key: "value" | "error" | "evaluations"): number => parts.reduce((sum, part) => sum + part[key], 0);
  const end = first + parts.length - 1;
  let rest: Pick<Result, "value" | "error"> & Partial<Result> = overflows
    ? { value: 0, error: 0 }
    : tailFrom(end, problem, BUDGET.head);
  const byDifference = { value: reference.value - total("value"), error: reference.error + total("error") };
  if (Number.isNaN(rest.value) && Math.abs(parts[parts.length - 1].value) > scale * FINENESS) return rest as Result;
  if (!overflows && !rest.converged) rest = byDifference;
  const whole = {
    value: total("value") + rest.value,
    error: total("error") + rest.error,
    evaluations: total("evaluations") + (rest.evaluations ?? 0),
    converged: true,
  };

  // Adding from the far end keeps a small tail's digits.
  const near: Sample[] = [];
  for (let i = parts.length - 1, tail = rest.value, doubt = rest.error; i >= 0; i--) {
    if (!overflows || i < parts.length - 1 || i === 0) near.unshift(sample(problem, first + i, tail, doubt));
    tail += parts[i].value;
    doubt += parts[i].error;
  }

  // integrate looks for bumps far along x, which is dear if f oscillates fast. In radians, it looks less far.
  const task = (rest.evaluations ?? Infinity) > BUDGET.cheapTail ? inRadians(problem) : problem;
  let spent = 0;
  let latest: Result | undefined;
  function probe(N: number): Sample | undefined {
    if (spent > BUDGET.far || N > last) return undefined;
    const tail = (latest = tailFrom(N, task));
    spent += tail.evaluations;
    const found = tail.converged ? sample(problem, N, tail.value, tail.error) : undefined;
    return found?.errors.every(Number.isFinite) ? found : undefined;
  }

  const far: Sample[] = [];
  if (!overflows) {
    const extra = suspects(problem, spaced(first, NEAR, last, GLANCE_RATIO), allowed);
    const named = problem.points.map((x) => firstZero({ ...problem, from: x })).filter((N) => N > end && N < last);
    for (const N of [...new Set([...spaced(first, NEAR, last, FAR_RATIO), ...extra, ...named])].sort((a, b) => a - b)) {
      const found = spent < BUDGET.far / 3 && probe(N);
      // A pole or a NaN where f still matters spoils the whole integral.
      const matters = Math.abs((far.at(-1) ?? near[near.length - 1]).errors[0]) > scale * FINENESS;
      if (!found && matters && latest && Number.isNaN(latest.value)) return latest;
      if (!found) break;
      far.push(found);
    }
  }
  return { first, near, far, whole, probe };
}
