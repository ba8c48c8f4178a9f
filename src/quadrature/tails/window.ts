/**
 * The tail when f oscillates itself. Stopping short leaves an error that swings with the stopping point, so average
 * over many stopping points: multiply the integrand by a smooth window that falls from 1 to 0. Every part that
 * oscillates then cancels, as a high power of the number of its cycles under the window. Longer and longer windows are
 * tried until they agree, or until what is left can be extrapolated (`extrapolate.ts`).
 */
import type { Complex } from "../../types.js";
import { LOG_RATIO, RATIO } from "../base/grading.js";
import { type Part, type Task, wanted, weightBound } from "../base/task.js";
import { refine } from "../mesh/refine.js";
import { type Subinterval, subintervalOf, total } from "../mesh/subinterval.js";
import { oscillatory } from "../panels/moments.js";
import { beatsSlowly, isFastChirp } from "./chirp.js";
import { extrapolate } from "./extrapolate.js";
import { CLOSE_LOOK, type HalfLine } from "./half-line.js";
import { describeLevel, type LastLevel } from "./last-level.js";
import { type Drift, unconfirmedTail } from "./resonance.js";

/** The window's slope is (t(1 − t))¹⁶, so a wave of n radians under it leaves an error that falls as n⁻¹⁷. */
const FLATNESS = 16;

/** Each window ends this many levels beyond the last, which is √2 times as far. */
const STEP = 1 / 4;

/**
 * Where a part does not oscillate, sums creep on as a power of x. This many times a change covers x^(−1/8).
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
  end: number;
  /** Set if the sums creep on in one direction. "exact" means that the far waves bear that out. */
  resonance?: "near" | "exact";
}

/** The integral of f × e^(iωx) × (window − 1) before the cut, and of f × e^(iωx) × window beyond it. */
interface WindowedSum {
  sum: Complex;
  error: number;
  irreducible: number;
  roundOff: number;
  subintervals: Subinterval[];
}

/**
 * Better and better estimates of the tail, the last of which is the best to be had. They come one by one, so that a
 * spent budget leaves the latest. The sequence ends without any if a fast chirp turns out to be none.
 */
export function* windowedTails(
  task: Task,
  halfLine: HalfLine,
  cut: number,
  last: LastLevel,
  inside: Subinterval[],
  share = SHARE,
): Generator<WindowedTail> {
  const { grading } = halfLine;
  const sums: Complex[] = [];
  let end = firstEnd(cut, last);
  let subintervals = inside.filter(
    ({ a, b }) => Math.max(grading.direction * a, grading.direction * b) > grading.direction * grading.x(end - 1),
  );
  let best: WindowedTail | undefined;
  for (; end < halfLine.furthest; end += STEP) {
    if (end > cut) subintervals.push(subintervalOf(task, halfLine.quarter(end - STEP)));
    const windowed = sumUnderWindow(task, halfLine, cut, end, subintervals, share * task.tolerance);
    subintervals = windowed.subintervals;
    sums.push(windowed.sum);
    if (end <= cut) continue;
    const isUnconfirmedChirp = end <= CLOSE_LOOK && !best && share === SHARE;
    if (isUnconfirmedChirp) {
      const under = describeLevel(grading, end, subintervals);
      if (!under || !isFastChirp(under)) return;
      if (under.turns.length < CHIRP_HALF_CYCLES) continue;
    }

    const estimate = judge(task, halfLine, end, sums, windowed);
    if (estimate.resonance === "exact" && share === SHARE)
      return yield* windowedTails(task, halfLine, cut, last, inside, FINE_SHARE);
    if (best?.resonance || beatsSlowly(last, task.omega)) estimate.resonance ??= "near";
    if (!best || estimate.error < best.error || best.resonance !== "exact") best = estimate;
    yield best;
    const change = size(changeIn(task, halfLine, end, sums, 0));
    if (best.error <= task.tolerance / (best.resonance === "exact" ? 2 : 4) || change <= windowed.irreducible) return;
    // Once the extrapolation has not improved over two levels, only round-off is left.
    // Needed for: sin(x)/(1 + x)^1.25 in single precision, against sin x.
    if (end >= best.end + 2) return;
  }
}

/** Windows that end before the cut need no new samples. They start where there are enough half-cycles to cancel. */
function firstEnd(cut: number, { turns }: LastLevel): number {
  const levels = Math.log(turns.length / 16) / LOG_RATIO;
  return cut - Math.max(0, Math.min(STEP * Math.floor(levels / STEP), 2, cut - 1));
}

const size = ({ re, im }: Complex): number => Math.hypot(re, im);

/** What a window added to the one before. Both parts are compared, since either alone could repeat itself by chance. */
function changeIn(task: Task, { grading }: HalfLine, end: number, sums: Complex[], back: number): Complex {
  const [before, after] = [sums[sums.length - 2 - back], sums[sums.length - 1 - back]];
  if (!before) return { re: NaN, im: NaN };
  return { re: (after.re - before.re) * weightBound(task, grading.x(end)), im: after.im - before.im };
}

/** The tail from the sums so far: the last of them, or their extrapolation. */
function judge(task: Task, halfLine: HalfLine, end: number, sums: Complex[], windowed: WindowedSum): WindowedTail {
  const changes = [2, 1, 0].map((back) => changeIn(task, halfLine, end, sums, back));
  const [, before, change] = changes.map(size);
  const value = wanted(task, windowed.sum);
  const settled = windowed.error + CREEP * change;
  if (settled <= task.tolerance / 4 || change <= windowed.irreducible) return { value, error: settled, end };

  const drift = steadyDrift(changes, halfLine.grading.distance(end));
  // Changes that shrink by a factor r add up to r/(1 − r) times the last. Changes that do not shrink have no bound.
  const creep = change < before ? before * Math.max(CREEP, 4 / (1 - change / before)) : Infinity;
  const plain: WindowedTail = { value, error: windowed.error + creep, end, resonance: drift && "near" };
  if (!drift) return plain;
  const unconfirmed = unconfirmedTail(task, halfLine, end, drift);
  const values = sums.map((sum) => wanted(task, sum));
  const limit = extrapolate(values, RATIO ** STEP, windowed.roundOff);
  // An extrapolation that has not gained five digits may be creeping too, as it does for a power of log x.
  // Needed for: the error of sin(x)/(x log²x) against sin x.
  if (!limit || limit.error > 1e-5 * CREEP * change) return plain;
  const error = windowed.error + limit.error + unconfirmed;
  if (error >= plain.error) return plain;
  return { value: limit.value, error, end, resonance: unconfirmed <= task.tolerance / 10 ? "exact" : "near" };
}

/** The part that does not oscillate, if the last three changes are nearly a geometric sequence. */
function steadyDrift([first, second, third]: Complex[], end: number): Drift | undefined {
  const ratio = size(second) / size(first);
  const strays = (p: Complex, q: Complex): number => Math.hypot(q.re - ratio * p.re, q.im - ratio * p.im) / size(q);
  if (!(strays(first, second) < 0.02 && strays(second, third) < 0.02)) return undefined;
  // A window acts like a sharp cut at its middle, and a change belongs half-way between two such cuts.
  const folds = STEP * LOG_RATIO;
  const distance = ((end * (1 + 1 / RATIO)) / 2) * Math.exp(-folds / 2);
  return {
    distance,
    g: { re: third.re / folds, im: third.im / folds },
    rate: Math.log(size(second) / size(third)) / folds,
  };
}

/** The window falls across the one level that ends at `end`. */
function sumUnderWindow(
  task: Task,
  { grading, mesh }: HalfLine,
  cut: number,
  end: number,
  known: Subinterval[],
  target: number,
): WindowedSum {
  const [start, atCut] = [grading.x(end - 1), grading.x(cut)];
  const length = grading.x(end) - start;
  const window = (x: number): number => {
    const t = (x - start) / length;
    return grading.direction * (x - atCut) < 0 ? -smoothStep(1 - t) : smoothStep(t);
  };
  const under: Task = { ...task, window };
  let subintervals = known.map(({ segment }) => subintervalOf(under, segment));
  for (let next; (next = refine(under, mesh, subintervals, target));) subintervals = next;
  const sum = { re: 0, im: 0 };
  for (const { a, b, fit, value, segment } of subintervals) {
    const isOrdinary = fit && segment.kind === "ordinary";
    const { re, im } = isOrdinary ? oscillatory(fit.coefficients, a, b, task.omega) : { re: value, im: value };
    sum.re += re;
    sum.im += im;
  }
  const { error, irreducible, magnitude } = total(subintervals);
  return { sum, error, irreducible, roundOff: error + Number.EPSILON * magnitude, subintervals };
}

/** The binomial coefficients C(33, k), up to k = 16. */
const DEGREE = 2 * FLATNESS + 1;
const BINOMIALS = [1];
for (let k = 1; k <= FLATNESS; k++) BINOMIALS.push((BINOMIALS[k - 1] * (DEGREE + 1 - k)) / k);

/** From 1 at t ≤ 0 to 0 at t ≥ 1: the incomplete beta function I_(1−t)(17, 17), as a binomial sum (DLMF 8.17.5). */
function smoothStep(t: number): number {
  if (t < 1 / 2) return 1 - smoothStep(1 - t); // the smaller of the two is the more accurate
  if (t >= 1) return 0;
  let sum = 0;
  for (let k = FLATNESS; k >= 0; k--) sum = (sum * t) / (1 - t) + BINOMIALS[k];
  return sum * (1 - t) ** DEGREE;
}
