/** What the outermost panels of an infinite range say about f: where it ends up, and whether it oscillates. */
import type { Ladder } from "./ladder.js";
import type { Fit } from "./legendre.js";
import { place } from "./panel.js";
import type { Piece } from "./piece.js";

/** f counts as oscillating if it turns this often in the last step, or needs this many panels all the way across. */
const MANY = 6;

/** A frequency that changes by this share within one step is on its way somewhere. */
const CHIRP = 0.1;

export interface Outlook {
  /** The outermost piece. */
  last: Piece;
  fit: Fit;
  /** f at the start and the end of the last step. */
  inner: number;
  outer: number;
  /** The size of f at the end. For an f that turns, which may be in a lull there, its largest in the outer half. */
  envelope: number;
  /** f has grown across the outermost piece, and is still growing. */
  rising: boolean;
  /** Where f turns, from the inside out. */
  turns: number[];
  oscillating: boolean;
}

/** The outlook from the pieces between steps `reach` − 1 and `reach`, unless they end in a singularity. */
export function outlook(ladder: Ladder, reach: number, pieces: readonly Piece[]): Outlook | undefined {
  const { direction } = ladder;
  const low = Math.min(ladder.x(reach - 1), ladder.x(reach));
  const high = Math.max(ladder.x(reach - 1), ladder.x(reach));
  const own = pieces.filter(({ a, b }) => a >= low && b <= high);
  if (own.length > 1) own.sort((p, q) => direction * (p.a - q.a));
  const last = own[own.length - 1];
  if (!last.fit || last.logarithmic) return undefined;

  const turns: number[] = [];
  let inner: number | undefined;
  let start = 0;
  let outer = 0;
  let largest = 0;
  let widest = 0;
  let heading = 0;
  for (const { a, b, fit, logarithmic } of own) {
    if (!fit || logarithmic) continue;
    const { values } = fit;
    const first = direction > 0 ? 0 : values.length - 1;
    outer = start = values[first];
    inner ??= start;
    widest = Math.max(widest, b - a);
    for (let j = first + direction; j >= 0 && j < values.length; j += direction) {
      const slope = values[j] > outer ? 1 : values[j] < outer ? -1 : heading;
      if (slope === -heading && slope !== 0 && !fit.noise) turns.push(place(a, b, fit.rule.nodes[j - direction]));
      heading = slope;
      outer = values[j];
    }
    if (direction * (a + b - low - high) >= 0) largest = Math.max(largest, fit.size);
  }
  return {
    last,
    fit: last.fit,
    inner: inner ?? 0,
    outer,
    envelope: turns.length > 0 ? largest : Math.abs(outer),
    rising: Math.abs(outer) === last.fit.size && Math.abs(outer) > 2 * Math.abs(start),
    turns,
    oscillating: turns.length >= MANY || MANY * widest < high - low,
  };
}

/** Whether f's own frequency is changing and heading for the weight's, to resonate somewhere ahead. */
export function headsForResonance({ turns }: Outlook, omega: number): boolean {
  const half = Math.floor(turns.length / 2);
  const frequency = (first: number): number => (half * Math.PI) / Math.abs(turns[first + half] - turns[first]);
  const [before, after] = [frequency(0), frequency(turns.length - 1 - half)];
  const heading = after > before ? after < (1 + CHIRP) * omega : after > (1 - CHIRP) * omega;
  return omega > 0 && Math.abs(after / before - 1) > CHIRP && heading;
}
