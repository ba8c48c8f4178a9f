/** The look ahead: a few samples far beyond the last panel, to see whether f goes on as it has begun. */
import { LOG_RATIO, type Sample } from "../base/grading.js";
import { type Task, weightBound } from "../base/task.js";
import type { HalfLine } from "./half-line.js";
import type { LastLevel } from "./last-level.js";

/** Levels sampled after the next two, until f has vanished. */
const FAR_LEVELS = [8, 12, 24, 48, 96, 192, 384];

/**
 * Keeps the samples off whole numbers, where a periodic f such as sin(πx) would always look the same.
 * Needed for: the sawtooth x mod 1, which has no transform.
 */
export const OFF_WHOLE = 0.0123;

/**
 * Until this many levels beyond the cut, the look goes on even if f has vanished, and f must follow a steady law.
 * Needed for: e^(−x/20) with a peak of width 800 at 15,000.
 */
const NEAR = 8;

/**
 * A zero up to this many levels beyond the cut is real. Further out it may be an overflow, as in x/√(1 + x²).
 * Needed for: x/√(x² + 3.4²), which has no transform.
 */
export const TRUSTED = 20;

/**
 * A sample may stray from a steady power of x by this share for each level.
 * Needed for: the staircase ⌈x/300⌉⁻⁶ against sin 0.5x.
 */
const STRAY = 0.2;

/**
 * Far samples of an f that oscillates may happen to be small, so their bound is taken this many times over.
 * Needed for: the error of e^(−x) + 5 × 10⁻⁹sin⁴(0.15x)/x^1.05.
 */
const MARGIN = 3;

/** The samples. The first two are f at the start and the end of the last level, which the panels have given. */
export function lookAhead({ grading, furthest }: HalfLine, cut: number, { atStart, atCut }: LastLevel): Sample[] {
  const samples = [grading.sampleOf(cut - 1, atStart), grading.sampleOf(cut, atCut)];
  let largest = grading.f.peak;
  for (let level = cut + 1; level <= furthest; level = nextLevel(level, cut)) {
    if (level >= cut + NEAR && Math.abs(samples[samples.length - 1].y) <= Number.EPSILON * largest) break;
    const next = grading.sample(level + OFF_WHOLE);
    if (!Number.isFinite(next.y) && level <= cut + NEAR) addLastFinite(level);
    // Sound formulas overflow far out, so neither of these is evidence against f.
    if (!Number.isFinite(next.y) || (next.y === 0 && level > cut + TRUSTED)) break;
    samples.push(next);
    largest = Math.max(largest, Math.abs(next.y));
  }
  return samples;

  /**
   * Adds a sample from shortly before f stops being finite. Before an overflow f is as steady as ever. Before the end
   * of its domain it is not, and the panels will go there and report it.
   * Needed for: √(1 − x/26000)/(1 + x), whose domain ends.
   */
  function addLastFinite(beyond: number): void {
    const start = samples[samples.length - 1].level;
    let level = start;
    for (let stride = (beyond - start) / 2; stride > 0.01; stride /= 2) {
      const { y } = grading.sample(level + stride);
      if (Number.isFinite(y) && y !== 0) level += stride;
    }
    if (level > start) samples.push(grading.sample(level));
  }
}

function nextLevel(level: number, cut: number): number {
  return level === cut + 1 ? level + 1 : (FAR_LEVELS.find((far) => far > level) ?? Infinity);
}

/** Whether the samples went far enough to say what f does in the end. */
export function seesFar(samples: Sample[]): boolean {
  return samples[samples.length - 1].level >= samples[1].level + TRUSTED;
}

/** An upper sum for ∫ |f × weight| beyond the cut, taken in log(distance). */
export function tailBound(task: Task, samples: Sample[], envelope: number): number {
  let sum = 0;
  for (let i = 1; i < samples.length; i++) {
    const { level, distance, y } = samples[i];
    const next = samples[i + 1];
    // The last sample stands for as many levels again, where even a very slow sine has grown to full size.
    const levels = next ? (next.level - level) * weightBound(task, next.x) : level;
    sum += (i === 1 ? envelope : Math.abs(y)) * distance * levels * LOG_RATIO;
  }
  return MARGIN * sum;
}

/**
 * Whether a sample in the near distance is a thousand times the one before, as on the foot of a peak.
 * Needed for: e^(−x) with a peak of width 2700 at 38,000.
 */
export function risesAhead(samples: Sample[]): boolean {
  const limit = samples[1].level + 1 + NEAR;
  return samples.some(({ level, y }, i) => i > 1 && level < limit && Math.abs(y) > 1000 * Math.abs(samples[i - 1].y));
}

/** Whether, while it is above `floor`, f goes on roughly as a power of the distance or of x, or exactly as an exponential. */
export function isSteady(samples: Sample[], floor: number): boolean {
  const roughly = (levels: number): number => STRAY * levels;
  // A straight line that ends in a kink starts out much like an exponential, so here only round-off is let pass.
  // Needed for: max(0, 1 − x/380000) against sin 2x.
  const exactly = (_: number, change: number): number => 1e-8 * Math.abs(change) + 1e-12;
  return (
    isStraight(samples, floor, ({ level }) => level, roughly) ||
    isStraight(samples, floor, ({ x }) => Math.log(Math.abs(x)), roughly) ||
    isStraight(samples, floor, ({ distance }) => distance, exactly)
  );
}

/** Whether log |f| is a straight line against `abscissa`, give or take `slack`. */
function isStraight(
  samples: Sample[],
  floor: number,
  abscissa: (sample: Sample) => number,
  slack: (levels: number, change: number) => number,
): boolean {
  const atCut = samples[1];
  let slope = NaN;
  for (let i = 1; i < samples.length; i++) {
    const p = samples[i - 1];
    const q = samples[i];
    // An f that has not yet fallen a thousandfold is held to its law for longer.
    // Needed for: a constant that stops at 1.4 × 10⁸.
    const stillLarge = Math.abs(p.y) > 1e-3 * Math.abs(atCut.y);
    if (q.level >= atCut.level + 1 + (stillLarge ? TRUSTED : NEAR)) break;
    const run = abscissa(q) - abscissa(p);
    const change = Math.log(q.y / p.y); // NaN if f changes sign, which no steady law does
    const asExpected = i === 1 || Math.abs(change - slope * run) <= slack(q.level - p.level, change);
    if (!(asExpected && Number.isFinite(change))) {
      // A law that no sample has confirmed cannot vouch for f's vanishing.
      const expected = Math.abs(p.y) * (i > 2 && slope < 0 ? Math.exp(slope * run) : 1);
      if (Math.max(Math.abs(q.y), expected) > floor) return false;
    }
    slope = change / run;
  }
  return true;
}
