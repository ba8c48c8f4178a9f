/** The paper's result: the whole tail from one value of f. */
import { checkFunction, evaluate } from "../arguments.js";
import type { Amplitude } from "../types.js";
import { locateCut, type Cut, type TailOptions } from "./cut.js";

export function valueAtCut(f: Amplitude, { x }: Cut): number {
  const y = evaluate(f, x);
  if (!Number.isFinite(y)) throw new RangeError(`f must be finite at the cut, but f(${x}) is ${y}`);
  return y;
}

/**
 * The tail beyond the n-th zero of the weight, from a single value of f: equations (4) and (10).
 * For sin(x) it is (−1)ⁿ f(nπ). Exact if f is linear between zeros; otherwise off by about f″/ω³ at the cut.
 *
 * @example onePoint((x) => 1 / Math.sqrt(x), 4) // 0.2821; the true tail is 0.2808
 */
export function onePoint(f: Amplitude, n: number, options: Omit<TailOptions, "at"> = {}): number {
  checkFunction("f", f);
  const cut = locateCut(n, options, ["weight", "omega", "side"]);
  return (cut.sign * valueAtCut(f, cut)) / cut.frequency;
}
