import { integrate } from "../../src/index.js";
import type { Problem } from "./families.js";
import type { seeded } from "./random.js";

/** The closed forms are good to this many rounding errors of their terms. */
const CLOSED_FORM = 16 * Number.EPSILON;

/** Integrates a problem in a random disguise (mirrored, reversed, ω negated) and to a random tolerance. */
export function trial(problem: Problem, r: ReturnType<typeof seeded>) {
  const { f, terms = [], from = 0, to = Infinity, points = [], weight = r.pick(["sin", "cos"] as const) } = problem;
  const [mirror, order, turn] = [r.pick([1, 1, -1]), r.pick([1, 1, 1, -1]), r.pick([1, 1, -1])];
  const limits = mirror === order ? [mirror * from, mirror * to] : [mirror * to, mirror * from];
  const options = {
    weight,
    omega: turn * problem.omega,
    from: limits[0],
    to: limits[1],
    points: points.map((x) => mirror * x),
    relTol: 10 ** -r.integer(4, 12),
  };
  let calls = 0;
  const counted = (x: number) => {
    if (limits.includes(x) || options.points.includes(x)) throw new Error(`f was called at ${x}`);
    calls++;
    return f(mirror * x);
  };
  const result = integrate(counted, options);
  const sum = terms.reduce((total, term) => total + term[weight === "sin" ? 1 : 0], 0);
  const exact = order * (weight === "sin" ? mirror * turn : 1) * sum;
  const size = terms.reduce((total, term) => total + Math.hypot(...term), 0);
  const miss = Math.max(0, Math.abs(result.value - exact) - CLOSED_FORM * size);
  const story = `${f} with ${JSON.stringify({ ...options, from: `${limits[0]}`, to: `${limits[1]}` })} gave ${JSON.stringify(result)}, not ${exact}`;
  return { result, calls, exact, miss, size, relTol: options.relTol, story };
}
