/** One function on one range: its store of samples, from which any frequency can be integrated to any goal. */
import { checkNumber, COUNT, describe, FINITE, NOT_NAN, NOT_NEGATIVE, type Rule } from "../arguments.js";
import type { Amplitude, Result, Weight } from "../types.js";
import { layOut, type Mesh } from "./mesh.js";
import { Sampler, ulp } from "./sampler.js";
import { Integration } from "./solve.js";

export interface Goal {
  relTol: number;
  absTol: number;
  maxEvaluations: number;
  /** An error in the integral that f's own inaccuracy is known to cause. Nothing smaller is aimed at. */
  knownError?: number;
  /** For a caller with a budget of its own: whether f may be called this many more times. */
  canAfford?: (calls: number) => boolean;
}

/** A result, with the parts that add up to it. */
export interface Details {
  result: Result;
  subintervals: { a: number; b: number; value: number; error: number }[];
  /** One for each infinite end. The subintervals stop at `cut`, and the method used f as far as `end`. */
  tails: { cut: number; end: number; value: number; error: number; method: string }[];
}

/** A polynomial on [a, b], as Legendre coefficients, and a bound on the area between it and f. */
export interface Polynomial {
  a: number;
  b: number;
  coefficients: number[];
  error: number;
}

/**
 * Polynomials that follow f, which must have a finite area, to within `absTol` of that area. Their exact transform is
 * then f's to within `area.error`, at every frequency.
 */
export function approximate(f: Amplitude, range: Range, goal: Goal): { area: Result; polynomials: Polynomial[] } {
  const integrator = new Integrator(f, range);
  const area = integrator.run("cos", 0, goal, true);
  const polynomials = (integrator.latest?.pieces ?? []).flatMap(({ a, b, fit, error }) =>
    fit ? [{ a, b, coefficients: fit.coefficients, error }] : [],
  );
  return { area, polynomials };
}

/** The largest finite limit, point or frequency. It leaves room for the arithmetic on them. */
export const LARGEST = 1e280;

interface Range {
  from?: number;
  to?: number;
  points?: readonly number[];
}

export function checkPlace(name: string, x: number, rule: Rule): void {
  checkNumber(name, x, rule);
  if (Number.isFinite(x) && Math.abs(x) > LARGEST) {
    throw new RangeError(`${name} must be at most ${LARGEST} in size, but got ${x}`);
  }
}

export function checkGoal(relTol: number, absTol: number, maxEvaluations: number): Goal {
  checkNumber("relTol", relTol, NOT_NEGATIVE);
  checkNumber("absTol", absTol, NOT_NEGATIVE);
  checkNumber("maxEvaluations", maxEvaluations, COUNT);
  if (relTol === 0 && absTol === 0) throw new RangeError("relTol and absTol cannot both be 0");
  return { relTol, absTol, maxEvaluations };
}

export class Integrator {
  /** The pieces and tails of the latest integral. */
  latest?: Integration;
  private readonly sampler: Sampler;
  private readonly mesh?: Mesh;
  private readonly reversed: boolean;

  constructor(f: Amplitude, { from = 0, to = Infinity, points = [] }: Range) {
    checkPlace("from", from, NOT_NAN);
    checkPlace("to", to, NOT_NAN);
    if (!Array.isArray(points)) throw new TypeError(`points must be an array of numbers, but got ${describe(points)}`);
    for (const x of points) checkPlace("each of points", x, FINITE);
    this.reversed = from > to;
    this.sampler = new Sampler(f, Math.min(from, to), Math.max(from, to));
    if (from !== to) this.mesh = layOut(this.sampler, points);
  }

  integrate(weight: Weight, omega: number, goal: Goal): Result {
    return this.run(weight, omega, goal, false);
  }

  integrateInDetail(weight: Weight, omega: number, goal: Goal): Details {
    const result = this.integrate(weight, omega, goal);
    const sign = this.reversed !== (weight === "sin" && omega < 0) ? -1 : 1;
    const { pieces = [], tails = [] } = this.latest ?? {};
    return {
      result,
      subintervals: pieces.map(({ a, b, value, error }) => ({ a, b, value: sign * value, error })),
      tails: tails.map(({ ray, reach, end, value, error, method }) => ({
        cut: ray.ladder.x(reach),
        end: ray.ladder.x(end),
        value: method ? sign * value : NaN,
        error,
        method: method ?? "none",
      })),
    };
  }

  run(weight: Weight, omega: number, goal: Goal, plain: boolean): Result {
    checkPlace("omega", omega, FINITE);
    const { mesh, sampler } = this;
    const sine = weight === "sin";
    this.latest = undefined;
    if (!mesh || (sine && omega === 0)) return { value: 0, error: 0, evaluations: 0, converged: true };
    if (sampler.to - sampler.from < Math.max(2 * ulp(sampler.from), 1 / LARGEST)) {
      const reason = "from and to are so close that f cannot be sampled between them. Shift or rescale x.";
      return { value: 0, error: Infinity, evaluations: 0, converged: false, reason, cause: "unresolved" };
    }
    const start = sampler.evaluations;
    sampler.budget = start + goal.maxEvaluations;
    sampler.canAfford = goal.canAfford;
    const job = new Integration(mesh, Math.abs(omega), sine, { ...goal, plain, noise: goal.knownError });
    const { value, error, converged, reason, cause } = job.run();
    this.latest = job;
    const signed = this.reversed !== (sine && omega < 0) ? 0 - value : value;
    const result: Result = { value: signed, error, evaluations: sampler.evaluations - start, converged };
    if (reason) Object.assign(result, { reason, cause });
    return result;
  }
}
