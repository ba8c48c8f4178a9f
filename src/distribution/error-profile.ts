/** How large the errors of φ are along the axis, and how far they can move an inversion integral. */
import type { Details } from "../quadrature/index.js";

/** A probability's integral has ds/s where a density's has ds. */
export type Measure = "ds/s" | "ds";

/** Below this s, an error in φ has no weight in the integrals. Without a floor, ∫ ds/s would be infinite. */
export const LEAST_S = 2 ** -40;

/**
 * A panel many cycles wide feels errors only near its ends: its weights add up, in size, to no more than this many
 * radians' worth. Empirical. Needed for: the density of a Poisson(0.1) sum, whose φ keeps its error for ever.
 */
const FELT_RADIANS = 100;

const octaveOf = (s: number): number => Math.floor(Math.log2(s / LEAST_S));

export class ErrorProfile {
  /** The largest error recorded in each octave of s. */
  private readonly largest: number[] = [];

  record(s: number, error: number): void {
    const octave = octaveOf(s);
    while (this.largest.length <= octave) this.largest.push(0);
    if (octave >= 0) this.largest[octave] = Math.max(this.largest[octave], error);
  }

  /** An upper sum for the integral of the error from a to b. */
  between(measure: Measure, a: number, b: number): number {
    const start = Math.max(a, LEAST_S);
    if (b <= start) return 0;
    let error = 0;
    for (let octave = octaveOf(start), last = octaveOf(b); octave <= last; octave++) {
      if (this.largest[octave] > error) error = this.largest[octave];
    }
    return error * (measure === "ds/s" ? Math.log(b / start) : b - start);
  }

  /** The same over all that an integral at frequency ω used. */
  within(measure: Measure, omega: number, { subintervals, tails }: Details): number {
    let sum = 0;
    for (const { a, b } of subintervals)
      sum += this.between(measure, a, b) * Math.min(1, FELT_RADIANS / (omega * (b - a)));
    for (const { cut, end } of tails) sum += this.between(measure, cut, end);
    return sum;
  }
}
