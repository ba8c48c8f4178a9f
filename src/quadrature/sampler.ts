/** The only caller of f: it counts, keeps to the budget, and deals with values that are not finite. */
import { evaluate, notANumber } from "../arguments.js";
import type { Amplitude } from "../types.js";
import type { Jumps } from "./jumps.js";

/** Thrown to abandon an integral. The driver turns it into a result with `converged: false`. */
export class Halt {
  constructor(
    readonly cause: "budget" | "undefined" | "pole" | "no decay" | "slow decay" | "overflow",
    readonly x = NaN,
    readonly y = NaN,
  ) {}
}

/** Once f has fallen this far below its peak, a NaN further out is an overflow inside the formula, as in ∞/∞. */
const VANISHED = 1e-30;

/** The gap between x and the next number, or up to twice that. */
export function ulp(x: number): number {
  return Math.abs(x) * Number.EPSILON;
}

/** A panel narrower than this many floating-point steps cannot place its nodes. */
export const NARROWEST = 1024;

export function tooNarrow(x1: number, x2: number): boolean {
  return Math.abs(x2 - x1) <= NARROWEST * ulp(Math.min(Math.abs(x1), Math.abs(x2)));
}

export class Sampler {
  evaluations = 0;
  /** The count that `evaluations` must not pass. */
  budget = 0;
  canAfford?: (calls: number) => boolean;
  /** The largest |f| seen so far. One that holds over a width under 1 is scaled down by that width. */
  peak = 0;
  jumps?: Jumps;
  /** Where overflow was found to set in, on the negative and the positive side. */
  private readonly horizon = [Infinity, Infinity];
  /** The latest panel's ends and its samples there, as x, f(x), x, f(x). */
  private readonly ends = [NaN, NaN, NaN, NaN];

  constructor(
    private readonly f: Amplitude,
    readonly from: number,
    readonly to: number,
  ) {}

  /** f(x), finite or not. */
  peek(x: number): number {
    this.spend(1);
    return evaluate(this.f, x);
  }

  /** Replaces each x from index `first` to `last` by f(x), which must be finite. */
  sample(xs: number[], first = 0, last = xs.length - 1): void {
    this.spend(last - first + 1);
    const { f } = this;
    // The first gap, not the whole span, since logarithmic panels crowd towards a singularity.
    const width = 100 * Math.abs(xs[first + 1] - xs[first]);
    let faults: [index: number, x: number][] | undefined;
    let size = 0;
    for (let j = first; j <= last; j++) {
      const y: unknown = f(xs[j]); // `evaluate`, written out: this loop is hot enough for the call to show
      if (typeof y !== "number") throw notANumber(xs[j], y);
      if (!Number.isFinite(y)) (faults ??= []).push([j, xs[j]]);
      else if (Math.abs(y) > size) size = Math.abs(y);
      xs[j] = y;
    }
    this.note(size, width);
    if (faults) for (const [j, x] of faults) xs[j] = this.excuse(x, xs[j]);
  }

  /** Records that f is about y over some width. */
  note(y: number, width: number): void {
    const size = Math.abs(width < 1 ? y * width : y);
    if (size > this.peak && size < Infinity) this.peak = size;
  }

  /** Panels are laid one against the next, so the latest one's end samples are worth keeping. */
  keepEnds(a: number, atA: number, b: number, atB: number): void {
    const { ends } = this;
    ends[0] = a;
    ends[1] = atA;
    ends[2] = b;
    ends[3] = atB;
  }

  keptAt(x: number): number | undefined {
    return x === this.ends[0] ? this.ends[1] : x === this.ends[2] ? this.ends[3] : undefined;
  }

  private spend(count: number): void {
    if (this.evaluations + count > this.budget || this.canAfford?.(count) === false) throw new Halt("budget");
    this.evaluations += count;
  }

  /** Reads an overflow as 0 if f had vanished before it, and halts otherwise. */
  private excuse(x: number, y: number): number {
    const side = x < 0 ? 0 : 1;
    if (Math.abs(x) >= this.horizon[side]) return 0;
    for (let nearer = x; Math.abs(nearer) > Math.abs(x) / 2;) {
      nearer *= 0.98;
      if (nearer <= this.from || nearer >= this.to) break;
      const before = Math.abs(this.peek(nearer));
      if (!Number.isFinite(before)) continue;
      if (before >= VANISHED * this.peak) break;
      this.horizon[side] = Math.abs(nearer);
      return 0;
    }
    throw new Halt("undefined", x, y);
  }
}
