/** Where the tail starts, and the sign that goes with it. */
import { checkChoice, checkNumber, checkOptions, type Rule } from "../arguments.js";
import type { Weight } from "../types.js";

/** Which tail is meant, and where to cut it off. */
export interface TailOptions {
  /** The oscillating factor: "sin" (the default) or "cos". */
  weight?: Weight;
  /** The frequency ω in sin(ωx) or cos(ωx): any number but 0. The default is 1. */
  omega?: number;
  /** "right" (the default): from the cut to +∞. "left": from −∞ to minus that point. */
  side?: "right" | "left";
  /** Cut at a "zero" of the weight (the default), or at the "extremum" a quarter period nearer to 0. */
  at?: "zero" | "extremum";
}

/** All that the formulas need to know about a cut. */
export interface Cut {
  x: number;
  /** 1 if the tail runs to the right of x, −1 if to the left. */
  direction: number;
  /** |ω|. */
  frequency: number;
  /** The order of the derivative in the first term: 0 at a zero, 1 at an extremum. */
  firstOrder: number;
  /** The sign of the first term, with derivatives taken in the direction of the tail. */
  sign: number;
}

export const FREQUENCY: Rule = [
  "a finite number other than 0 (at 0 the weight does not oscillate)",
  (omega) => Number.isFinite(omega) && omega !== 0,
];
// Beyond 1e15, doubles no longer tell a zero of the weight from the extremum next to it.
const ZERO_NUMBER: Rule = ["a whole number from 1 to 1e15", (n) => Number.isInteger(n) && n >= 1 && n <= 1e15];

export function locateCut(n: number, options: TailOptions, known = ["weight", "omega", "side", "at"]): Cut {
  checkNumber("n", n, ZERO_NUMBER);
  checkOptions(options, known);
  const { weight = "sin", omega = 1, side = "right", at = "zero" } = options;
  checkChoice("weight", weight, ["sin", "cos"]);
  checkNumber("omega", omega, FREQUENCY);
  checkChoice("side", side, ["right", "left"]);
  checkChoice("at", at, ["zero", "extremum"]);

  const direction = side === "right" ? 1 : -1;
  const frequency = Math.abs(omega);
  const halfCycles = n - (weight === "cos" ? 0.5 : 0) - (at === "extremum" ? 0.5 : 0);
  const distance = (halfCycles * Math.PI) / frequency;
  if (distance === Infinity) throw new RangeError(`omega = ${omega} is too small: the cut lies beyond every number`);
  // The sine is odd, so it changes sign with ω and again with the side. The cosine minds neither.
  const mirror = weight === "sin" ? Math.sign(omega) * direction : 1;
  return {
    x: distance === 0 ? 0 : direction * distance,
    direction,
    frequency,
    firstOrder: at === "zero" ? 0 : 1,
    sign: n % 2 === 0 ? mirror : -mirror,
  };
}

/**
 * Where the tail starts: the n-th zero of the weight, nπ/|ω| for "sin" and (n − ½)π/|ω| for "cos".
 * With `at: "extremum"` it is a quarter period nearer to 0, and with `side: "left"` it is minus that point.
 *
 * @example cutPoint(4) // 4π
 * @example cutPoint(4, { weight: "cos", omega: 2 }) // 3.5π / 2
 */
export function cutPoint(n: number, options: TailOptions = {}): number {
  return locateCut(n, options).x;
}
