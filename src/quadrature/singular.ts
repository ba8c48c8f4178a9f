/**
 * A singular or very steep end. In u = log(distance) every power of the distance becomes a smooth exponential, so the
 * same polynomial fits work there. They are applied to f × weight, which is safe within a radian or two of the end.
 */
import type { Ladder } from "./ladder.js";
import { fit, topUp, valueAt } from "./legendre.js";
import { bare, betterRule, errorOf, type Job, type Piece, type Stretch, weightAt } from "./piece.js";
import { powerRemainder, type Remainder, STRIDE } from "./power-law.js";
import { STANDARD } from "./rules.js";
import { Halt, ulp } from "./sampler.js";

/** The weight may turn by this many radians across a logarithmic panel. */
const MOST_RADIANS = 2;

/** Steps spanned by the first two logarithmic panels. Each later one goes as deep again as all before it. */
const FIRST_SPAN = 3;
const SECOND_SPAN = 9;

/** A power law is tried only where the weight has all but stopped turning. */
const STILL_RADIANS = 0.01;

/** The integral from the anchor to step 0 of the ladder, where trouble was seen at the distance `trouble`. */
export function singularEnd(ladder: Ladder, trouble: number, ordinary: (x1: number, x2: number) => Stretch): Stretch {
  const known = new Map<string, Stretch>();

  function between(inner: number, outer: number): Stretch {
    const key = `${inner} ${outer}`;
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

  /** What is left between the anchor and `step`, when logarithmic panels began at step `start`. */
  function stub(job: Job, step: number, start: number): Piece {
    const radians = job.omega * ladder.distance(step);
    const deep = step <= -FIRST_SPAN - SECOND_SPAN && ladder.distance(step) <= trouble;
    const [a, b] = ladder.span(-Infinity, step);
    const piece = (remainder: Remainder, limit?: Piece["limit"]): Piece => {
      const made = bare(a, b, remainder, split, limit);
      made.logarithmic = true;
      made.suspect = !remainder.lawful;
      return made;
    };

    function split(): Piece[] {
      if (radians > MOST_RADIANS && step - 1 > ladder.deepest + 2 * STRIDE) {
        return [stub(job, step - 1, step - 1), between(step - 1, step)(job)];
      }
      const inner = deeper(ladder, step, step === start ? FIRST_SPAN : Math.max(SECOND_SPAN, start - step), deep);
      if (inner < step) return [stub(job, inner, start), between(inner, step)(job)];
      const last = remainderOf(job, ladder, step);
      if (last.error === Infinity) throw new Halt("pole", ladder.anchor);
      return [piece(last, "resolution")];
    }

    return piece(deep ? remainderOf(job, ladder, step) : { value: 0, error: Infinity, lawful: true });
  }

  return (job) => stub(job, 0, 0);
}

/** While the weight still turns, all that is known of the remainder is that it is no more than f's own area. */
function remainderOf(job: Job, ladder: Ladder, step: number): Remainder {
  if (job.omega * ladder.distance(step) <= STILL_RADIANS) return powerRemainder(job, ladder, step, ladder.deepest);
  const { tolerance, negligible } = job;
  const area = powerRemainder({ omega: 0, sine: false, tolerance, negligible }, ladder, step, ladder.deepest);
  return { value: 0, error: Math.abs(area.value) + area.error, lawful: area.lawful };
}

/** The step up to `steps` deeper that leaves room for a power law's samples, short of where f overflows. */
function deeper(ladder: Ladder, step: number, steps: number, mayOverflow: boolean): number {
  let inner = Math.max(step - steps, ladder.deepest + 2 * STRIDE);
  while (mayOverflow && inner < step && !Number.isFinite(ladder.probe(inner - 2 * STRIDE))) {
    inner = Math.floor((inner + step + 1) / 2);
  }
  return inner;
}

function logarithmic(ladder: Ladder, inner: number, outer: number, divide: (job: Job) => Piece[]): Stretch {
  const { anchor, direction } = ladder;
  const [a, b] = ladder.span(inner, outer);
  const far = ladder.distance(outer);
  const half = Math.log(far / ladder.distance(inner)) / 2;
  const inside = far - 2 * ulp(ladder.x(outer));
  const place = (t: number): number => anchor + direction * Math.min(inside, far * Math.exp(half * (t - 1)));

  let rule = STANDARD;
  let xs = rule.nodes.map(place);
  let samples = xs.map((x) => ladder.f.sample(x));
  let g = stretched();

  /** distance × f at the nodes. */
  function stretched(): number[] {
    const sampled = samples.map((y, j) => y * Math.abs(xs[j] - anchor));
    if (anchor === 0) return sampled;
    // Close to any other anchor, rounding moves a sample by a fair share of its distance. Slide each one back.
    const actual = xs.map((x) => 1 + Math.log(Math.abs(x - anchor) / far) / half);
    const slide = (values: number[]): number[] => {
      const current = fit(rule, values, 0);
      return values.map((y, j) => y + sampled[j] - valueAt(current, actual[j]));
    };
    return slide(slide(sampled));
  }

  return function stretch(job): Piece {
    const values = g.slice();
    for (let j = 0; j < values.length; j++) values[j] *= weightAt(job, xs[j]);
    const product = fit(rule, values, 1);
    const split = (): Piece[] => {
      if (product.rule === rule) {
        const better = betterRule(job, piece, product);
        if (!better) return divide(job);
        samples = topUp({ rule, values: samples }, better, (t) => ladder.f.sample(place(t)));
        [rule, xs] = [better, better.nodes.map(place)];
        g = stretched();
      }
      return [stretch(job)];
    };
    const estimate = { value: 2 * half * product.coefficients[0], error: errorOf(product, half, 0) };
    const piece = bare(a, b, estimate, split, product.rounded ? "round-off" : undefined);
    piece.fit = product;
    piece.logarithmic = true;
    return piece;
  };
}
