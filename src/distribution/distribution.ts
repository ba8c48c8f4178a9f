import { checkNumber, checkOptions, NOT_NAN } from "../arguments.js";
import { checkGoal } from "../quadrature/index.js";
import type { Result } from "../types.js";
import { type CharacteristicFunction, checkCharacteristic, startOf, valueOf } from "./characteristic.js";
import { type Estimate, Inversion } from "./inversion.js";
import { findQuantile } from "./quantile.js";
import { findAtom, findShape, guessDistance, type Phi } from "./shape.js";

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
  /** The density at x, leaving out any atom. At a jump other than `from` it is the mean of the two sides. */
  pdf(x: number): Result;
  /** The probability of a value of at most x. */
  cdf(x: number): Result;
  /** The least x whose `cdf` reaches p, for p between 0 and 1. */
  quantile(p: number): Result;
}

/** Ends a search that would call the characteristic function once too often. */
class BudgetSpent extends Error {}

function exactly(value: number): Estimate {
  return { value, error: 0, inherited: 0, short: false };
}

/** Round-off leaves no larger error than this in a probability. */
const ROUND_OFF = 1e-10;

/** Why an estimate is no better. `unit` is the size of an ordinary value. */
function explain({ error, inherited }: Estimate, unit: number): string {
  if (inherited === Infinity) return "The characteristic function gave a value whose error is unknown.";
  const size = error.toExponential(0);
  if (error < Infinity && inherited >= error / 2) {
    return `Errors and rounding in the characteristic function's own values leave an error of ${size}.`;
  }
  if (error <= ROUND_OFF * unit) return `Round-off leaves an error of ${size}.`;
  return (
    "The inversion integral does not settle, because φ is noisy, is not finite or dies away too slowly. " +
    "The law may have several atoms, or an atom, a corner or an infinite density at or very near this place."
  );
}

/**
 * A probability law from its characteristic function. There is no grid, cut-off or bracket to choose, and all the
 * results share the same values of `cf`. The law may have one atom, as a compound sum has at 0.
 *
 * @example distribution((t) => ({ re: Math.exp((-t * t) / 2), im: 0 })).cdf(1.96).value // 0.975
 */
export function distribution(cf: CharacteristicFunction, options: DistributionOptions = {}): Distribution {
  checkCharacteristic("cf", cf);
  checkOptions(options, ["from", "relTol", "absTol", "maxEvaluations"]);
  const { from: given = -Infinity, relTol = 1e-6, absTol = 1e-12, maxEvaluations = 100_000 } = options;
  checkNumber("from", given, ["a finite number or −Infinity", (x) => x < Infinity]);
  checkGoal(relTol, absTol, maxEvaluations);
  const from = Math.max(given, startOf(cf));
  const allowed = (value: number): number => Math.max(absTol, relTol * Math.abs(value));

  const known = new Map<number, ReturnType<Phi>>();
  let evaluations = 0;
  let refused = false;
  const phi: Phi = (t) => {
    let value = known.get(t);
    if (!value) {
      if (evaluations >= maxEvaluations) throw new BudgetSpent();
      evaluations++;
      known.set(t, (value = valueOf(cf, t, "cf")));
    }
    return value;
  };
  const canAfford = (calls: number): boolean => {
    refused ||= evaluations + calls > maxEvaluations;
    return !refused;
  };
  let prepared: Inversion | undefined;
  const inversion = (): Inversion =>
    (prepared ??= new Inversion(phi, findShape(phi, from), { maxEvaluations, canAfford }));

  function cdf(x: number, aim: number): Estimate {
    if (x < from || Math.abs(x) === Infinity) return exactly(x === Infinity ? 1 : 0);
    if (x > from) return inversion().cdf(x, aim);
    const { atom, atomError } = findAtom(phi, inversion().shape.scale, from);
    return { value: atom, error: atomError, inherited: 0, short: false };
  }

  function pdf(x: number, aim: number): Estimate {
    if (x < from || Math.abs(x) === Infinity) return exactly(0);
    const estimate = inversion().pdf(x, aim);
    // The inversion gives the mean of the two sides, and the left one is 0.
    return x > from ? estimate : { ...estimate, value: 2 * estimate.value, error: 2 * estimate.error };
  }

  /** A result that rests on `from` is given only once the law is seen not to reach well below it. */
  function checkStart(): void {
    if (from === -Infinity || from === startOf(cf)) return;
    const x = from - 0.0137 / inversion().shape.scale;
    const { value, error } = inversion().cdf(x, 1e-4);
    if (value > error + 1e-6) {
      throw new RangeError(
        `from is ${from}, but this law falls below that with probability ${value.toPrecision(2)} or more`,
      );
    }
  }

  /** Counts the calls of cf that one result makes, and judges it. */
  function result(work: () => { value: number; error: number; why: () => string }): Result {
    [evaluations, refused] = [0, false];
    const spent = `The budget of ${maxEvaluations} evaluations of the characteristic function is spent. Raise maxEvaluations.`;
    try {
      const { value, error, why } = work();
      if (error <= allowed(value)) return { value, error, evaluations, converged: true };
      return { value, error, evaluations, converged: false, reason: refused ? spent : why() };
    } catch (halt) {
      if (!(halt instanceof BudgetSpent)) throw halt;
      return { value: NaN, error: Infinity, evaluations, converged: false, reason: spent };
    }
  }

  /** Aims at the tolerance for a typical value, and again if the value turns out smaller than that. */
  function pointwise(at: typeof cdf, x: number, typical: () => number, most: number): Result {
    checkNumber("x", x, NOT_NAN);
    return result(() => {
      if (x <= from) checkStart();
      let aim = allowed(typical());
      let estimate = at(x, aim);
      while (estimate.error > allowed(estimate.value) && !estimate.short && aim > estimate.error / 100) {
        aim = Math.min(aim / 10, Math.max(allowed(estimate.value) / 4, aim / 1e6));
        estimate = at(x, aim);
      }
      const value = Math.min(Math.max(estimate.value, 0), most);
      if (Math.abs(value - estimate.value) > estimate.error) {
        const why = `The inversion gives ${estimate.value}, which no law can. Is cf a characteristic function?`;
        return { value: NaN, error: Infinity, why: () => why };
      }
      return {
        value,
        error: estimate.error,
        why: () => `${explain(estimate, typical())} Try a larger relTol or absTol.`,
      };
    });
  }

  function quantile(p: number): Result {
    checkNumber("p", p, ["a probability strictly between 0 and 1", (value) => value > 0 && value < 1]);
    return result(() => {
      const { centre, scale, atom } = inversion().shape;
      const { value, error, estimate } = findQuantile(
        { cdf, origin: centre, guess: guessDistance(phi, scale, Math.min(p, 1 - p)), atom, allowed },
        p,
      );
      if (value - error <= from) checkStart();
      const far = Math.min(p, 1 - p) < 1e-3;
      const why = (): string =>
        `The quantile at p = ${p} cannot be resolved: the probabilities near it differ by less than their error` +
        `${far ? ", as they do far out in a tail" : ""}. ${explain(estimate, 1)} Try a larger relTol or absTol.`;
      return { value: error < Infinity ? Math.max(value, from) : NaN, error, why };
    });
  }

  return {
    pdf: (x) => pointwise(pdf, x, () => inversion().shape.scale / 100, Infinity),
    cdf: (x) => pointwise(cdf, x, () => 0.1, 1),
    quantile,
  };
}
