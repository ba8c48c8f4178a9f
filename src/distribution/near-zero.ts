/**
 * A formula that is 0/0 at t = 0 usually loses digits on the way there: 2(1 − cos t)/t² is 0 at t = 1e-9.
 * But near 0, each part of 1 − φ(t) goes as a power of t. So we follow the formula down until round-off starts to
 * spoil that pattern, and continue with the power from there.
 */
import { size } from "../complex.js";
import type { Complex } from "../types.js";
import { WIDEST } from "./shape.js";
import type { Phi } from "./types.js";

/** φ is near 1, and may be following its power, once it is within this. Until then t falls in long steps. */
const NEAR_ONE = 0.1;

/** The ratio of each t to the one before, near 1 and far from it. Not powers of 2, whose round-off is freakishly small. */
const [SHORT_STEP, LONG_STEP] = [0.618, 0.137];

/** 1 − φ must shrink by this factor at each step. Needed for: 0.99·sin(t)/t, which settles on the wrong limit. */
const SHRINKING = 0.99;

/** A pattern counts as found once it holds to this. Needed for: a discrete uniform law, whose φ returns to 1. */
const FOUND = 1e-5;

/** A misfit this many times the least is round-off taking over. Needed for: (1 − cos t)/t, which ends as a steady 0. */
const SPOILT = 30;

/** The error of φ, as a multiple of the misfit. Empirical. Needed for: the error of the triangular law. */
const SAFETY = 4;

interface Sample {
  t: number;
  /** 1 − Re φ and Im φ. */
  gap: Complex;
}

/** Where the formula hands over to the power law: a sample, the one before it, and how well the pattern holds there. */
interface Handover {
  last: Sample;
  before: Sample;
  misfit: number;
}

/** The gap at t, if each of its parts follows the power law through two samples. */
function extrapolate(before: Sample, last: Sample, t: number): Complex {
  const steps = Math.log(t / last.t) / Math.log(last.t / before.t);
  // A part that does not shrink is round-off, like the imaginary part of a symmetric law's φ.
  const part = (was: number, is: number): number => (is / was > 0 && is / was < 1 ? is * (is / was) ** steps : 0);
  return { re: part(before.gap.re, last.gap.re), im: part(before.gap.im, last.gap.im) };
}

function misfitOf(before: Sample, last: Sample, { t, gap }: Sample): number {
  const { re, im } = extrapolate(before, last, t);
  return Math.hypot(re - gap.re, im - gap.im);
}

function findHandover(phi: Phi): Handover | undefined {
  let best: Handover | undefined;
  let run: Sample[] = []; // the latest samples that are near 1
  for (let t = WIDEST; t > WIDEST ** -2; t *= run.length > 0 ? SHORT_STEP : LONG_STEP) {
    const { re, im } = phi(t);
    const gap = { re: 1 - re, im };
    run = size(gap) < NEAR_ONE ? [...run.slice(-3), { t, gap }] : [];
    if (run.length < 4) continue;
    // One prediction may be right by luck, so take the worse of two.
    const [first, before, last, next] = run;
    const misfit = Math.max(misfitOf(first, before, last), misfitOf(before, last, next), Number.EPSILON);
    if (best && (misfit > SPOILT * best.misfit || best.misfit === Number.EPSILON)) break;
    const shrinks = size(last.gap) <= SHRINKING * size(before.gap);
    if (shrinks && misfit < (best?.misfit ?? FOUND)) best = { before, last, misfit };
  }
  return best;
}

/** φ with its values near 0 mended and their errors stated; undefined if it does not tend to 1. */
export function withLimitAtZero(phi: Phi): Phi | undefined {
  const handover = findHandover(phi);
  if (!handover) return undefined;
  const { before, last, misfit } = handover;
  return (t) => {
    if (t === 0) return { re: 1, im: 0, error: 0 };
    if (Math.abs(t) < last.t) {
      const gap = extrapolate(before, last, Math.abs(t));
      return { re: 1 - gap.re, im: Math.sign(t) * gap.im, error: SAFETY * misfit };
    }
    // The formula divides its round-off by t, or by a higher power.
    const { re, im, error } = phi(t);
    return { re, im, error: error + (SAFETY * misfit * last.t) / Math.abs(t) };
  };
}
