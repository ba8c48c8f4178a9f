import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  COUNT,
  describe,
  FINITE,
  NOT_NAN,
  NOT_NEGATIVE,
} from "../arguments.js";
import type { Amplitude, Result, Weight } from "../types.js";
import { layOut } from "./mesh.js";
import { Sampler, ulp } from "./sampler.js";
import { Integration } from "./solve.js";

export interface TransformOptions {
  /** The lower limit; may be −Infinity. Default 0. */
  from?: number;
  /** The upper limit. Default Infinity. */
  to?: number;
  /** Places where f has a jump, a kink, a singularity or a narrow peak. f is never called exactly there. */
  points?: readonly number[];
  /** The error allowed, as a share of the value. Default 1e-10. */
  relTol?: number;
  /** The error allowed whatever the value; needed when the integral is 0 or nearly so. Default 0. */
  absTol?: number;
  /** The most calls of f that one integral may make. Default 100,000. */
  maxEvaluations?: number;
}

export interface IntegrateOptions extends TransformOptions {
  /** Whether f is multiplied by sin(omega·x) or cos(omega·x). For a plain integral, use "cos" with omega: 0. */
  weight: Weight;
  /** The frequency ω: any finite number. Default 1. */
  omega?: number;
}

export interface Transform {
  /** ∫ f(x) sin(omega·x) dx */
  sin(omega: number): Result;
  /** ∫ f(x) cos(omega·x) dx */
  cos(omega: number): Result;
}

const TRANSFORM_OPTIONS = ["from", "to", "points", "relTol", "absTol", "maxEvaluations"];
const INTEGRATE_OPTIONS = ["weight", "omega", ...TRANSFORM_OPTIONS];

/** The largest finite limit, point or frequency. Their products must not overflow. */
const LARGEST = 1e290;

function checkSize(name: string, x: number): void {
  if (Number.isFinite(x) && Math.abs(x) > LARGEST) {
    throw new RangeError(`${name} must be at most ${LARGEST} in size, but got ${x}`);
  }
}

/** Checks the arguments, and returns a function that integrates at any frequency from one store of samples. */
export function integrator(
  f: Amplitude,
  options: TransformOptions,
): (weight: Weight, omega: number, inspect?: (job: Integration) => void) => Result {
  const { from = 0, to = Infinity, points = [], relTol = 1e-10, absTol = 0, maxEvaluations = 100_000 } = options;
  checkFunction("f", f);
  for (const [name, x] of [["from", from] as const, ["to", to] as const]) {
    checkNumber(name, x, NOT_NAN);
    checkSize(name, x);
  }
  if (!Array.isArray(points)) throw new TypeError(`points must be an array of numbers, but got ${describe(points)}`);
  for (const x of points) {
    checkNumber("each of points", x, FINITE);
    checkSize("each of points", x);
  }
  checkNumber("relTol", relTol, NOT_NEGATIVE);
  checkNumber("absTol", absTol, NOT_NEGATIVE);
  checkNumber("maxEvaluations", maxEvaluations, COUNT);
  if (relTol === 0 && absTol === 0) throw new RangeError("relTol and absTol cannot both be 0");

  const [low, high] = from < to ? [from, to] : [to, from];
  const sampler = new Sampler(f, low, high);
  const mesh = from === to ? undefined : layOut(sampler, low, high, points);
  const goal = { relTol, absTol, maxEvaluations };

  return (weight, omega, inspect) => {
    checkNumber("omega", omega, FINITE);
    checkSize("omega", omega);
    const sine = weight === "sin";
    if (!mesh || (sine && omega === 0)) return { value: 0, error: 0, evaluations: 0, converged: true };
    if (high - low < 2 * ulp(low)) {
      const reason = `from and to are so close that f cannot be sampled between them. Change variable to x − ${low}.`;
      return { value: 0, error: Infinity, evaluations: 0, converged: false, reason };
    }
    const start = sampler.evaluations;
    sampler.budget = start + maxEvaluations;
    const job = new Integration(mesh, Math.abs(omega), sine, goal);
    const { value, error, converged, reason } = job.run();
    inspect?.(job);
    const signed = from > to !== (sine && omega < 0) ? 0 - value : value;
    const result: Result = { value: signed, error, evaluations: sampler.evaluations - start, converged };
    if (reason) result.reason = reason;
    return result;
  };
}

/**
 * The integral of f(x)·sin(omega·x) or f(x)·cos(omega·x), by default from 0 to ∞, to ten digits.
 * Pass only the amplitude f, without the sine. Check `converged`: when it is false, `reason` says why.
 *
 * @example integrate((x) => 1 / Math.sqrt(x), { weight: "sin" }).value // 1.2533141373, which is √(π/2)
 */
export function integrate(f: Amplitude, options: IntegrateOptions): Result {
  checkFunction("f", f);
  checkOptions(options === undefined ? {} : options, INTEGRATE_OPTIONS);
  checkChoice("weight", options?.weight, ["sin", "cos"]);
  const { weight, omega = 1 } = options;
  return integrator(f, options)(weight, omega);
}

/**
 * The sine and cosine transforms of f. All frequencies share the same samples, so a thousand of them cost little more
 * than one `integrate`. Each result counts only the new calls of f that it needed.
 *
 * @example transform((x) => Math.exp(-x)).cos(2).value // 0.2, which is 1/(1 + 2²)
 */
export function transform(f: Amplitude, options: TransformOptions = {}): Transform {
  checkOptions(options, TRANSFORM_OPTIONS);
  const at = integrator(f, options);
  return { sin: (omega) => at("sin", omega), cos: (omega) => at("cos", omega) };
}
