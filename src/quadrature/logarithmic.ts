/**
 * A panel in u = log(distance from an anchor), where every power of the distance becomes a smooth exponential.
 * The fit is to f × weight, which is safe within a radian or two of the anchor.
 */
import type { Ladder } from "./ladder.js";
import { type Fit, fit, valueAt } from "./legendre.js";
import { findNoise } from "./noise.js";
import { topUp } from "./panel.js";
import { bare, betterRule, errorOf, type Job, limitOf, type Piece, type Stretch, weightAt } from "./piece.js";
import { STANDARD } from "./rules.js";
import { ulp } from "./sampler.js";

/** The stretch between two steps of the ladder. */
export function logarithmic(ladder: Ladder, inner: number, outer: number, divide: (job: Job) => Piece[]): Stretch {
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
          const at = (x: number): number => ladder.f.peek(x) * Math.abs(x - anchor) * weightAt(job, x);
          noise = findNoise(job, piece, product, (t) => at(place(t)));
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
