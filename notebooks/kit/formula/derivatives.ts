/** The derivatives of a tree at a point, with those that rounding has ruined replaced by NaN. */
import { constant, power, type Series } from "./taylor.js";
import type { Tree } from "./tree.js";

/** The work grows as the square of the order, and few functions have a finite derivative far beyond this one. */
export const MAX_ORDER = 100;
/** Each trial nudges every intermediate result by up to this much: a few times what rounding does. */
const NUDGE = 4 * Number.EPSILON;
/** One trial could miss by luck; three hardly do. */
const TRIALS = 3;
/** A derivative is kept if nudging leaves six of its digits standing… */
const RELATIVE_DOUBT = 1e-6;
/** …or moves it by no more than round-off in x or in the other orders would, as happens when it is truly 0. */
const ROUND_OFF = 1e-13;

function expand({ name, args, listed, value }: Tree, x: Series, nudge: (d: number) => number): Series {
  if (value !== undefined) return constant(value, x);
  if (!listed) return x;
  const [a, b] = args.map((arg) => expand(arg, x, nudge));
  const y = listed.value(a[0], b?.[0]);
  if (!Number.isFinite(y)) return x.map((_, k) => (k === 0 ? y : NaN));
  const series = name === "pow" && args[1].value !== undefined ? power(a, b[0]) : listed.series(a, b);
  return series.map((d, k) => nudge(k === 0 ? y : d));
}

/**
 * The rules are exact, but the arithmetic is not: near 0, the high derivatives of sin(x)/x are small differences of
 * huge terms. Repeating the work with slightly different roundings shows which digits can be believed.
 */
export function derivatives(tree: Tree, x: number, order: number): number[] {
  // One more than asked for, so that the last has a neighbour on each side to be measured against.
  const variable = Array.from({ length: order + 2 }, (_, k) => (k === 0 ? x : k === 1 ? 1 : 0));
  const plain = expand(tree, variable, (d) => d);
  let count = 0;
  const nudge = (d: number): number => d * (1 + NUDGE * Math.sin(++count * count)); // irregular, yet the same every time
  const trials = Array.from({ length: TRIALS }, () => expand(tree, variable, nudge));

  let lower = 0; // the size that the lower derivatives suggest for this one
  return plain.slice(0, -1).map((d, k) => {
    const doubt = Math.max(...trials.map((trial) => Math.abs(trial[k] - d)));
    const around = Math.sqrt(Math.abs(plain[k - 1])) * Math.sqrt(Math.abs(plain[k + 1]));
    const drift = Math.abs(x) * Math.max(...trials.map((trial) => Math.abs(trial[k + 1])));
    const roundOff = ROUND_OFF * Math.max(...[lower, around, drift].filter(Number.isFinite));
    const sound = Number.isFinite(d) && doubt <= Math.max(RELATIVE_DOUBT * Math.abs(d), roundOff);
    lower = Math.max(lower, sound ? Math.abs(d) : 0) / Math.max(1, Math.abs(x));
    return k === 0 ? d : sound ? d + 0 : NaN; // adding 0 turns −0 into 0
  });
}
