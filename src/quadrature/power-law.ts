/** The last bit of an integral where the integrand is a power of the distance: beside a singular end, or towards ∞. */
import { type Ladder, LOG_RATIO } from "./ladder.js";
import { type Job, weightAt } from "./piece.js";
import { ulp } from "./sampler.js";

/** Steps between the samples that give the exponent. Nearer ones would magnify their round-off. */
export const STRIDE = 3;

/** An exponent this near to the one that diverges is taken to be that one. */
const LEAST_RATE = 1e-5;

/** λ is measured again at least this many e-folds of g further on, beyond which under 2% of the remainder lies. */
const FOLDS = 4;

/** When no power fits, the integral is bounded by this many times distance × integrand. */
const LAWLESS = 30;

export interface Remainder {
  value: number;
  /** Infinity if the integrand does not die away. */
  error: number;
  /** Two measurements of the exponent roughly agree. */
  lawful: boolean;
}

interface Sample {
  distance: number;
  /** distance × integrand */
  g: number;
}

/** The λ for which g falls as e^(−λu) from one sample to the other. */
function rate(p: Sample, q: Sample): number {
  return Math.log(p.g / q.g) / Math.abs(Math.log(p.distance / q.distance));
}

/**
 * The integral from `step` onwards in the direction of `last`, the furthest step that may be sampled.
 * With u = log(distance) it is ∫ g du, where g = distance × integrand. If g falls as e^(−λu), that is g/λ: another
 * tail from one point. The error comes from measuring λ again where the remainder has become too small to matter.
 */
export function powerRemainder(job: Job, ladder: Ladder, step: number, last: number): Remainder {
  const stride = STRIDE * Math.sign(last - step);
  const at = (k: number): Sample => {
    const { x, distance, y } = ladder.probe(k);
    return { distance, g: y * distance * weightAt(job, x) };
  };

  const first = at(step);
  const next = at(step + stride);
  const near = rate(first, next);
  const value = first.g / near;
  const folds = Math.max(FOLDS, Math.log((100 * Math.abs(value)) / job.tolerance));
  const wanted = near > LEAST_RATE ? Math.ceil(folds / (near * LOG_RATIO * STRIDE)) : 4;
  let strides = Math.max(2, Math.min(wanted || 0, Math.floor((last - step) / stride)));
  while (strides > 2 && !Number.isFinite(at(step + strides * stride).g)) strides = Math.ceil(strides / 2);
  const far = at(step + strides * stride);

  const further = rate(next, far);
  if (near > LEAST_RATE && near < Infinity && further > LEAST_RATE) {
    // A third measurement, close by, in case two opposite changes of λ have made the first two agree.
    const nearest = rate(first, at(step + stride / STRIDE));
    // An anchor such as π/2 is itself rounded. Such a shift, seen from close up, is no departure from the law.
    const shift = ulp(ladder.anchor) / far.distance / ((strides - 1) * STRIDE * LOG_RATIO);
    const departure = Math.abs(value - first.g / further) - Math.abs((value * shift) / further);
    const doubt = Math.max(departure || 0, Math.abs(value - first.g / nearest) || 0);
    // The first stride hides a quick change of λ, and a short second one shows only part of a slow change.
    const strideFolds = near * LOG_RATIO * STRIDE;
    const unseen = 2 + strideFolds + FOLDS / (strideFolds * strides);
    const error = unseen * doubt + Math.abs(value) * Number.EPSILON * (4 + 1 / near);
    return { value, error, lawful: doubt <= Math.abs(value) / 4 };
  }
  const size = Math.max(Math.abs(first.g), Math.abs(next.g));
  const dying = Math.abs(far.g) <= Math.max(size / 8, job.negligible);
  return { value: 0, error: dying ? LAWLESS * Math.max(size, Math.abs(far.g)) : Infinity, lawful: false };
}
