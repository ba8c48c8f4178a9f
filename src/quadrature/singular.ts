/**
 * A singular or very steep end. In u = log(distance) every power of the distance becomes a smooth exponential, so the
 * same polynomial fits work there. They are applied to f × weight, which is safe within a radian or two of the end.
 */
import type { Trouble } from "./end.js";
import { type Ladder, RATIO } from "./ladder.js";
import { type Fit, fit, valueAt } from "./legendre.js";
import { findNoise } from "./noise.js";
import { topUp } from "./panel.js";
import {
  bare,
  betterRule,
  errorOf,
  type Job,
  limitOf,
  type Piece,
  type Stretch,
  weightAt,
  weightBound,
} from "./piece.js";
import { powerRemainder, type Remainder, STRIDE } from "./power-law.js";
import { STANDARD } from "./rules.js";
import { Halt, ulp } from "./sampler.js";

/** The weight may turn by this many radians across a logarithmic panel. */
const MOST_RADIANS = 2;

/** The first logarithmic panel spans about this many steps, as the weight still turns there. */
const FIRST_SPAN = 3;

/** Later ones end at 1, 2, 4, … times this depth, whatever the frequency, so that frequencies can share them. */
const DEEP = 12;

/** A power law is tried only where the weight has all but stopped turning. */
const STILL_RADIANS = 0.01;

/** The integral from the anchor to step 0 of the ladder. */
export function singularEnd(ladder: Ladder, trouble: Trouble, ordinary: (x1: number, x2: number) => Stretch): Stretch {
  const known = new Map<number, Stretch>();

  function between(inner: number, outer: number): Stretch {
    const key = inner + 1000 * outer;
    let stretch = known.get(key);
    if (!stretch) {
      const middle = Math.ceil((inner + outer) / 2);
      stretch =
        outer - inner === 1
          ? ordinary(ladder.x(inner), ladder.x(outer))
          : logarithmic(ladder, inner, outer, (job) => [between(inner, middle)(job), between(middle, outer)(job)]);
      known.set(key, stretch);
    }
    return stretch;
  }

  /** Whether a power law may be tried from this step: it is past the trouble, unless that is too slight to matter. */
  function isDeep(job: Job, step: number): boolean {
    if (step > -DEEP) return false;
    const weight = weightBound(job, Math.abs(ladder.anchor) + trouble.within);
    return ladder.distance(step) <= trouble.distance || trouble.area * weight <= job.negligible;
  }

  /** What is left between the anchor and `step`, when logarithmic panels began at step `start`. */
  function stub(job: Job, step: number, start: number): Piece {
    const fast = job.plain || job.omega * ladder.distance(step) > MOST_RADIANS;
    const deep = isDeep(job, step);
    const a = Math.min(ladder.anchor, ladder.x(step));
    const b = Math.max(ladder.anchor, ladder.x(step));
    const piece = (remainder: Remainder, limit?: Piece["limit"]): Piece => {
      const made = bare(a, b, remainder, split, limit);
      made.logarithmic = true;
      made.suspect = !remainder.lawful;
      return made;
    };

    function split(): Piece[] {
      const inner = deeper(ladder, step, fast ? step - 1 : nextEdge(ladder, step, start), deep);
      if (inner < step) {
        const outer = between(inner, step)(job);
        const rest = stub(job, inner, fast ? inner : start);
        const onward = !isDeep(job, inner) || (fast && rest.error > job.tolerance && job.tolerance > 0);
        const pieces = onward ? rest.split() : [rest];
        pieces.push(outer);
        return pieces;
      }
      const last = remainderOf(job, ladder, step);
      if (last.error === Infinity) {
        // A strong pole ends in overflow, but so does a harmless singularity of an enormous f.
        const inward = powerRemainder(job, ladder, Math.min(step + 2 * STRIDE, 0), step);
        throw new Halt(
          inward.lawful && !Number.isFinite(ladder.probe(step - 2 * STRIDE)) ? "overflow" : "pole",
          ladder.anchor,
        );
      }
      return [piece(last, "resolution")];
    }

    return piece(deep ? remainderOf(job, ladder, step) : { value: 0, error: Infinity, lawful: true });
  }

  return (job) => stub(job, 0, 0);
}

/** While the weight still turns, all that is known of the remainder is that it is no more than f's own area. */
function remainderOf(job: Job, ladder: Ladder, step: number): Remainder {
  if (!job.plain && job.omega * ladder.distance(step) <= STILL_RADIANS)
    return powerRemainder(job, ladder, step, ladder.deepest);
  const { tolerance, negligible } = job;
  const area = powerRemainder({ omega: 0, sine: false, tolerance, negligible }, ladder, step, ladder.deepest);
  return { value: 0, error: Math.abs(area.value) + area.error, lawful: area.lawful };
}

function nextEdge({ anchor }: Ladder, step: number, start: number): number {
  if (step === start) return FIRST_SPAN * Math.floor((step - 2) / FIRST_SPAN);
  // Near any anchor but 0 a formula loses a digit for each that the distance falls, so go no deeper than needed.
  if (anchor !== 0 && step <= -DEEP && ulp(anchor) > RATIO ** (2 * step - 2 * STRIDE)) return step - STRIDE;
  let edge = -DEEP;
  while (edge > step - 2) edge *= 2;
  return edge;
}

/** The step nearest to `wanted` that leaves room for a power law's samples, short of where f overflows. */
function deeper(ladder: Ladder, step: number, wanted: number, mayOverflow: boolean): number {
  let inner = Math.max(wanted, ladder.deepest + 2 * STRIDE);
  while (mayOverflow && inner < step && !Number.isFinite(ladder.probe(inner - 2 * STRIDE))) {
    inner = Math.floor((inner + step + 1) / 2);
  }
  return inner;
}

function logarithmic(ladder: Ladder, inner: number, outer: number, divide: (job: Job) => Piece[]): Stretch {
  const { anchor, direction } = ladder;
  const a = Math.min(ladder.x(inner), ladder.x(outer));
  const b = Math.max(ladder.x(inner), ladder.x(outer));
  const far = ladder.distance(outer);
  const half = Math.log(far / ladder.distance(inner)) / 2;
  const inside = far - 2 * ulp(ladder.x(outer));
  const place = (t: number): number => anchor + direction * Math.min(inside, far * Math.exp(half * (t - 1)));

  let rule = STANDARD;
  let noise: Fit["noise"];
  let xs = places();
  let samples = xs.slice();
  ladder.f.sample(samples);
  let g = stretched();

  function places(): number[] {
    const all = rule.nodes.slice();
    for (let j = 0; j < all.length; j++) all[j] = place(all[j]);
    return all;
  }

  /** distance × f at the nodes. */
  function stretched(): number[] {
    const sampled = samples.slice();
    for (let j = 0; j < xs.length; j++) sampled[j] *= Math.abs(xs[j] - anchor);
    if (anchor === 0) return sampled;
    // Close to any other anchor, rounding moves a sample by a fair share of its distance. Slide each one back.
    const slid = sampled.slice();
    for (let pass = 0; pass < 2; pass++) {
      const current = fit(rule, slid.slice(), 0);
      for (let j = 0; j < xs.length; j++) {
        slid[j] += sampled[j] - valueAt(current, 1 + Math.log(Math.abs(xs[j] - anchor) / far) / half);
      }
    }
    return slid;
  }

  return function stretch(job): Piece {
    const values = g.slice();
    for (let j = 0; j < values.length; j++) values[j] *= weightAt(job, xs[j]);
    const product = fit(rule, values, 1);
    if (!product.smooth) product.noise = noise;
    const split = (): Piece[] => {
      if (product.rule === rule) {
        const better = betterRule(job, piece, product);
        if (better) {
          samples = topUp(ladder.f, rule, samples, better, place);
          rule = better;
          xs = places();
          g = stretched();
        } else {
          noise = findNoise(
            job,
            piece,
            product,
            (t) => ladder.f.peek(place(t)) * Math.abs(place(t) - anchor) * weightAt(job, place(t)),
          );
          if (!noise) return divide(job);
        }
      }
      return [stretch(job)];
    };
    const estimate = { value: 2 * half * product.coefficients[0], error: errorOf(product, half, 0) };
    const piece = bare(a, b, estimate, split, limitOf(product));
    piece.fit = product;
    piece.logarithmic = true;
    return piece;
  };
}
