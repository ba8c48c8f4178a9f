/** The jumps found so far. Once there are several, f may be a train of pulses, and a flat panel may hide one. */
import { tooNarrow } from "../base/floats.js";

/**
 * Two pulses make a train. One narrow pulse says nothing about the rest of f.
 * Needed for: e^(−x/50) in pulses of width 5, one every 50; 1/√x with one pulse, from 11 to 11.2.
 */
const TRAIN = 4;

export class Jumps {
  private readonly found: { x: number; size: number }[] = [];
  /** The least distance between two of them. */
  private closest = Infinity;

  add(x: number, size: number): void {
    const i = this.indexOf(x);
    for (const neighbour of this.found.slice(Math.max(i - 1, 0), i + 1)) {
      if (tooNarrow(x, neighbour.x)) return; // the same jump, found from its other side
      this.closest = Math.min(this.closest, Math.abs(x - neighbour.x));
    }
    this.found.splice(i, 0, { x, size });
  }

  /** The area of the pulses that could lie unseen on [a, b], between samples up to `gap` apart. */
  hidden(a: number, b: number, gap: number): number {
    if (this.found.length < TRAIN || gap < this.closest) return 0;
    const i = this.indexOf(a / 2 + b / 2);
    return (b - a) * Math.max(this.found[i - 1]?.size ?? 0, this.found[i]?.size ?? 0);
  }

  /** Whether any lies between two places. */
  between(x1: number, x2: number): boolean {
    return this.indexOf(x1) !== this.indexOf(x2);
  }

  /** How many lie below x, by bisection. */
  private indexOf(x: number): number {
    let low = 0;
    for (let high = this.found.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.found[middle].x < x) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
