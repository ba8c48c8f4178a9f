/**
 * Whether the tail exists. Where it does not, the series and the window still give a tidy number: the Abel limit, which
 * is that of the integral damped by e^(−εx) as ε → 0. So `confirmDecay` comes before either, and asks that f die away.
 * For a monotonic f that is enough against a sine or cosine (Dirichlet's test). A chirp need not die away, so long as
 * the areas of its half-cycles do. Two cases need more, and are checked with their methods: ω = 0, further down in
 * this file, and an f in resonance with the weight, in `resonance.ts`.
 */
import type { Sample } from "../base/grading.js";
import { Halt } from "../base/halt.js";
import { neverFalls } from "../base/patterns.js";
import type { Task } from "../base/task.js";
import { CLOSE_LOOK, type HalfLine } from "./half-line.js";
import type { LastLevel } from "./last-level.js";
import { lookAhead, OFF_WHOLE, seesFar, TRUSTED } from "./look-ahead.js";
import { isCancellation, stopWhereDigitsAreLost } from "./lost-digits.js";
import { type Wave, wavesBeyond } from "./waves.js";

/**
 * A fall by this factor between the last two samples is no accident of an oscillation.
 * Needed for: cosh(x/L)/cosh(1.05x/L) with L = 7 × 10¹¹.
 */
const PLUNGE = 1e-6;

/**
 * Samples of an oscillating f show no trend. If they end early in an overflow, falling to this share must do.
 * Needed for: sin(1.4x)/x times e^(0.0008x)/e^(0.0008x).
 */
const FALLEN = 1e-3;

export interface Decay {
  /** The samples of the look ahead. */
  far: Sample[];
  /** Set if f does not die away, but ends up as a chirp whose half-cycles do. */
  isChirp: boolean;
}

/**
 * Why the tail exists, or undefined if the panels must go further to see. Halts if it does not exist, or if nothing
 * more could tell.
 */
export function confirmDecay(task: Task, halfLine: HalfLine, cut: number, last: LastLevel): Decay | undefined {
  const samples = (halfLine.farSamples[cut] ??= lookAhead(halfLine, cut, last));
  const farBelowCut = last.oscillating && !seesFar(samples) ? FALLEN * last.envelope : 0;
  const asGoodAsZero = Math.max(Number.EPSILON * halfLine.grading.f.peak, task.knownError, farBelowCut);
  if (last.hasGaps && last.oscillating) confirmPulsesDie(halfLine, cut, last);
  if (diesAway(samples, ({ y }) => y, asGoodAsZero)) return { far: samples, isChirp: false };

  // The few samples are not enough, so f is sampled on every level.
  const all = everyLevel(halfLine);
  if (!last.oscillating && isCancellation(all) && stopWhereDigitsAreLost(halfLine))
    return confirmDecay(task, halfLine, cut, last);
  const waves = (): Wave[] => [...wavesBeyond(halfLine, 0, 0)].filter(({ halfCycle }) => halfCycle < Infinity);
  const chirp = { far: samples, isChirp: true };
  // If f soon overflows, the panels will find out how.
  if (all.length < TRUSTED) return last.oscillating && isConvergentChirp(task, waves()) ? chirp : undefined;
  if (neverFalls(halfLine.grading, all, ({ y }) => y)) throw quoting("no decay", all);
  // What is left either falls in height after all, or is a chirp, or has no tail that we can vouch for.
  const heights = heightsByQuarter(all);
  if (heights[3] <= heights[2] / 2 && heights[2] <= heights[1] / 2) return { far: samples, isChirp: false };
  if (isConvergentChirp(task, waves())) return chirp;
  throw quoting(isDivergentWave(waves(), heights) ? "no decay" : "unclear tail", all);
}

/** A far sample of 0 says nothing if f is 0 between pulses, as a square wave is. Halts if far pulses are as high as ever. */
function confirmPulsesDie({ grading }: HalfLine, cut: number, { envelope }: LastLevel): void {
  const far = Array.from({ length: 64 }, (_, i) => grading.sample(cut + 12 + i / 8 + OFF_WHOLE));
  const high = far.find(({ y }) => Math.abs(y) > 0.9 * envelope && Math.abs(y) < Infinity);
  if (high && envelope > 0) throw new Halt({ kind: "unclear tail", x: high.x, y: high.y });
}

/** With no oscillation at all, f must fall faster than 1/x. Halts if it is seen not to. */
export function confirmFastDecay(halfLine: HalfLine, samples: Sample[]): void {
  const area = ({ y, distance }: Sample): number => y * distance;
  if (!seesFar(samples) || diesAway(samples, area, 0)) return;
  const all = everyLevel(halfLine);
  if (isCancellation(all.map((sample) => ({ ...sample, y: area(sample) }))) && stopWhereDigitsAreLost(halfLine)) return;
  if (neverFalls(halfLine.grading, all, area)) throw quoting("slow decay", all);
  if (!diesAway(all, area, 0)) throw quoting("unclear tail", all);
}

/** With no weight, a wave that slows down must die away faster than its half-cycles grow. Halts unless it is seen to. */
export function confirmAreasShrink(halfLine: HalfLine): void {
  const waves = [...wavesBeyond(halfLine, 0, 0)].filter(({ halfCycle }) => halfCycle < Infinity);
  if (waves.length < 2 || shrinks(waves, areaOf)) return;
  const [first, last] = [waves[0], waves[waves.length - 1]];
  throw quoting(areaOf(last) > 2 * areaOf(first) ? "growing waves" : "unclear tail", everyLevel(halfLine));
}

/**
 * Whether `size` tends to 0: it is down to `asGoodAsZero` or to round-off, or has plunged, or falls at least as
 * fast as a power of 1/log x. On its way to a constant, a function's fall slackens.
 */
function diesAway(samples: Sample[], size: (sample: Sample) => number, asGoodAsZero: number): boolean {
  const n = samples.length;
  const last = Math.abs(size(samples[n - 1]));
  if (last <= asGoodAsZero || samples.some((sample) => last <= Number.EPSILON * Math.abs(size(sample)))) return true;
  if (last <= PLUNGE * Math.abs(size(samples[n - 2]))) return true;
  // `fall` is the p of size ∝ level^(−p). It must be above round-off, and must not shrink by 2% on the last two steps.
  let slowest = 1e-12;
  for (let i = Math.max(1, n - 4); i < n; i++) {
    const [p, q] = [samples[i - 1], samples[i]];
    const fall = Math.log(size(p) / size(q)) / Math.log(q.level / p.level);
    if (!(fall > slowest)) return false;
    if (i >= n - 3) slowest = 0.98 * fall;
  }
  return true;
}

/** f on every level beyond the close look, as far as it is finite and not 0. */
function everyLevel({ grading, furthest }: HalfLine): Sample[] {
  const samples: Sample[] = [];
  for (let level = CLOSE_LOOK; level <= furthest; level++) {
    const sample = grading.sample(level + OFF_WHOLE);
    if (!Number.isFinite(sample.y)) break;
    samples.push(sample);
  }
  while (samples[samples.length - 1]?.y === 0) samples.pop();
  return samples;
}

/** The largest |f| in each quarter of the samples. */
function heightsByQuarter(samples: Sample[]): number[] {
  const quarter = (i: number): Sample[] => samples.slice((i * samples.length) / 4, ((i + 1) * samples.length) / 4);
  return [0, 1, 2, 3].map((i) => Math.max(...quarter(i).map(({ y }) => Math.abs(y))));
}

const areaOf = ({ height, halfCycle }: Wave): number => height * halfCycle;

/** Whether a measure of the waves falls, over the nearer half of them and again over the further, by more than its scatter. */
function shrinks(waves: Wave[], measure: (wave: Wave) => number): boolean {
  const [first, middle, last] = [0, (waves.length - 1) >> 1, waves.length - 1].map((i) => measure(waves[i]));
  return last < 0.8 * middle && (waves.length === 2 || middle < 0.8 * first);
}

/** The half-cycles grow shorter and their areas shrink. Whatever the chirp rides on must die away too. */
function isConvergentChirp(task: Task, waves: Wave[]): boolean {
  const clear = waves.filter(({ tooFast }) => !tooFast);
  const judged = clear.length > 1 ? clear : waves;
  if (judged.length < 2 || !shrinks(judged, ({ halfCycle }) => halfCycle) || !shrinks(judged, areaOf)) return false;
  const offsets = clear.map(({ mean, meanError }) => (Math.abs(mean.re) > 3 * meanError ? Math.abs(mean.re) : 0));
  const [before = Infinity, last = 0] = offsets.length > 1 ? offsets.slice(-2) : [];
  // With no weight the window itself finds out whether the offset has a finite area.
  return task.omega === 0 || last <= 0.8 * before;
}

/** The areas grow, or neither the height of the wave nor the length of its half-cycles falls. */
function isDivergentWave(waves: Wave[], heights: number[]): boolean {
  const clear = waves.filter(({ tooFast }) => !tooFast);
  if (clear.length < 3) return false;
  const [first, last] = [clear[0], clear[clear.length - 1]];
  const keepsHeight = heights[3] > 0.9 * heights[1];
  return keepsHeight && (areaOf(last) > 2 * areaOf(first) || last.halfCycle > 0.8 * first.halfCycle);
}

/** Quotes the largest of a few samples that are far out, but not so far that a reader cannot picture them. */
function quoting(kind: "no decay" | "slow decay" | "growing waves" | "unclear tail", samples: Sample[]): Halt {
  const { x, y } = samples
    .slice(0, TRUSTED + 1)
    .slice(-4)
    .reduce((p, q) => (Math.abs(q.y) >= Math.abs(p.y) ? q : p));
  return new Halt({ kind, x, y });
}
