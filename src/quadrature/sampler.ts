/** The only caller of f: it counts, keeps to the budget, and deals with values that are not finite. */
import { evaluate } from "../arguments.js";
import type { Amplitude } from "../types.js";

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
  /** The largest |f| met by `sample`. */
  peak = 0;
  private readonly edges = new Map<number, number>();
  /** Where overflow was found to set in, on the negative and the positive side. */
  private readonly horizon = [Infinity, Infinity];

  constructor(
    private readonly f: Amplitude,
    readonly from: number,
    readonly to: number,
  ) {}

  /** f(x), finite or not. */
  peek(x: number): number {
    if (this.evaluations >= this.budget) throw new Halt("budget");
    this.evaluations++;
    return evaluate(this.f, x);
  }

  /** f(x), which must be finite. */
  sample(x: number): number {
    const y = this.peek(x);
    if (!Number.isFinite(y)) return this.excuse(x, y);
    if (Math.abs(y) > this.peak) this.peak = Math.abs(y);
    return y;
  }

  /** f at `inside`, a hair from an edge that two panels share. Whichever comes second uses the same sample. */
  atEdge(edge: number, inside: number): number {
    let y = this.edges.get(edge);
    if (y === undefined) this.edges.set(edge, (y = this.sample(inside)));
    return y;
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
