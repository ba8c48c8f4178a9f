/** The true error of each way of ending the integral, measured cut by cut. */
import type { Result } from "../../../../src/types.js";
import { estimates } from "./estimates.js";
import { cutAt, firstZero, halfCycle, inRadians, LAST_ZERO, over, type Problem } from "./problem.js";
import type { Reference } from "./reference.js";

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

type Measured = Pick<Result, "value" | "error">;

const NOTHING: Result = { value: 0, error: 0, evaluations: 0, converged: true };
const UNKNOWN: Result = { value: NaN, error: Infinity, evaluations: 0, converged: false };

const total = (parts: Measured[], key: keyof Measured): number => parts.reduce((sum, part) => sum + part[key], 0);

/** Integrates to a share of `scale`, the error that matters, or more coarsely if noise in f allows no better. */
function measure(problem: Problem, from: number, to: number, scale: number, maxEvaluations: number): Result {
  const share = to < Infinity ? FINENESS / NEAR : FINENESS;
  const fine = over(problem, from, to, { relTol: 1e-12, absTol: scale * share, maxEvaluations });
  if (fine.converged || (to < Infinity && fine.error < Infinity)) return fine;
  const coarse = over(problem, from, to, { absTol: to < Infinity ? scale : scale / 10, maxEvaluations });
  return { ...coarse, evaluations: fine.evaluations + coarse.evaluations };
}

/**
 * The integral up to the first zero, and then over each half-cycle for as long as they can be computed. `isSpent` says
 * that nothing is left beyond them, `overflows` that something is but f's formula cannot give it, and `failure` is a
 * part that spoils the whole integral.
 */
function halfCycles(
  problem: Problem,
  scale: number,
): { parts: Result[]; isSpent?: boolean; overflows?: boolean; failure?: Result } {
  const first = firstZero(problem);
  const parts = [measure(problem, problem.from, cutAt(problem, first), scale, BUDGET.head)];
  if (!Number.isFinite(parts[0].value + parts[0].error)) return { parts, failure: parts[0] };
  for (let N = first; N < first + NEAR; N++) {
    const end = cutAt(problem, N + 1);
    // The denominator of cosh(1.96x)/cosh(2x) overflows first, so f drops to 0, and only later turns into NaN.
    const matters = Math.abs(parts[parts.length - 1].value) > scale * DIED_AWAY;
    if (matters && problem.f(end) === 0 && Number.isNaN(problem.f(2 * end))) return { parts, overflows: true };
    const area = measure(problem, cutAt(problem, N), end, scale, BUDGET.halfCycle);
    // A chirp such as sin(x²) soon has more waves in a half-cycle than can be followed.
    if (area.cause === "budget" && !(area.error <= scale * FINENESS)) break;
    if (!Number.isFinite(area.value + area.error)) {
      // A sound formula such as eˣ/(1 + e²ˣ) overflows, but only long after it has died away.
      const isSpent = !matters && !Number.isFinite(problem.f(end));
      return isSpent ? { parts, isSpent } : { parts, failure: area };
    }
    parts.push(area);
  }
  return { parts };
}

/** The tail at each of the zeros between the parts. Adding from the far end keeps a small tail's digits. */
function nearSamples(problem: Problem, parts: Measured[], rest: Measured): Sample[] {
  const near: Sample[] = [];
  for (let i = parts.length - 1, tail = rest.value, doubt = rest.error; i >= 0; i--) {
    near.unshift(sample(problem, firstZero(problem) + i, tail, doubt));
    tail += parts[i].value;
    doubt += parts[i].error;
  }
  return near;
}

/** The zeros beyond `end` at which to measure: ever more widely spaced, and wherever something may lie. */
function farZeros(problem: Problem, end: number, last: number, allowed: number): number[] {
  const first = firstZero(problem);
  const start = Math.max(1, end - first);
  const extra = suspects(problem, spaced(first, Math.max(NEAR, start), last, GLANCE_RATIO), allowed);
  const named = problem.points.map((x) => firstZero({ ...problem, from: x })).filter((N) => N > end && N < last);
  return [...new Set([...spaced(first, start, last, FAR_RATIO), ...extra, ...named])].sort((a, b) => a - b);
}

/** Measures the errors, or returns the part of the integral that could not be computed. */
export function survey(problem: Problem, { result: reference, allowed }: Reference): Survey | Result {
  const first = firstZero(problem);
  const last = Math.min(LAST_ZERO + NEAR, Math.floor(Number.MAX_VALUE / 4 / halfCycle(problem)));
  const scale = Math.max(allowed, reference.error);
  /** A pole or a NaN spoils the whole integral, if it lies where f still matters. */
  const spoils = ({ value, cause }: Result, size: number): boolean =>
    Number.isNaN(value) && (cause === "diverges" || cause === "not finite") && Math.abs(size) > scale * FINENESS;

  const { parts, isSpent, overflows, failure } = halfCycles(problem, scale);
  if (failure) return failure;
  const end = first + parts.length - 1;
  const beyond = isSpent
    ? NOTHING
    : overflows
      ? UNKNOWN
      : measure(problem, cutAt(problem, end), Infinity, scale, BUDGET.head);
  if (spoils(beyond, parts[parts.length - 1].value)) return beyond;
  const rest = beyond.converged
    ? beyond
    : { value: reference.value - total(parts, "value"), error: reference.error + total(parts, "error") };
  const whole = { ...reference, value: total([...parts, rest], "value"), error: total([...parts, rest], "error") };
  const near = nearSamples(problem, parts, rest);
  if ((isSpent || overflows) && near.length > 1) near.pop(); // f's derivatives overflow at the last zero

  // integrate looks for bumps far along x, which is dear if f oscillates fast. In radians, it looks less far.
  const task = isSpent || beyond.evaluations > BUDGET.cheapTail ? inRadians(problem) : problem;
  let spent = 0;
  function tailFrom(N: number): { tail: Result; found?: Sample } {
    const tail = measure(task, cutAt(task, N), Infinity, scale, BUDGET.tail);
    spent += tail.evaluations;
    const found = tail.converged ? sample(problem, N, tail.value, tail.error) : undefined;
    return { tail, found: found?.errors.every(Number.isFinite) ? found : undefined };
  }

  const far: Sample[] = [];
  for (const N of isSpent || overflows ? [] : farZeros(problem, end, last, allowed)) {
    if (spent > BUDGET.far / 3) break;
    const { tail, found } = tailFrom(N);
    if (spoils(tail, (far.at(-1) ?? near[near.length - 1]).errors[0])) return tail;
    if (!found) break;
    far.push(found);
  }
  return { first, near, far, whole, probe: (N) => (spent > BUDGET.far || N > last ? undefined : tailFrom(N).found) };
}
