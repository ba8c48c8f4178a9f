/** The paper's assumptions, each put as a question and answered from the measurements. */
import { formatCount, formatRoughly, roundToDigits } from "../digits.js";
import type { Sample, Survey } from "./measure.js";
import { cutAt, halfCycle, type Problem } from "./problem.js";
import { findRoughness } from "./roughness.js";

export interface Finding {
  answer: string;
  /** For the verdict: how an assumption fails, or else a whole sentence that withholds the all-clear. */
  fault?: string;
  caution?: string;
  /** Where the trouble ends, if it does. */
  beyond?: number;
  noisy?: boolean;
}

/** The derivatives that the first three terms and their remainder rest on. */
const HIGHEST_ORDER = 6;
/** Beyond so many radians, the rounding of x makes an oscillating f look rough. */
const SMOOTH_REACH = 1e6;
/** A wave that keeps this share of its height from one far place to the next is not dying away. Needed for: sin(x²). */
const KEEPS_HEIGHT = 0.97;
/** The share of the truncation error that one point may leave, for f to count as slow: 1/4 for cos(x/2)/x. */
const SLOW = 0.25;
/** Up to the first share one point gains a little, and from the second it does harm. */
const [LITTLE, HARM] = [0.7, 1.4];
/** Four times as far out, a chirp is this many times faster or more. For sin(x^1.5) it is twice. */
const QUICKENS = 1.5;
/** Within this share of ω, the measured frequency is taken for the weight's. Needed for: sin(x)/x. */
const SAME_FREQUENCY = 0.05;

const largest = (values: number[]): number => Math.max(...values.map((value) => Math.abs(value) || 0));

/**
 * Compares sizes far out with sizes a million times further still. The integral is known to exist, so an f that keeps
 * its sign does die away, however slowly. A chirp need not.
 */
export function diesAway({ f, from, omega }: Problem, allowed: number): Finding {
  const scale = Math.max(1, Math.abs(from), 1 / Math.abs(omega));
  const farOut = <T>(count: number, measure: (x: number) => T): T[][] =>
    [1e6, 1e12].map((distance) =>
      Array.from({ length: count }, (_, i) => measure(distance * scale * 3 ** (i / count))),
    );

  const [heights, furtherHeights] = farOut(100, f);
  const height = Math.min(Math.max(...furtherHeights), -Math.min(...furtherHeights));
  if (height > Math.max(KEEPS_HEIGHT * largest(heights), allowed * Math.abs(omega)) && height < Infinity) {
    const where = `x = ${formatRoughly(1e12 * scale, 1)}`;
    return {
      answer: `No. At ${where} it still swings by about ±${formatRoughly(height, 1)}.`,
      fault: "f does not die away",
    };
  }

  const [far, further] = farOut(12, (x) => f.derivatives?.(x, HIGHEST_ORDER) ?? []);
  if (!far.some((row) => Number.isFinite(row[HIGHEST_ORDER]))) {
    const advice = f.derivatives
      ? "Its derivatives overflow or are undefined far out."
      : "Write it as a formula to have its derivatives checked too.";
    return { answer: `Yes. Only f itself could be checked. ${advice}` };
  }
  for (let k = 1; k <= HIGHEST_ORDER; k++) {
    const [size, furtherSize] = [far, further].map((rows) => largest(rows.map((row) => row[k])));
    if (size > 0 && furtherSize > size / 2 && furtherSize < Infinity) {
      return {
        answer: `No. f itself may, but its derivative of order ${k} is still about ${formatRoughly(furtherSize, 1)} far out.`,
        fault: "the derivatives of f do not all die away",
      };
    }
  }
  return { answer: `Yes. So do its first ${HIGHEST_ORDER} derivatives.` };
}

/** Looks from the far end inwards, so as to find the last rough place. */
export function isSmooth(problem: Problem, { near, far }: Survey, allowed: number): Finding {
  const reach = SMOOTH_REACH * Math.max(1, halfCycle(problem));
  const cuts = [
    ...near.map(({ N }) => cutAt(problem, N)),
    ...far.map(({ N }) => cutAt(problem, N)).filter((x) => x < reach),
  ];
  const negligible = 1e-4 * allowed * Math.abs(problem.omega);
  // The windows overlap, since a kink at the very edge of one would not show.
  for (let i = cuts.length - 3; i >= 0; i--) {
    const found = findRoughness(problem.f, cuts[i], cuts[i + 2], negligible);
    if (!found) continue;
    if (found.noise !== undefined) {
      return {
        answer: "No. Its values are noisy. Differences magnify noise, so more terms may do worse than one.",
        caution: "Take care: the paper assumes a smooth f, and this one is noisy.",
        noisy: true,
      };
    }
    const where = `x = ${formatRoughly(found.x, 4)}`;
    return {
      answer: `No. It has a kink, a jump or a spike near ${where}, the furthest found. An earlier cut misses it.`,
      fault: "f is not smooth everywhere",
      beyond: found.x,
    };
  }
  return { answer: "Yes. No kink, jump or noise that could matter was found beyond the first cut." };
}

/**
 * An error that comes from f near the cut changes sign as the cut moves on. One that stays put comes from further out,
 * at the place where it finally changes.
 */
function findBump(survey: Survey, allowed: number): { first: number; last: number; size: number } | undefined {
  const all = [...survey.near, ...survey.far];
  const changes = all.slice(1).map((next, i) => Math.abs(next.errors[2] - all[i].errors[2]));
  for (let i = survey.near.length - 3; i >= 0; i--) {
    const error = Math.abs(all[i].errors[2]);
    const change = Math.max(changes[i], changes[i + 1]);
    if (!(error - all[i].doubt > allowed && change < error / 10)) continue;
    // A bump would be in the tail too. For a chirp, it is f″ in the estimate that is large. Needed for: cos(x²).
    if (error > 2 * largest(all.slice(i, i + 3).map(({ errors }) => errors[0]))) continue;
    const peak = Math.max(...changes.slice(i).filter(Number.isFinite));
    // At resonance the error also stays put, but it wears away evenly.
    const at = changes.indexOf(peak, i);
    if (peak < 10 * change * (all[at + 1].N - all[at].N)) continue;
    // A bump that straddles a zero shows in the changes on both sides of it.
    const [before, after] = [at - 1, at + 1].map((k) => (changes[k] > peak / 3 ? 1 : 0));
    return { first: all[at - before].N, last: all[at + 1 + after].N, size: error };
  }
  return undefined;
}

/** `overlooked` says that the half-cycles, taken one by one, add up to another value than `integrate` gave. */
export function hasNoBump(problem: Problem, survey: Survey, allowed: number, overlooked: boolean): Finding {
  const caution = "Take care: f is smooth, but an early cut misses something further out.";
  const narrow = overlooked ? " f has a feature so narrow that integrate missed it at first. Name it in points." : "";
  const place = (N: number, digits: number): string => formatRoughly(cutAt(problem, N), digits);
  const bump = findBump(survey, allowed);
  if (bump) {
    const where = `Between x = ${place(bump.first, 4)} and ${place(bump.last, 4)}`;
    const answer = `No. ${where}, f changes the integral by about ${formatRoughly(bump.size)}. An earlier cut misses that.`;
    return { answer: answer + narrow, caution, beyond: cutAt(problem, bump.last) };
  }
  if (overlooked) return { answer: `No.${narrow}`, caution };
  const thorough = place(survey.near[survey.near.length - 1].N, 3);
  return {
    answer:
      survey.far.length > 0
        ? `Yes. No bump was found, though a narrow one beyond x = ${thorough} could be missed.`
        : `Yes. No bump was found up to x = ${thorough}. Beyond that it could not be checked.`,
  };
}

/** Whether f turns round more than once in the six half-cycles after a cut. The samples are uneven, so as to fit no wave. */
function oscillates(problem: Problem, N: number): boolean {
  const values = Array.from({ length: 60 }, (_, i) =>
    problem.f(cutAt(problem, N) + 6 * halfCycle(problem) * (i / 60) ** 1.3),
  );
  const slopes = values.slice(1).map((value, i) => Math.sign(value - values[i]));
  return slopes.filter((slope, i) => slope * slopes[i - 1] < 0).length > 1;
}

/** The frequency of an f that oscillates, after a cut: the size of f″ over the size of f′. */
function frequency(problem: Problem, N: number): number {
  const [cut, width] = [cutAt(problem, N), halfCycle(problem)];
  const xs = Array.from({ length: 200 }, (_, i) => cut + 6 * width * (i / 200) ** 1.3);
  // As short as the rounding of x allows, so as to follow a chirp.
  const step = 3 * width * Math.cbrt(N * Number.EPSILON);
  const triples = xs.map((x) => [x - step, x, x + step].map((at) => problem.f(at)));
  const bends = triples.map(([a, b, c]) => (a - 2 * b + c) / step ** 2);
  return Math.hypot(...bends) / Math.hypot(...triples.map(([a, , c]) => (c - a) / (2 * step)));
}

/** Why f is not slow, and what might help if one point does harm. */
function whyFast(problem: Problem, N: number): [cause: string, cure: string] {
  if (!oscillates(problem, N)) return ["It changes too much within a half-cycle.", ""];
  const here = frequency(problem, N);
  if (frequency(problem, 4 * N) > QUICKENS * here) {
    return ["It is a chirp: it oscillates ever faster.", " Notebook 13 has a one-point formula for chirps."];
  }
  if (Math.abs(here / Math.abs(problem.omega) - 1) < SAME_FREQUENCY) {
    return ["It oscillates at about the weight's own frequency, which is resonance.", ""];
  }
  return [
    "It oscillates too fast beside the weight.",
    " If f has a sine or cosine of higher frequency in it, make that the weight. Its half-cycles are shorter, " +
      "so compare the two reports by the x of the cut, not by N.",
  ];
}

/** Compares the errors with and without the one point, at the last cuts where the tail matters. */
export function changesSlowly(problem: Problem, { near, far }: Survey, allowed: number, beyond: number): Finding {
  const isClear = ({ N }: Sample): boolean => cutAt(problem, N) > beyond;
  const tells = (sample: Sample): boolean =>
    isClear(sample) && largest(sample.errors.slice(0, 2)) > 10 * sample.doubt + allowed / 100;
  const telling = (near.some(tells) ? near : far).filter(tells);
  if (telling.length === 0) {
    return near.some((sample) => isClear(sample) && sample.doubt > allowed)
      ? {
          answer: "Cannot tell. The tail could not be measured well enough.",
          caution: "No verdict: the tail could not be measured.",
        }
      : {
          answer: "It does not matter here: no smooth tail is left that is large enough to need correcting.",
          caution:
            beyond > -Infinity ? undefined : "The formulas are not needed: the tail is far below your tolerance.",
        };
  }
  const last = telling.slice(Math.floor(telling.length * 0.75));
  const doubt = Math.max(...last.map((sample) => sample.doubt));
  const [truncated, corrected] = [0, 1].map((method) => largest(last.map(({ errors }) => errors[method])));
  const share = Math.max(corrected, doubt) / truncated;
  const { N } = last[last.length >> 1];
  if (share < SLOW) {
    const gain = formatCount(roundToDigits(1 / share, share > 0.01 && share < 0.1 ? 2 : 1));
    return {
      answer: `Yes. Around N = ${N}, one point divides the error by ${corrected < doubt ? "at least" : "about"} ${gain}.`,
    };
  }
  const [cause, cure] = whyFast(problem, N);
  const effect = share < LITTLE ? "gains only a little" : share < HARM ? "gains nothing" : "makes the error larger";
  return {
    answer: `No. ${cause} Around N = ${N}, one point ${effect}.${share >= HARM ? cure : ""}`,
    fault: "f does not change slowly beside the weight",
  };
}
