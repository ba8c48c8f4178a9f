/**
 * The tail when f oscillates itself. Stopping short leaves an error that swings with the stopping point, so average
 * over many stopping points: multiply the integrand by a smooth window that falls from 1 to 0. Every part that
 * oscillates then cancels, as a high power of the number of its cycles under the window. Longer and longer windows are
 * tried until they agree, or until what is left can be extrapolated (`extrapolate.ts`).
 */
import type { Complex } from "../../types.js";
import { LOG_RATIO, RATIO } from "../base/grading.js";
import { type Part, type Task, wanted, weightBound } from "../base/task.js";
import { type Subinterval, subintervalOf } from "../mesh/subinterval.js";
import { beatsSlowly, isFastChirp } from "./chirp.js";
import { extrapolate } from "./extrapolate.js";
import { CLOSE_LOOK, type HalfLine } from "./half-line.js";
import { describeLevel, type LastLevel } from "./last-level.js";
import { type Drift, unconfirmedTail } from "./resonance.js";
import { sumUnderWindow, type WindowedSum } from "./windowed-sum.js";

/** Each window ends this many levels beyond the last, which is √2 times as far. */
const STEP = 1 / 4;

/**
 * Where a part does not oscillate, the sums *creep*: each window adds a little, and all in one direction. If what is
 * still to come falls as fast as x^(−1/8), it is at most this many times the last change.
 * Needed for: the error of sin(x)/(x log⁶x) against sin x.
 */
const CREEP = 8 / (STEP * LOG_RATIO);

/** The share of the tolerance that each windowed sum may use. */
const SHARE = 1 / 20;

/**
 * Extrapolation magnifies the sums' errors, so once a resonance is seen they are all made again to this share.
 * Needed for: cos(x)/(1 + x)^1.1 against cos x.
 */
const FINE_SHARE = 1 / 2000;

/**
 * A fast chirp, which is let off the close look, is followed for at least this many half-cycles.
 * Needed for: sin(0.4x²) that drops to half its height at 23.
 */
const CHIRP_HALF_CYCLES = 200;

export interface WindowedTail extends Part {
  /** The level at which the last window ends. */
  endLevel: number;
  /** Set if the sums creep on in one direction. "exact" means that the far waves bear that out. */
  resonance?: "near" | "exact";
}

/**
 * An estimate of the tail from each window in turn, of which the last counts. They come one by one, so that a spent
 * budget leaves the latest. The sequence ends without any if a fast chirp turns out to be none.
 *
 * @param laid all the subintervals that the loop has laid, up to the cut
 */
export function* windowedTails(
  task: Task,
  halfLine: HalfLine,
  cut: number,
  last: LastLevel,
  laid: Subinterval[],
  share = SHARE,
): Generator<WindowedTail> {
  const { grading } = halfLine;
  const isFirstPass = share === SHARE;
  const sums: Complex[] = [];
  let endLevel = firstEnd(cut, last);
  const start = grading.direction * grading.x(endLevel - 1);
  let subintervals = laid.filter(({ a, b }) => Math.max(grading.direction * a, grading.direction * b) > start);
  let kept: WindowedTail | undefined; // the latest estimate, unless an earlier extrapolation was better
  for (; endLevel < halfLine.furthest; endLevel += STEP) {
    // Sum under a longer window.
    if (endLevel > cut) subintervals.push(subintervalOf(task, halfLine.quarter(endLevel - STEP)));
    const windowed = sumUnderWindow(task, halfLine, cut, endLevel, subintervals, share * task.tolerance);
    subintervals = windowed.subintervals;
    sums.push(windowed.sum);
    if (endLevel <= cut) continue; // such a window only supplies a sum to compare with

    // Only for a fast chirp, which has been let off the close look: see that it lasts.
    if (endLevel <= CLOSE_LOOK && !kept && isFirstPass) {
      const under = describeLevel(grading, endLevel, subintervals);
      if (!under || !isFastChirp(under)) return;
      if (under.turns.length < CHIRP_HALF_CYCLES) continue;
    }

    const estimate = judge(task, halfLine, endLevel, sums, windowed);

    // Only in resonance: start again with finer sums, and prefer an earlier extrapolation if it was better.
    if (estimate.resonance === "exact" && isFirstPass)
      return yield* windowedTails(task, halfLine, cut, last, laid, FINE_SHARE);
    if (kept?.resonance || beatsSlowly(last, task.omega)) estimate.resonance ??= "near";
    if (kept?.resonance !== "exact" || estimate.error < kept.error) kept = estimate;
    yield kept;

    // Stop when it is good enough, or when the windows differ by no more than their round-off or noise.
    const change = size(changeIn(task, halfLine, endLevel, sums, 0));
    if (kept.error <= task.tolerance / (kept.resonance === "exact" ? 2 : 4) || change <= windowed.irreducible) return;
    // Once the extrapolation has not improved over two levels, only round-off is left.
    // Needed for: sin(x)/(1 + x)^1.25 in single precision, against sin x.
    if (endLevel >= kept.endLevel + 2) return;
  }
}

/** Windows that end before the cut need no new levels. They start where there are enough half-cycles to cancel. */
function firstEnd(cut: number, { turns }: LastLevel): number {
  const levels = Math.log(turns.length / 16) / LOG_RATIO;
  return cut - Math.max(0, Math.min(STEP * Math.floor(levels / STEP), 2, cut - 1));
}

const size = ({ re, im }: Complex): number => Math.hypot(re, im);

/** What a window added to the one before. Both parts are compared, since either alone could repeat itself by chance. */
function changeIn(task: Task, { grading }: HalfLine, endLevel: number, sums: Complex[], back: number): Complex {
  const [before, after] = [sums[sums.length - 2 - back], sums[sums.length - 1 - back]];
  if (!before) return { re: NaN, im: NaN };
  return { re: (after.re - before.re) * weightBound(task, grading.x(endLevel)), im: after.im - before.im };
}

/** The tail from the sums so far: the last of them, or their extrapolation. */
function judge(task: Task, halfLine: HalfLine, endLevel: number, sums: Complex[], windowed: WindowedSum): WindowedTail {
  const changes = [2, 1, 0].map((back) => changeIn(task, halfLine, endLevel, sums, back));
  const [, before, change] = changes.map(size);
  const value = wanted(task, windowed.sum);
  const errorIfSettled = windowed.error + CREEP * change;
  if (errorIfSettled <= task.tolerance / 4 || change <= windowed.irreducible)
    return { value, error: errorIfSettled, endLevel };

  // They have not settled. If they creep steadily, that is resonance, and their limit can be extrapolated.
  const drift = steadyDrift(changes, halfLine.grading.distance(endLevel));
  // Changes that shrink by a factor r add up to r/(1 − r) times the last. Changes that do not shrink have no bound.
  const creep = change < before ? before * Math.max(CREEP, 4 / (1 - change / before)) : Infinity;
  const plain: WindowedTail = { value, error: windowed.error + creep, endLevel, resonance: drift && "near" };
  if (!drift) return plain;
  const unconfirmed = unconfirmedTail(task, halfLine, endLevel, drift);
  const values = sums.map((sum) => wanted(task, sum));
  const limit = extrapolate(values, RATIO ** STEP, windowed.roundOff);
  // An extrapolation that has not gained five digits may be creeping too, as it does for a power of log x.
  // Needed for: the error of sin(x)/(x log²x) against sin x.
  if (!limit || limit.error > 1e-5 * CREEP * change) return plain;
  const error = windowed.error + limit.error + unconfirmed;
  if (error >= plain.error) return plain;
  return { value: limit.value, error, endLevel, resonance: unconfirmed <= task.tolerance / 10 ? "exact" : "near" };
}

/**
 * The part that does not oscillate, if the last three changes are a geometric sequence to within 2%.
 * The last window ends at the distance `reach`.
 */
function steadyDrift([first, second, third]: Complex[], reach: number): Drift | undefined {
  const ratio = size(second) / size(first);
  const strays = (p: Complex, q: Complex): number => Math.hypot(q.re - ratio * p.re, q.im - ratio * p.im) / size(q);
  if (!(strays(first, second) < 0.02 && strays(second, third) < 0.02)) return undefined;
  // A window acts like a sharp cut at its middle, and a change belongs half-way between two such cuts.
  const logStep = STEP * LOG_RATIO;
  const distance = ((reach * (1 + 1 / RATIO)) / 2) * Math.exp(-logStep / 2);
  return {
    distance,
    g: { re: third.re / logStep, im: third.im / logStep },
    rate: Math.log(size(second) / size(third)) / logStep,
  };
}
