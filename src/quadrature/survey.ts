/** A few samples far beyond the last panel, to see whether f goes on as it has begun, and whether it dies away. */
import type { Ladder, Station } from "./ladder.js";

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

/** A fall by this factor between the last two samples is no accident of an oscillation. */
const PLUNGE = 1e-6;

/** The samples, starting with f at steps `reach` − 1 and `reach`, which the panels have given. */
export function survey(ladder: Ladder, reach: number, inner: number, outer: number): Station[] {
  const stations = [ladder.station(reach - 1, inner), ladder.station(reach, outer)];
  let largest = ladder.f.peak;
  for (let step = reach + 1; step <= ladder.furthest; step = nextStep(step, reach)) {
    if (step >= reach + NEAR && Math.abs(stations[stations.length - 1].y) <= Number.EPSILON * largest) break;
    const next = ladder.probe(step + OFF_BEAT);
    if (!Number.isFinite(next.y) && step <= reach + NEAR) lastFinite(ladder, stations, step);
    // Sound formulas overflow far out, so neither of these is evidence against f.
    if (!Number.isFinite(next.y) || (next.y === 0 && step > reach + TRUSTED)) break;
    stations.push(next);
    largest = Math.max(largest, Math.abs(next.y));
  }
  return stations;
}

/**
 * Adds a sample from shortly before f stops being finite. Before an overflow f is as steady as ever. Before the end of
 * its domain it is not, and the panels will go there and report it.
 */
function lastFinite(ladder: Ladder, stations: Station[], beyond: number): void {
  const start = stations[stations.length - 1].step;
  let step = start;
  for (let stride = (beyond - start) / 2; stride > 0.01; stride /= 2) {
    const { y } = ladder.probe(step + stride);
    if (Number.isFinite(y) && y !== 0) step += stride;
  }
  if (step > start) stations.push(ladder.probe(step));
}

function nextStep(step: number, reach: number): number {
  return step === reach + 1 ? step + 1 : (FAR_STEPS.find((far) => far > step) ?? Infinity);
}

/**
 * Whether |f| × distance^power tends to 0: it is down to `nothing` or to round-off, or has plunged, or falls at least as
 * steadily as a power of 1/log x. On its way to a constant, a function's fall slackens.
 */
export function diesAway(stations: Station[], power: 0 | 1, nothing: number): boolean {
  const size = ({ y, distance }: Station): number => (power ? y * distance : y);
  const n = stations.length;
  const last = Math.abs(size(stations[n - 1]));
  if (last <= nothing || stations.some((s) => last <= Number.EPSILON * Math.abs(size(s)))) return true;
  if (last <= PLUNGE * Math.abs(size(stations[n - 2]))) return true;
  let slowest = 1e-12; // a slower fall than this is round-off
  for (let i = Math.max(1, n - 4); i < n; i++) {
    const [p, q] = [stations[i - 1], stations[i]];
    const fall = Math.log(size(p) / size(q)) / Math.log(q.step / p.step);
    if (!(fall > slowest)) return false;
    if (i >= n - 3) slowest = 0.98 * fall;
  }
  return true;
}

/** Whether log |f| goes on in a straight line against `scale`, give or take `slack`, while f is above `floor`. */
function follows(
  stations: Station[],
  floor: number,
  scale: (station: Station) => number,
  slack: (steps: number, change: number) => number,
): boolean {
  const edge = stations[1];
  let slope = NaN;
  for (let i = 1; i < stations.length; i++) {
    const p = stations[i - 1];
    const q = stations[i];
    const stillLarge = Math.abs(p.y) > 1e-3 * Math.abs(edge.y);
    if (q.step >= edge.step + 1 + (stillLarge ? TRUSTED : NEAR)) break;
    const run = scale(q) - scale(p);
    const change = Math.log(q.y / p.y);
    const asExpected = i === 1 || Math.abs(change - slope * run) <= slack(q.step - p.step, change);
    if (!(asExpected && Number.isFinite(change))) {
      const expected = Math.abs(p.y) * (slope < 0 ? Math.exp(slope * run) : 1);
      // A model that no sample has confirmed cannot vouch for f's vanishing.
      if (Math.max(Math.abs(q.y), i <= 2 ? Math.abs(p.y) : expected) > floor) return false;
    }
    slope = change / run;
  }
  return true;
}

/** Whether f goes on roughly as a power of the distance or of x, or else exactly as an exponential. */
export function isSteady(stations: Station[], floor: number): boolean {
  const roughly = (steps: number): number => DRIFT * steps;
  // A straight line that ends in a kink starts out much like an exponential, so here only round-off is let pass.
  const exactly = (_: number, change: number): number => 1e-8 * Math.abs(change) + 1e-12;
  return (
    follows(stations, floor, ({ step }) => step, roughly) ||
    follows(stations, floor, ({ x }) => Math.log(Math.abs(x)), roughly) ||
    follows(stations, floor, ({ distance }) => distance, exactly)
  );
}

/** Whether a sample in the near distance is far above the one before it, as on the foot of a peak. */
export function risesAhead(stations: Station[]): boolean {
  return stations.some(
    ({ step, y }, i) => i > 1 && step < stations[1].step + 1 + NEAR && Math.abs(y) > 1000 * Math.abs(stations[i - 1].y),
  );
}

/** Whether the samples went far enough to say what f does in the end. */
export function seesFar(stations: Station[]): boolean {
  return stations[stations.length - 1].step >= stations[1].step + TRUSTED;
}
