/** `integrate` with the lid off, for drawing how it went about an integral. */
import { checkFunction } from "../arguments.js";
import { integrateOpenly, type IntegrateOptions } from "../quadrature/integrate.js";
import type { Amplitude, Result } from "../types.js";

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
  const { result, integrator } = integrateOpenly((x) => {
    samples.push(x);
    return f(x);
  }, options);

  const { weight, omega = 1, from = 0, to = Infinity } = options;
  // The integrator works from left to right and with |ω|.
  const sign = from > to !== (weight === "sin" && omega < 0) ? -1 : 1;
  const { pieces = [], tails = [] } = integrator.latest ?? {};
  return {
    result,
    samples,
    panels: pieces
      .map(({ a, b, value, error }) => ({ from: a, to: b, value: sign * value, error }))
      .sort((p, q) => p.from - q.from),
    tails: tails.map(({ ray, reach, value, error, method }) => ({
      cut: ray.ladder.x(reach),
      value: method ? sign * value : NaN,
      error,
      method: method ?? "none",
    })),
  };
}
