/** Solving F(x) = p, with an error that allows for the error of F. */
import type { Estimate } from "./inversion.js";

interface Problem {
  /** F(x), aiming at an absolute error of `aim`. */
  cdf(x: number, aim: number): Estimate;
  /** The search measures distances from here, on a logarithmic scale. */
  origin: number;
  /** Roughly how far from the origin the quantile lies. */
  guess: number;
  /** The probability of `origin` itself. */
  atom: number;
  /** The error allowed in a quantile at x. */
  allowed(x: number): number;
}

interface Root {
  value: number;
  error: number;
  /** F at the value. */
  estimate: Estimate;
}

/** No sum of probabilities near 1 is better than this. */
const FINEST_AIM = 1e-16;

/** e⁶⁴⁰ is near the largest number that can be used as a frequency. */
const LAST_LOG = 640;

/** The error that is enough for a bracket, as a share of the tail's probability. */
const ROUGH = 1e-3;

/** False position gains digits at every step, so this many mean that F is too noisy to gain more. */
const MOST_STEPS = 60;

/** Log-odds: both tails of most laws are nearly straight lines in it, against the logarithm of the distance. */
function logOdds(p: number): number {
  const inside = Math.min(Math.max(p, 1e-300), 1 - Number.EPSILON);
  return Math.log(inside / (1 - inside));
}

/** Where F crosses p on one side of the origin. NaN if F cannot be computed on the way, or never crosses. */
function cross({ cdf, origin, guess, allowed }: Problem, p: number, side: number, aim: number): Root {
  const tail = Math.min(p, 1 - p);
  /** F at the distance e^u. Far from the crossing a rough value will do, and beside a corner of F it is far cheaper. */
  const at = (u: number, roughly = ROUGH): Root & { u: number; excess: number } => {
    const value = origin + side * Math.exp(u);
    let estimate = cdf(value, Math.max(aim, roughly * tail));
    if (estimate.error > aim && Math.abs(estimate.value - p) < 10 * estimate.error) estimate = cdf(value, aim);
    const excess = Number.isFinite(estimate.error) ? side * (logOdds(estimate.value) - logOdds(p)) : NaN;
    return { u, value, error: Infinity, estimate, excess };
  };
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= allowed(b) / 100;

  let [a, b] = [at(Math.log(guess)), undefined as ReturnType<typeof at> | undefined];
  const heading = a.excess < 0 ? 1 : -1;
  for (let stride = 0.7; !b; stride *= 2) {
    if (Number.isNaN(a.excess) || a.u > LAST_LOG) return { ...a, value: NaN };
    if (heading < 0 && near(a.value, origin)) return { ...a, value: origin };
    // Once F is within its own error of p, going further proves nothing.
    if (Math.abs(a.estimate.value - p) <= a.estimate.error) return a;
    const next = at(Math.max(a.u + heading * stride, Math.log(allowed(origin) / 200)));
    if (next.excess * heading >= 0) b = next;
    else a = next;
  }
  // The Illinois form of false position: an end that stays put has its pull halved.
  for (let step = 0, pull = a.excess; step < MOST_STEPS && !near(a.value, b.value) && b.excess !== 0; step++) {
    const next = at(b.u - (b.excess * (b.u - a.u)) / (b.excess - pull), ROUGH * Math.min(1, b.excess ** 2));
    if (Number.isNaN(next.excess)) return next;
    if (next.excess * b.excess < 0) [a, pull] = [b, b.excess];
    else pull /= 2;
    b = next;
  }
  return b;
}

/** The crossing on whichever side it is, or exactly the origin if p falls inside the atom there. */
function search(problem: Problem, p: number, aim: number): Root {
  const { cdf, origin, atom } = problem;
  // Far up the right tail, F at the origin is seldom worth what it costs.
  const likely = atom === 0 && p > 0.99 ? cross(problem, p, 1, aim) : undefined;
  if (likely && likely.value !== origin) return likely;
  const sure = ({ value, error }: Estimate): boolean =>
    Math.min(Math.abs(value - p), Math.abs(value - atom - p)) > error;
  let estimate = cdf(origin, ROUGH);
  if (!sure(estimate)) estimate = cdf(origin, aim);
  const { value, error } = estimate;
  if (value - atom + error < p && p < value - error) return { value: origin, error: 0, estimate };
  return cross(problem, p, p > (Number.isFinite(error) ? value - atom / 2 : 0.5) ? 1 : -1, aim);
}

/** The least distance tried at which F is surely below p on the left of x, and surely above it on the right. */
function certify({ cdf, allowed, guess }: Problem, p: number, x: number, aim: number): number {
  const surely = (side: number, distance: number): boolean => {
    const { value, error } = cdf(x + side * distance, aim);
    return side * (value - p) > error;
  };
  const first = Math.max(allowed(x) / 2, 4 * Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
  for (let distance = first; distance <= Math.abs(x) + guess; distance *= 10) {
    if (surely(-1, distance) && surely(1, distance)) return distance;
  }
  return Infinity;
}

export function findQuantile(problem: Problem, p: number): Root {
  const { guess, allowed } = problem;
  // In a tail that falls like a power, a relative error in the tail's probability is about that in the quantile.
  let aim = (Math.min(p, 1 - p) * Math.min(1e-3, allowed(guess) / guess)) / 4;
  for (let best: Root | undefined; ; aim /= 1000) {
    aim = Math.max(aim, FINEST_AIM);
    const root = search(problem, p, aim);
    if (root.error === 0) return root;
    if (Number.isFinite(root.value + root.estimate.error)) root.error = certify(problem, p, root.value, aim);
    if (!best || root.error <= best.error) best = root;
    const { short, inherited } = root.estimate;
    const stuck = aim === FINEST_AIM || short || Number.isNaN(root.value) || inherited > aim / 2;
    if (root.error <= allowed(root.value) || stuck) return best;
  }
}
