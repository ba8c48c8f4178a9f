/** `integrate` with the lid off, for drawing how it went about an integral. */
import { checkFunction } from "../../../src/arguments.js";
import { integrateInDetail, type IntegrateOptions } from "../../../src/quadrature/index.js";
import type { Amplitude, Result } from "../../../src/types.js";

export interface Dissection {
  /** What `integrate` returns. When it has converged, its value is the sum of the panels and the tails. */
  result: Result;
  /** Every x at which f was called, in the order of the calls. */
  samples: number[];
  /** From left to right, each with its share of the integral and its estimated error. */
  panels: { from: number; to: number; value: number; error: number }[];
  /** One for each infinite end: where the panels stop, the integral beyond, and how that was found, if it was. */
  tails: { cut: number; value: number; error: number; method: string }[];
}

/**
 * Does what `integrate` does, with the same arguments, and also reports its samples, panels and tails.
 * It is for study: the layout of the panels may change from one version to the next.
 *
 * @example dissect((x) => 1 / x, { weight: "sin", from: 1 }).tails[0].method // "series"
 */
export function dissect(f: Amplitude, options: IntegrateOptions): Dissection {
  checkFunction("f", f);
  const samples: number[] = [];
  const { result, subintervals, tails } = integrateInDetail((x) => {
    samples.push(x);
    return f(x);
  }, options);

  return {
    result,
    samples,
    panels: subintervals
      .map(({ a, b, value, error }) => ({ from: a, to: b, value, error }))
      .sort((p, q) => p.from - q.from),
    tails: tails.map(({ cut, value, error, method }) => ({ cut, value, error, method })),
  };
}
