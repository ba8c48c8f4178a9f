import { checkChoice, checkFunction, checkOptions } from "../arguments.js";
import type { Amplitude, Result, Weight } from "../types.js";
import { checkGoal, type Details, type Goal, Integrator } from "./integrator.js";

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

function goalOf({ relTol = 1e-10, absTol = 0, maxEvaluations = 100_000 }: TransformOptions): Goal {
  return checkGoal(relTol, absTol, maxEvaluations);
}

/** `integrate`, with the parts that add up to its result. */
export function integrateInDetail(f: Amplitude, options: IntegrateOptions): Details {
  checkFunction("f", f);
  checkOptions(options === undefined ? {} : options, INTEGRATE_OPTIONS);
  checkChoice("weight", options?.weight, ["sin", "cos"]);
  const { weight, omega = 1 } = options;
  const integrator = new Integrator(f, options);
  return integrator.integrateInDetail(weight, omega, goalOf(options));
}

/**
 * The integral of f(x)·sin(omega·x) or f(x)·cos(omega·x), by default from 0 to ∞, to ten digits.
 * Pass only the amplitude f, without the sine. Check `converged`: when it is false, `reason` says why.
 *
 * @example integrate((x) => 1 / Math.sqrt(x), { weight: "sin" }).value // 1.2533141373, which is √(π/2)
 */
export function integrate(f: Amplitude, options: IntegrateOptions): Result {
  return integrateInDetail(f, options).result;
}

/**
 * The sine and cosine transforms of f. All frequencies share the same samples, so a thousand of them cost little more
 * than the dearest would alone. Each result counts only the new calls of f that it needed.
 *
 * @example transform((x) => Math.exp(-x)).cos(2).value // 0.2, which is 1/(1 + 2²)
 */
export function transform(f: Amplitude, options: TransformOptions = {}): Transform {
  checkFunction("f", f);
  checkOptions(options, TRANSFORM_OPTIONS);
  const goal = goalOf(options);
  const integrator = new Integrator(f, options);
  return {
    sin: (omega) => integrator.integrate("sin", omega, goal),
    cos: (omega) => integrator.integrate("cos", omega, goal),
  };
}
