/**
 * Solving F(x) = p, with an error that allows for the error of F: bracket the root, close in on it by false position,
 * and then find two points on either side at which F is surely below and surely above p.
 */
import type { Need } from "./calls.js";
import type { Inverted } from "./types.js";

export interface Problem {
  p: number;
  /** F(x), aiming at an absolute error of `aim`. */
  cdf(x: number, aim: number): Inverted;
  /** The search measures distances from here, on a logarithmic scale. */
  origin: number;
  /** Roughly how far from the origin the quantile lies. */
  guess: number;
  /** The probability of `origin` itself. */
  atom: number;
  /** The error allowed in a quantile at x. */
  allowed(x: number): number;
}

export interface Root {
  /** NaN if F cannot be computed on the way, or never crosses p. */
  value: number;
  error: number;
  /** The last place tried, and F there. */
  x: number;
  F: Inverted;
}

/** A place that the search has tried, at the distance e^u from the origin. */
interface Trial {
  u: number;
  x: number;
  F: Inverted;
  /** How far F is past p, in log-odds: negative short of the root, and NaN if the search cannot go on. */
  excess: number;
}

/** No sum of probabilities near 1 is better than this. */
const FINEST_AIM = 1e-16;

/** e⁶⁴⁰ is near the largest number that can be used as a frequency. */
const LAST_LOG = 640;

/** The error that is enough for a bracket, as a share of the tail's probability. Needed for: a Pareto sum's corners. */
const ROUGH = 1e-3;

/** F is on a known side of p once it differs by this many times its error. */
const DECIDED = 10;

/** The search stops within this share of the error allowed, which leaves the rest for the error of F. */
const CLOSE = 1 / 100;

/** False position gains digits at every step, so this many mean that F is too noisy to gain more. */
const MOST_STEPS = 60;

/** Above this p the root is sought on the right first, which saves F at the origin. Needed for: the 5853.06 quantile. */
const RIGHT_TAIL = 0.99;

/** Log-odds: both tails of most laws are nearly straight lines in it, against the logarithm of the distance. */
function logOdds(p: number): number {
  const inside = Math.min(Math.max(p, Number.MIN_VALUE), 1 - Number.EPSILON);
  return Math.log(inside / (1 - inside));
}

const tailOf = (p: number): number => Math.min(p, 1 - p);
const rootAt = (value: number, { x, F }: Trial): Root => ({ value, error: Infinity, x, F });

const isDecided = (p: number, { value, error }: Inverted): boolean => Math.abs(value - p) >= DECIDED * error;

/** The search needs to know, above all, on which side of p each F lies. */
export const needOfSearch = (p: number): Need => ({ firstDigit: () => tailOf(p) / 10, isMet: (F) => isDecided(p, F) });

/** One search: on which side of the origin, and how well F is computed near the root. */
interface Search extends Problem {
  side: number;
  aim: number;
}

/** F at the distance e^u. Far from the root a rough value will do, and beside a corner of F it is far cheaper. */
function tryAt({ p, cdf, origin, side, aim }: Search, u: number, roughly = ROUGH): Trial {
  const x = origin + side * Math.exp(u);
  let F = cdf(x, Math.max(aim, roughly * tailOf(p)));
  if (F.error > aim && !isDecided(p, F) && F.shortfall !== "budget") F = cdf(x, aim);
  const stuck = !Number.isFinite(F.error) || (F.shortfall === "budget" && !(Math.abs(F.value - p) > F.error));
  return { u, x, F, excess: stuck ? NaN : side * (logOdds(F.value) - logOdds(p)) };
}

function isClose({ allowed }: Problem, a: number, b: number): boolean {
  return Math.abs(a - b) <= CLOSE * allowed(b);
}

/** Strides away from the first trial, twice as far each time, until the root lies between two. It may end the search. */
function bracket(search: Search, first: Trial): [Trial, Trial] | Root {
  const { p, origin, allowed } = search;
  const heading = first.excess < 0 ? 1 : -1;
  const nearest = Math.log((CLOSE * allowed(origin)) / 2);
  for (let a = first, stride = 0.7; ; stride *= 2) {
    if (Number.isNaN(a.excess) || a.u > LAST_LOG) return rootAt(NaN, a);
    if (heading < 0 && isClose(search, a.x, origin)) return rootAt(origin, a);
    // Once F is within its own error of p, going further proves nothing.
    if (Math.abs(a.F.value - p) <= a.F.error) return rootAt(a.x, a);
    const next = tryAt(search, Math.max(a.u + heading * stride, nearest));
    if (next.excess * heading >= 0) return [a, next];
    a = next;
  }
}

/**
 * False position in the Illinois form, where an end that stays put has its pull halved (Dowell and Jarratt, BIT 11,
 * 1971). While an end lies outside the law, its log-odds mean nothing, and the bracket is bisected.
 */
function closeIn(search: Search, [a, b]: [Trial, Trial]): Root {
  const outside = ({ F }: Trial): boolean => tailOf(F.value) <= F.error;
  for (let step = 0, pull = a.excess; step < MOST_STEPS && !isClose(search, a.x, b.x) && b.excess !== 0; step++) {
    const bisect = outside(a) || outside(b);
    const u = b.u - (b.u - a.u) * (bisect ? 1 / 2 : b.excess / (b.excess - pull));
    // The next excess is about the square of this one, and F need be no better than that.
    const next = tryAt(search, u, ROUGH * Math.min(1, b.excess ** 2));
    if (Number.isNaN(next.excess)) return rootAt(NaN, next);
    if (next.excess * b.excess < 0) [a, pull] = [b, b.excess];
    else if (!bisect) pull /= 2;
    b = next;
  }
  return rootAt(b.x, b);
}

/** Where F crosses p on one side of the origin. */
function cross(search: Search): Root {
  const found = bracket(search, tryAt(search, Math.log(search.guess)));
  return Array.isArray(found) ? closeIn(search, found) : found;
}

/** The crossing on whichever side it is, or exactly the origin if p falls inside the atom there. */
function locate(problem: Problem, aim: number): Root {
  const { p, cdf, origin, atom } = problem;
  const onRight = atom === 0 && p > RIGHT_TAIL ? cross({ ...problem, side: 1, aim }) : undefined;
  if (onRight && onRight.value !== origin) return onRight;
  let F = cdf(origin, ROUGH);
  if (!(Math.min(Math.abs(F.value - p), Math.abs(F.value - atom - p)) > F.error)) F = cdf(origin, aim);
  if (F.value - atom + F.error < p && p < F.value - F.error) return { value: origin, error: 0, x: origin, F };
  const middle = Number.isFinite(F.error) ? F.value - atom / 2 : 1 / 2;
  return cross({ ...problem, side: p > middle ? 1 : -1, aim });
}

/** The least distance tried at which F is surely below p on the left of x, and surely above it on the right. */
function certify({ p, cdf, allowed, guess }: Problem, x: number, aim: number): number {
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

/** Searches with F ever more exact, until the quantile is good enough or F can be no better. */
export function findQuantile(problem: Problem): Root {
  const { p, guess, allowed } = problem;
  // In a tail that falls like a power, a relative error in the tail's probability is about that in the quantile.
  let aim = (tailOf(p) * Math.min(ROUGH, allowed(guess) / guess)) / 4;
  for (let best: Root | undefined; ; aim /= 1000) {
    aim = Math.max(aim, FINEST_AIM);
    const root = locate(problem, aim);
    if (root.error === 0) return root;
    if (Number.isFinite(root.value + root.F.error)) root.error = certify(problem, root.value, aim);
    best = best && best.error < root.error ? { ...best, F: root.F } : root;
    const stuck = aim === FINEST_AIM || root.F.shortfall || Number.isNaN(root.value) || root.F.inherited > aim / 2;
    if (root.error <= allowed(root.value) || stuck) return best;
  }
}
