import { checkFunction, checkNumber, checkOptions, describe, evaluate, FINITE, NOT_NEGATIVE } from "../arguments.js";
import { approximate, checkPlace, Integrator } from "../quadrature/index.js";
import type { Amplitude, Result } from "../types.js";
import { spectrum } from "./spectrum.js";

/**
 * φ(t), the mean of e^(itX), as its real and imaginary parts.
 * `error` bounds the absolute error of a computed value: leave it out for a closed form, and give Infinity if unknown.
 */
export type CharacteristicFunction = (t: number) => { re: number; im: number; error?: number };

export interface DensityOptions {
  /** Where the density starts; may be −Infinity. Default 0. */
  from?: number;
  /** Where it ends. Default Infinity. */
  to?: number;
  /** Places where it has a jump, a kink, a singularity or a narrow peak. */
  points?: readonly number[];
}

/** The error aimed at in each part of φ. A compound sum multiplies it by its rate, and 1,000 must leave ten digits. */
const AIM = 2e-14;

/** One set of panels for every t is sought with this many samples. */
const PLAIN_BUDGET = 30_000;

/** A total probability further than this from 1 is a mistake, not a rounded constant. */
const MASS_TOLERANCE = 1e-6;

/** Where the laws made here start, so that `distribution` need not be told. */
const starts = new WeakMap<CharacteristicFunction, number>();

export function startOf(cf: CharacteristicFunction): number {
  return starts.get(cf) ?? -Infinity;
}

function startingAt(x: number, cf: CharacteristicFunction): CharacteristicFunction {
  starts.set(cf, x);
  return cf;
}

type Value = Required<ReturnType<CharacteristicFunction>>;

/** Calls a characteristic function, and refuses an answer of the wrong shape. */
export function valueOf(cf: CharacteristicFunction, t: number, name: string): Value {
  const answer: Partial<ReturnType<CharacteristicFunction>> | undefined = cf(t);
  const { re, im, error = 0 } = answer ?? {};
  if (typeof re !== "number" || typeof im !== "number") {
    throw new TypeError(`${name} must return { re, im }, two numbers, but ${name}(${t}) returned ${describe(answer)}`);
  }
  if (typeof error !== "number" || error < 0) {
    throw new TypeError(`The error of ${name}(${t}) must be a number, 0 or more, but is ${describe(error)}`);
  }
  return { re, im, error: Number.isNaN(error) ? Infinity : error };
}

export function checkCharacteristic(name: string, cf: CharacteristicFunction): void {
  checkFunction(name, cf);
  const { re, im, error } = valueOf(cf, 0, name);
  if (Math.hypot(re - 1, im) <= 4 * Number.EPSILON + Math.min(error, 0.01)) return;
  const advice = Number.isNaN(re + im) ? " If its formula is 0/0 there, return { re: 1, im: 0 } for t = 0." : "";
  throw new RangeError(
    `${name} is not a characteristic function: φ(0) must be 1, but ${name}(0) is { re: ${re}, im: ${im} }.${advice}`,
  );
}

/**
 * A density's total, and its transform at any t > 0, on the machinery of `transform`. Since a density has a finite
 * area, one set of panels is usually right for every t. Where none is, each t refines the panels for itself.
 */
function fourier(density: Amplitude, options: DensityOptions): { mass: Result; at: (t: number) => Value } {
  const { area: plain, polynomials } = approximate(density, options, {
    relTol: 0,
    absTol: AIM,
    maxEvaluations: PLAIN_BUDGET,
  });
  const fitted = polynomials.reduce((sum, { error }) => sum + error, 0);
  // Round-off in the panels is there either way. What counts is the area that they leave out.
  if (plain.error - fitted <= Math.max(10 * AIM, fitted)) {
    const sum = spectrum(polynomials);
    const at = (t: number): Value => {
      const { re, im } = sum(t);
      return { re, im, error: plain.error };
    };
    return { mass: plain, at };
  }
  const integrator = new Integrator(density, options);
  const goal = { relTol: 0, absTol: AIM, maxEvaluations: 100_000 };
  const at = (t: number): Value => {
    const [re, im] = [integrator.integrate("cos", t, goal), integrator.integrate("sin", t, goal)];
    return { re: re.value, im: im.value, error: Math.hypot(re.error, im.error) };
  };
  return { mass: integrator.integrate("cos", 0, goal), at };
}

/**
 * The characteristic function φ(t) = ∫ density(x) e^(itx) dx. Every t shares the same samples of the density.
 *
 * @example characteristicFunction((x) => Math.exp(-x))(1) // { re: 0.5, im: 0.5 }, which is 1/(1 − i)
 */
export function characteristicFunction(
  density: (x: number) => number,
  options: DensityOptions = {},
): CharacteristicFunction {
  checkFunction("density", density);
  checkOptions(options, ["from", "to", "points"]);
  let peak = 0;
  function checked(x: number): number {
    const y = evaluate(density, x, "density");
    if (y > peak && y < Infinity) peak = y;
    // A formula may dip just below 0 through round-off.
    if (y < -1e-9 * Math.max(peak, 1e-3) && y > -Infinity) {
      throw new RangeError(`density must not be negative, but density(${x}) is ${y}`);
    }
    return y;
  }
  const { mass, at } = fourier(checked, options);
  if (!(mass.error <= MASS_TOLERANCE)) {
    throw new RangeError(`density must integrate to 1, but its integral could not be found. ${mass.reason}`);
  }
  if (Math.abs(mass.value - 1) > MASS_TOLERANCE) {
    throw new RangeError(
      `density must integrate to 1, but from ${options.from ?? 0} to ${options.to ?? Infinity} it integrates to ` +
        `${mass.value}. Check its constant factor and its range, and name any narrow peak in points.`,
    );
  }

  return startingAt(Math.min(options.from ?? 0, options.to ?? Infinity), (t) => {
    checkPlace("t", t, FINITE);
    if (t === 0) return { re: 1, im: 0, error: 0 };
    const { re, im, error } = at(Math.abs(t));
    // Whatever the total lacks may be probability that the samples missed.
    return { re: re / mass.value, im: (Math.sign(t) * im) / mass.value, error: error + 2 * Math.abs(mass.value - 1) };
  });
}

/**
 * The characteristic function of a sum of independent losses, exp(rate·(φ(t) − 1)), when their number is Poisson.
 *
 * @param rate the mean number of losses
 * @param severity φ, the characteristic function of one loss
 */
export function compoundPoisson(rate: number, severity: CharacteristicFunction): CharacteristicFunction {
  checkNumber("rate", rate, NOT_NEGATIVE);
  checkCharacteristic("severity", severity);
  return startingAt(startOf(severity) >= 0 ? 0 : -Infinity, (t) => {
    checkNumber("t", t, FINITE);
    if (t === 0 || rate === 0) return { re: 1, im: 0, error: 0 };
    const { re, im, error } = valueOf(severity, t, "severity");
    const size = Math.exp(rate * (re - 1));
    const slip = rate * (error + Number.EPSILON);
    return {
      re: size * Math.cos(rate * im),
      im: size * Math.sin(rate * im),
      error: slip < 1 ? size * Math.expm1(slip) : Math.exp(rate * (re - 1) + slip),
    };
  });
}
