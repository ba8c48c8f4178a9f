/** From a density to its characteristic function, which is its Fourier transform. */
import { checkFunction, checkOptions, evaluate, FINITE } from "../arguments.js";
import { approximate, checkPlace, Integrator } from "../quadrature/index.js";
import type { Amplitude, Result } from "../types.js";
import { spectrum } from "./spectrum.js";
import type { CharacteristicFunction, Located, Phi } from "./types.js";

export interface DensityOptions {
  /** Where the density starts; may be −Infinity. Default 0. */
  from?: number;
  /** Where it ends. Default Infinity. */
  to?: number;
  /** Places where it has a jump, a kink, a singularity or a narrow peak. */
  points?: readonly number[];
}

/** The error aimed at in φ. A compound sum multiplies it by its rate. Needed for: a Poisson(1000) sum of losses. */
const AIM = 2e-14;

/** Each integral of the density may call it this often, as `integrate` may by default. */
const BUDGET = 100_000;

/** Polynomials that leave out no more area than this stand for the density. Needed for: a power law's far tail. */
const LEFT_OUT = 10 * AIM;

/** A total probability further than this from 1 is a mistake. Needed for: 1/√(2π) typed as 0.3989423. */
const MASS_TOLERANCE = 1e-6;

/** A dip below 0 by this share of the peak, or of 1e-3, is round-off. Needed for: a difference of two exponentials. */
const ROUNDED_DIP = 1e-9;

/** The density, refusing any value that is plainly negative. */
function neverNegative(density: Amplitude): Amplitude {
  let peak = 1e-3;
  return (x) => {
    const y = evaluate(density, x, "density");
    if (y > peak && y < Infinity) peak = y;
    if (y < -ROUNDED_DIP * peak && y > -Infinity) {
      throw new RangeError(`density must not be negative, but density(${x}) is ${y}`);
    }
    return y;
  };
}

/**
 * A density's total, and its transform at any t > 0. Since a density has a finite area, one piecewise polynomial is
 * usually right for every t, and is transformed exactly (Filon's method). Where none is, each t is integrated anew.
 */
function fourier(density: Amplitude, options: DensityOptions): { mass: Result; at: Phi } {
  const goal = { relTol: 0, absTol: AIM, maxEvaluations: BUDGET };
  const { area, polynomials } = approximate(density, options, goal);
  const fitError = polynomials.reduce((sum, { error }) => sum + error, 0);
  // The error of the fits is there either way. What counts is the area that they leave out.
  if (area.error - fitError <= Math.max(LEFT_OUT, fitError)) {
    const transform = spectrum(polynomials);
    const at: Phi = (t) => {
      const { re, im } = transform(t);
      return { re, im, error: area.error };
    };
    // Its own total, to the last digit, so that φ tends to exactly 1.
    return { mass: { ...area, value: transform(0).re }, at };
  }
  const integrator = new Integrator(density, options);
  const at: Phi = (t) => {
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
  const { from = 0, to = Infinity } = options;
  const { mass, at } = fourier(neverNegative(density), options);
  if (!(mass.error <= MASS_TOLERANCE)) {
    throw new RangeError(`density must integrate to 1, but its integral could not be found. ${mass.reason}`);
  }
  if (Math.abs(mass.value - 1) > MASS_TOLERANCE) {
    throw new RangeError(
      `density must integrate to 1, but from ${from} to ${to} it integrates to ${mass.value}. ` +
        "Check its constant factor and its range, and name any narrow peak in points.",
    );
  }

  const phi: Phi = (t) => {
    checkPlace("t", t, FINITE);
    if (t === 0) return { re: 1, im: 0, error: 0 };
    const { re, im, error } = at(Math.abs(t));
    // Whatever the total lacks may be probability that the samples missed.
    return { re: re / mass.value, im: (Math.sign(t) * im) / mass.value, error: error + 2 * Math.abs(mass.value - 1) };
  };
  return Object.assign(phi, { startsAt: Math.min(from, to) }) satisfies Located;
}
