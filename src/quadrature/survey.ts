/** A few samples far beyond the last panel, to see whether f goes on as it has begun, and whether it dies away. */
import type { Ladder } from "./ladder.js";

/** Steps sampled beyond the next two, until f has vanished. */
const FAR_STEPS = [8, 12, 24, 48, 96, 192, 384];

/** Keeps the samples off whole numbers, where a periodic f such as sin(πx) would always look the same. */
const OFF_BEAT = 0.0123;

/** Samples up to this many steps out are always taken, and must follow a steady power of x. */
const NEAR = 8;

/** A zero up to this many steps out is real. Further out it may be an overflow, as in x/√(1 + x²). */
const TRUSTED = 20;

/** A sample may stray from a steady power of x by this share for each step. */
const DRIFT = 0.2;

export interface Station {
  step: number;
  x: number;
  distance: number;
  y: number;
}

/** The samples, starting with the two ends of the last panels, which were at `reach` − 1 and `reach`. */
export function survey(ladder: Ladder, reach: number, ends: [number, number], peak: number): Station[] {
  const station = (step: number, y: number): Station => {
    const x = ladder.x(step);
    return { step, x, distance: Math.abs(x - ladder.anchor), y };
  };
  const stations = [station(reach - 1, ends[0]), station(reach, ends[1])];
  let largest = peak;
  for (const whole of [reach + 1, reach + 2, ...FAR_STEPS.filter((k) => k > reach + 2)]) {
    const last = stations[stations.length - 1];
    if (whole > ladder.furthest() || (whole > reach + NEAR && Math.abs(last.y) <= Number.EPSILON * largest)) break;
    const step = whole + OFF_BEAT;
    const y = ladder.probe(step);
    // Sound formulas overflow far out, so neither of these is evidence against f.
    if (!Number.isFinite(y) || (y === 0 && whole > reach + TRUSTED)) break;
    stations.push(station(step, y));
    largest = Math.max(largest, Math.abs(y));
  }
  return stations;
}

/**
 * Whether the sizes tend to 0: they have vanished beside `peak`, or they fall at least as steadily as a power of
 * 1/log x. On its way to a constant, a function's fall slackens.
 */
export function diesAway(stations: Station[], sizeOf: (station: Station) => number, peak: number): boolean {
  const sizes = stations.map(sizeOf);
  const n = sizes.length;
  if (sizes[n - 1] <= Number.EPSILON * Math.max(peak, ...sizes)) return true;
  const falls = sizes
    .slice(1)
    .map((size, i) => Math.log(sizes[i] / size) / Math.log(stations[i + 1].step / stations[i].step));
  const recent = falls.slice(-4);
  return recent.every((fall) => fall > 1e-12) && (n < 3 || falls[n - 2] >= 0.98 * falls[n - 3]);
}

/** Whether f goes on as a power of the distance, a power of x or an exponential, while it is larger than `floor`. */
export function isSteady(stations: Station[], floor: number): boolean {
  const edge = stations[1];
  for (let i = 2; i < stations.length; i++) {
    const [o, p, q] = [stations[i - 2], stations[i - 1], stations[i]];
    const stillLarge = Math.abs(p.y) > 1e-3 * Math.abs(edge.y);
    if (q.step >= edge.step + 1 + (stillLarge ? TRUSTED : NEAR)) break;
    if (Math.max(Math.abs(p.y), Math.abs(q.y)) <= floor) continue;
    const expected = (scale: (station: Station) => number): number =>
      p.y * Math.exp((Math.log(p.y / o.y) * (scale(q) - scale(p))) / (scale(p) - scale(o)));
    const follows = (y: number): boolean => Math.abs(Math.log(q.y / y)) <= DRIFT * (q.step - p.step);
    if (follows(expected(({ step }) => step)) || follows(expected(({ x }) => Math.log(Math.abs(x))))) continue;
    const exponential = expected(({ distance }) => distance);
    if (!(Math.abs(q.y - exponential) <= floor + Math.abs(exponential) / 100)) return false;
  }
  return true;
}

/** Whether a sample in the near distance is far above the one before it, as on the foot of a peak. */
export function risesAhead(stations: Station[]): boolean {
  return stations.some(
    ({ step, y }, i) => i > 1 && step < stations[1].step + 1 + NEAR && Math.abs(y) > 1000 * Math.abs(stations[i - 1].y),
  );
}
