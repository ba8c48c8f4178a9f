/**
 * A law from its characteristic function φ. The folder reads in this order:
 * 1. `characteristic` checks φ; `density` and `compound` make one.
 * 2. `shape` reads the law's scale, centre and atom from a few values of φ.
 * 3. `inversion` turns φ into probabilities and densities, and `law` adds what is known of the start.
 * 4. `quantile` solves F(x) = p.
 * 5. This file asks for as many digits as the tolerance needs, and `verdict` says why when they cannot be had.
 */
import { checkNumber, checkOptions, NOT_NAN } from "../arguments.js";
import { checkGoal } from "../quadrature/index.js";
import type { Result } from "../types.js";
import { BudgetSpent, Calls } from "./calls.js";
import { readCharacteristic, startOf } from "./characteristic.js";
import { Law } from "./law.js";
import { findQuantile, needOfSearch } from "./quantile.js";
import { guessDistance } from "./shape.js";
import type { GivenFunction, Inverted } from "./types.js";
import { overBudget, explain, explainQuantile, impossible, type Verdict } from "./verdict.js";

export interface DistributionOptions {
  /** Where the law starts, if you know: 0 for a sum of losses. Default −Infinity, or where the density started. */
  from?: number;
  /** The error allowed, as a share of the value. Default 1e-6. */
  relTol?: number;
  /** The error allowed whatever the value. Default 1e-12. */
  absTol?: number;
  /** The most calls of the characteristic function that one result may make. Default 100,000. */
  maxEvaluations?: number;
}

export interface Distribution {
  /**
   * The density at x, leaving out any atom.
   * Where the law starts it is the limit from the right; at any other jump, the mean of the two sides.
   */
  pdf(x: number): Result;
  /** The probability of a value of at most x. */
  cdf(x: number): Result;
  /** The least x whose `cdf` reaches p, for p between 0 and 1. */
  quantile(p: number): Result;
}

/** A value, and what to say of it if its error is too large. */
interface Answer {
  value: number;
  error: number;
  verdict(): Verdict;
}

/** First guesses at a probability, and at a density over the scale. A wrong guess costs only a second try. */
const [TYPICAL_PROBABILITY, TYPICAL_DENSITY] = [0.1, 0.01];

/** An aim this many times below the error that came of it is out of reach. Needed for: a φ with an error of its own. */
const OUT_OF_REACH = 100;

/** Aims at the tolerance for a typical value, and again if the value turns out smaller than that. */
function toTolerance(at: (aim: number) => Inverted, typical: number, allowed: (value: number) => number): Inverted {
  let aim = allowed(typical);
  let found = at(aim);
  while (found.error > allowed(found.value) && !found.shortfall && aim > found.error / OUT_OF_REACH) {
    aim = Math.min(aim / 10, allowed(found.value) / 4);
    found = at(aim);
  }
  return found;
}

/**
 * A probability law from its characteristic function. There is no grid, cut-off or bracket to choose, and all the
 * results share the same values of `cf`. The law may have one atom, as a compound sum has at 0.
 *
 * @param cf φ(t) as `{ re, im }`, or as a plain number if it is real. It may be 0/0 at t = 0, as sin(t)/t is.
 * @example distribution((t) => Math.exp((-t * t) / 2)).cdf(1.96).value // 0.975
 */
export function distribution(cf: GivenFunction, options: DistributionOptions = {}): Distribution {
  const phi = readCharacteristic("cf", cf);
  checkOptions(options, ["from", "relTol", "absTol", "maxEvaluations"]);
  const { from: given = -Infinity, relTol = 1e-6, absTol = 1e-12, maxEvaluations = 100_000 } = options;
  checkNumber("from", given, ["a finite number or −Infinity", (x) => x < Infinity]);
  checkGoal(relTol, absTol, maxEvaluations);
  const from = Math.max(given, startOf(cf));
  const allowed = (value: number): number => Math.max(absTol, relTol * Math.abs(value));
  const calls = new Calls(phi, maxEvaluations);
  const law = new Law(calls, from);

  /** A result that rests on the caller's `from` is given only once the law is seen not to reach well below it. */
  function checkFrom(x: number): void {
    if (x <= from && from > startOf(cf)) law.checkStart();
  }

  /** Counts the calls of cf that one result makes, and judges it. */
  function result(work: () => Answer): Result {
    calls.count = 0;
    try {
      const { value, error, verdict } = work();
      const converged = error <= allowed(value);
      return { value, error, evaluations: calls.count, converged, ...(converged ? {} : verdict()) };
    } catch (halt) {
      if (!(halt instanceof BudgetSpent)) throw halt;
      return { value: NaN, error: Infinity, evaluations: calls.count, converged: false, ...overBudget(maxEvaluations) };
    }
  }

  function pointwise(kind: "cdf" | "pdf", x: number): Result {
    checkNumber("x", x, NOT_NAN);
    return result(() => {
      checkFrom(x);
      const [typical, most] = kind === "cdf" ? [TYPICAL_PROBABILITY, 1] : [TYPICAL_DENSITY * law.shape.scale, Infinity];
      const need = { firstDigit: (value: number) => Math.abs(value) / 10, isMet: () => false };
      const at = (aim: number): Inverted => calls.unlessHopeless((error) => law[kind](x, error), aim, need);
      const found = toTolerance(at, typical, allowed);
      const value = Math.min(Math.max(found.value, 0), most);
      return Math.abs(value - found.value) > found.error
        ? { value: NaN, error: Infinity, verdict: () => impossible(found.value) }
        : { value, error: found.error, verdict: () => explain(found, typical, maxEvaluations) };
    });
  }

  function quantile(p: number): Result {
    checkNumber("p", p, ["a probability strictly between 0 and 1", (value) => value > 0 && value < 1]);
    return result(() => {
      const { centre, scale, atom } = law.shape;
      const guess = guessDistance(calls.phi, scale, Math.min(p, 1 - p));
      const need = needOfSearch(p);
      const cdf = (x: number, aim: number): Inverted => calls.unlessHopeless((error) => law.cdf(x, error), aim, need);
      const root = findQuantile({ p, cdf, origin: centre, guess, atom, allowed });
      const { value, error } = root;
      checkFrom(value - error);
      const verdict = (): Verdict => explainQuantile(p, root, maxEvaluations);
      return { value: error < Infinity ? Math.max(value, from) : NaN, error, verdict };
    });
  }

  return { pdf: (x) => pointwise("pdf", x), cdf: (x) => pointwise("cdf", x), quantile };
}
