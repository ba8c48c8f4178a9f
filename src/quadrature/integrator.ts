/** One function on one range: its store of samples, from which any frequency can be integrated to any goal. */
import { checkNumber, COUNT, describe, FINITE, NOT_NAN, NOT_NEGATIVE, type Rule } from "../arguments.js";
import type { Amplitude, Result, Weight } from "../types.js";
import { ulp } from "./base/floats.js";
import { Sampler } from "./base/sampler.js";
import { type Integration, run, type Tolerances } from "./loop.js";
import { layOut, type Mesh } from "./mesh/layout.js";
import { HalfLine } from "./tails/half-line.js";
import { verdict } from "./verdict.js";

/** The largest finite limit, point or frequency. It leaves room for the arithmetic on them. */
export const LARGEST = 1e280;

interface Range {
  from?: number;
  to?: number;
  points?: readonly number[];
}

export interface Goal extends Tolerances {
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
  /** One for each infinite end. The subintervals stop at x = `cut`, and the method used f as far as x = `end`. */
  tails: { cut: number; end: number; value: number; error: number; method: string }[];
}

/** A polynomial on [a, b], as Legendre coefficients, and a bound on the area between it and f. */
export interface Polynomial {
  a: number;
  b: number;
  coefficients: number[];
  error: number;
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
  /** The loop works from left to right, and with ω ≥ 0. */
  private readonly reversed: boolean;
  private readonly f: Sampler;
  private readonly mesh?: Mesh;
  private readonly halfLines: HalfLine[] = [];

  constructor(f: Amplitude, { from = 0, to = Infinity, points = [] }: Range) {
    checkPlace("from", from, NOT_NAN);
    checkPlace("to", to, NOT_NAN);
    if (!Array.isArray(points)) throw new TypeError(`points must be an array of numbers, but got ${describe(points)}`);
    for (const x of points) checkPlace("each of points", x, FINITE);
    this.reversed = from > to;
    this.f = new Sampler(f, Math.min(from, to), Math.max(from, to));
    if (from === to) return;
    const mesh = (this.mesh = layOut(this.f, points));
    this.halfLines = mesh.halfLines.map((grading) => new HalfLine(mesh, grading));
  }

  integrate(weight: Weight, omega: number, goal: Goal): Result {
    return this.solve(weight, omega, goal, false).result;
  }

  integrateInDetail(weight: Weight, omega: number, goal: Goal): Details {
    const { result, state, sign } = this.solve(weight, omega, goal, false);
    const { subintervals = [], tails = [] } = state ?? {};
    return {
      result,
      subintervals: subintervals.map(({ a, b, value, error }) => ({ a, b, value: sign * value, error })),
      tails: tails.map(
        ({ halfLine: { grading }, cut, estimate: { value, error, method = "none", endLevel = cut } }) => ({
          cut: grading.x(cut),
          end: grading.x(endLevel),
          value: method === "none" ? NaN : sign * value,
          error,
          method: method === "window" ? "fade" : method, // `dissect` has promised its users this word
        }),
      ),
    };
  }

  /**
   * Polynomials that follow f, which must have a finite area, to within `absTol` of that area. Their exact transform is
   * then f's to within `area.error`, at every frequency.
   */
  approximate(goal: Goal): { area: Result; polynomials: Polynomial[] } {
    const { result, state } = this.solve("cos", 0, goal, true);
    const polynomials = (state?.subintervals ?? []).flatMap(({ a, b, fit, error }) =>
      fit ? [{ a, b, coefficients: fit.coefficients, error }] : [],
    );
    return { area: result, polynomials };
  }

  private solve(
    weight: Weight,
    omega: number,
    goal: Goal,
    polynomialsOnly: boolean,
  ): { result: Result; state?: Integration; sign: number } {
    checkPlace("omega", omega, FINITE);
    const { mesh, f } = this;
    const sine = weight === "sin";
    const sign = this.reversed !== (sine && omega < 0) ? -1 : 1;
    if (!mesh || (sine && omega === 0))
      return { result: { value: 0, error: 0, evaluations: 0, converged: true }, sign };
    if (f.to - f.from < Math.max(2 * ulp(f.from), 1 / LARGEST)) {
      const reason = "from and to are so close that f cannot be sampled between them. Shift or rescale x.";
      return {
        result: { value: 0, error: Infinity, evaluations: 0, converged: false, reason, cause: "unresolved" },
        sign,
      };
    }
    const before = f.evaluations;
    f.allow(goal.maxEvaluations, goal.canAfford);
    const { knownError = 0 } = goal;
    const task = {
      omega: Math.abs(omega),
      sine,
      polynomialsOnly,
      knownError,
      window: undefined,
      tolerance: 0,
      negligible: 0,
    };
    const state = run(task, goal, mesh, this.halfLines);
    const { value, error, converged, reason, cause } = verdict(state);
    const result = { value: sign * value + 0, error, evaluations: f.evaluations - before, converged };
    return { result: converged ? result : { ...result, reason, cause }, state, sign };
  }
}

/** `Integrator.approximate`, on samples of its own. */
export function approximate(f: Amplitude, range: Range, goal: Goal): { area: Result; polynomials: Polynomial[] } {
  return new Integrator(f, range).approximate(goal);
}
