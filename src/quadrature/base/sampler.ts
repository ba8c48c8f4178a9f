/** The only caller of f: it counts, keeps to the budget, and deals with values that are not finite. */
import { evaluate, notANumber } from "../../arguments.js";
import type { Amplitude } from "../../types.js";
import { Halt } from "./halt.js";

/**
 * Once f has fallen this far below its peak, a NaN further out is an overflow inside the formula.
 * Needed for: x³e^(4.2x)/(e^(4.2x) − 1)² against sin x.
 */
const VANISHED = 1e-30;

export class Sampler {
  evaluations = 0;
  /** The largest |f| seen so far. One that holds over a width under 1 is scaled down by that width. */
  peak = 0;
  /** How many calls the integral in progress was allowed, and the count at which they are spent. */
  allowance = 0;
  private budget = 0;
  private canAfford?: (calls: number) => boolean;
  /** On each side of 0, the |x| beyond which f has vanished and its formula overflows. */
  private readonly overflowsBeyond = { left: Infinity, right: Infinity };

  constructor(
    private readonly f: Amplitude,
    readonly from: number,
    readonly to: number,
  ) {}

  /** Allows this many further calls of f, so long as the caller's own budget agrees. */
  allow(calls: number, canAfford?: (calls: number) => boolean): void {
    this.allowance = calls;
    this.budget = this.evaluations + calls;
    this.canAfford = canAfford;
  }

  /** f(x), finite or not. */
  at(x: number): number {
    this.spend(1);
    const y = evaluate(this.f, x);
    return Number.isFinite(y) || !this.isPastOverflow(x) ? y : 0;
  }

  /** Whether x is beyond a place where f was found to have vanished and its formula to overflow. f is read as 0 there. */
  isPastOverflow(x: number): boolean {
    return Math.abs(x) >= this.overflowsBeyond[x < 0 ? "left" : "right"];
  }

  /**
   * Replaces each of several places, which are in order, by f there, and returns the same list. Only those from `first`
   * to `last` are touched. A value that is not finite halts the integral.
   */
  sampleInPlace(list: number[], first = 0, last = list.length - 1): number[] {
    this.spend(last - first + 1);
    const { f } = this;
    const gap = Math.abs(list[first + 1] - list[first]);
    const notFinite: { j: number; x: number }[] = [];
    let size = 0;
    for (let j = first; j <= last; j++) {
      const y: unknown = f(list[j]);
      if (typeof y !== "number") throw notANumber(list[j], y);
      if (!Number.isFinite(y)) notFinite.push({ j, x: list[j] });
      else if (Math.abs(y) > size) size = Math.abs(y);
      list[j] = y;
    }
    // A panel's first gap is about a hundredth of it. Its whole span would overrate a singularity at one end.
    this.notePeak(size, 100 * gap);
    for (const { j, x } of notFinite) list[j] = this.zeroIfOverflow(x, list[j]);
    return list;
  }

  /** Records that f is about y over some width. */
  notePeak(y: number, width: number): void {
    const size = Math.abs(width < 1 ? y * width : y);
    if (size > this.peak && size < Infinity) this.peak = size;
  }

  /** The last finite value of f on the way out to x, where it is not finite, if there is one beyond x/2. */
  private lastFiniteBefore(x: number): { x: number; y: number } | undefined {
    for (let nearer = 0.98 * x; Math.abs(nearer) > Math.abs(x) / 2; nearer *= 0.98) {
      if (nearer <= this.from || nearer >= this.to) break;
      const y = this.at(nearer);
      if (Number.isFinite(y)) return this.hasVanished(y) ? { x: nearer, y } : this.closeIn(nearer, y, nearer / 0.98);
    }
    return undefined;
  }

  /** Bisects towards where f stops being finite. It may have dropped to 0 just before: see `mesh/overflow.ts`. */
  private closeIn(x: number, y: number, beyond: number): { x: number; y: number } {
    for (let i = 0; i < 20 && y !== 0; i++) {
      const middle = (x + beyond) / 2;
      const there = this.at(middle);
      if (Number.isFinite(there)) [x, y] = [middle, there];
      else beyond = middle;
    }
    return { x, y };
  }

  private hasVanished(y: number): boolean {
    return Math.abs(y) < VANISHED * this.peak;
  }

  private spend(calls: number): void {
    if (this.evaluations + calls > this.budget || this.canAfford?.(calls) === false) throw new Halt({ kind: "budget" });
    this.evaluations += calls;
  }

  /** Reads ∞/∞ and its like as 0 if f had vanished before them, and halts otherwise. */
  private zeroIfOverflow(x: number, y: number): number {
    if (this.isPastOverflow(x)) return 0;
    const before = this.lastFiniteBefore(x);
    if (before && this.growsWithoutBound(before.x, before.y)) throw new Halt({ kind: "no decay", ...before });
    if (!before || !this.hasVanished(before.y)) throw new Halt({ kind: "not finite", x, y });
    this.overflowsBeyond[x < 0 ? "left" : "right"] = Math.abs(before.x);
    return 0;
  }

  /** Whether f itself is about to overflow at x, on its way to an infinite end, and its exponential growth has not slackened. */
  private growsWithoutBound(x: number, y: number): boolean {
    const earlier = [0.6 * x, 0.8 * x];
    if (Math.abs(y) < 1e200 || Number.isFinite(x < 0 ? this.from : this.to)) return false;
    if (earlier[0] <= this.from || earlier[0] >= this.to) return false;
    const [first, second] = earlier.map((place) => this.at(place));
    return second / first > 1e10 && Math.log(y / second) >= 0.99 * Math.log(second / first);
  }
}
