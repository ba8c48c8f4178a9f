/**
 * The last bit of an integral where the integrand is a power of the distance: beside a singular end, or towards ∞.
 * With u = log(distance) it is ∫ g du, where g = distance × integrand. If g falls as e^(−λu), that is g/λ: another
 * tail from one point.
 */
import { ulp } from "../base/floats.js";
import { type Grading, LOG_RATIO } from "../base/grading.js";
import { type Part, type Task, weightAt } from "../base/task.js";

/** The check on λ needs at least this many levels of room. Nearer samples would magnify their round-off. */
export const ROOM = 6;

/**
 * A rate λ below this cannot be told from 0, where the integral diverges.
 * Needed for: 1/√x + e^(−x/20)/(x − 51), which has a pole.
 */
const LEAST_RATE = 1e-9;

/**
 * λ is checked at least this many e-folds of g further on, beyond which under 2% of the remainder lies.
 * Needed for: the error of 1/(x log²x) from 0 to 0.107.
 */
const FOLDS = 4;

/**
 * When no power fits but g dies away, the integral is bounded by this many times g. Empirical.
 * Needed for: e^(−0.4/x)/x^1.5 against sin 1.6x.
 */
const NO_LAW = 30;

export interface PowerLaw extends Part {
  /** Whether the measurements of λ roughly agree. If g does not die away at all, `error` is Infinity. */
  holds: boolean;
}

interface Point {
  distance: number;
  g: number;
}

/** The λ for which g falls as e^(−λu) from one point to the other. */
function rate(p: Point, q: Point): number {
  return Math.log(p.g / q.g) / Math.abs(Math.log(p.distance / q.distance));
}

/**
 * The remainder beyond `start`, from three points a level apart. It allows for a smooth factor e^(βt) on the power,
 * where t is the distance (or its inverse, towards ∞) as a share of the start's. To first order in β the remainder is
 * then g/λ × (1 − β/(λ + 1)).
 */
function remainderFrom(start: Point, p: Point, q: Point, r: Point): { value: number; lambda: number; beta: number } {
  const inward = r.distance < p.distance;
  const t = ({ distance }: Point): number => (inward ? distance / start.distance : start.distance / distance);
  // Between two points the measured rate is λ + β × Δt/Δlog t.
  const share = (from: Point, to: Point): number => (t(from) - t(to)) / Math.log(t(from) / t(to));
  const beta = (rate(p, q) - rate(q, r)) / (share(p, q) - share(q, r));
  const lambda = rate(q, r) - beta * share(q, r);
  return { value: (start.g / lambda) * (1 - beta / (lambda + 1)), lambda, beta };
}

/**
 * The integral from `level` onwards in the direction of `last`, the furthest level that may be sampled. The law is
 * fitted to the levels that follow, where it holds best, or if f is `noisy` there, to those just before.
 */
export function powerLaw(task: Task, grading: Grading, level: number, last: number, noisy = false): PowerLaw {
  const onward = Math.sign(last - level);
  const at = (steps: number): Point => {
    const { x, distance, y } = grading.sample(level + onward * steps);
    return { distance, g: y * distance * weightAt(task, x) };
  };
  const start = at(0);
  const [p, q, r, s] = noisy ? [at(-2), at(-1), start, at(1)] : [start, at(1), at(2), at(3)];
  const { value, lambda, beta } = remainderFrom(start, p, q, r);

  // The law could change further on, so it is checked where what is left has become too small to matter.
  const folds = Math.max(FOLDS, Math.log((100 * Math.abs(value)) / task.tolerance));
  const wanted = lambda > LEAST_RATE ? Math.ceil(folds / (lambda * LOG_RATIO * 3)) * 3 : 2 * ROOM;
  let steps = Math.min(Math.max(ROOM, wanted || 0), Math.abs(last - level));
  while (steps > ROOM && !Number.isFinite(at(steps).g)) steps = Math.max(ROOM, Math.ceil(steps / 2));
  const far = at(steps);
  const span = Math.abs(Math.log(far.distance / start.distance));
  const farLambda = rate(start, far) - beta / span;

  if (!(lambda > LEAST_RATE && lambda < Infinity && farLambda > LEAST_RATE)) {
    const size = Math.max(Math.abs(start.g), Math.abs(s.g));
    const dying = Math.abs(far.g) <= Math.max(size / 8, task.negligible);
    return { value: 0, error: dying ? NO_LAW * Math.max(size, Math.abs(far.g)) : Infinity, holds: false };
  }
  // A breakpoint such as π/2 is itself rounded. Such a shift, seen from close up, is no departure from the law.
  const shift = ulp(grading.breakpoint) / far.distance / span;
  const farChange = Math.abs(value) * Math.max(0, (Math.abs(farLambda - lambda) - shift) / farLambda);
  const nearChange = Math.abs(value - remainderFrom(start, q, r, s).value);
  const change = Math.max(farChange, nearChange, Math.abs(value) * beta ** 2);
  // If 1/λ grows by `slowing` for each e-fold, as it does for a power of log x, the remainder is 1/(1 − slowing) times more.
  const slowing = Math.max(0, (5 * (1 / (farLambda + shift) - 1 / lambda)) / span);
  if (slowing >= 1) return { value, error: Infinity, holds: false };
  // Empirical: a long check averages a quick change of λ away, and a short one shows only part of a slow change.
  const factor = 2 + 3 * lambda * LOG_RATIO + (2 * FOLDS) / (lambda * span);
  const error = (factor * change) / (1 - slowing) + Math.abs(value) * Number.EPSILON * (4 + 2 / lambda);
  return { value, error: error || Infinity, holds: change <= Math.abs(value) / 4 };
}
