/** Why a probability, a density or a quantile is no better: for a program, and in a learner's words. */
import { show } from "../format.js";
import type { Result } from "../types.js";
import type { Root } from "./quantile.js";
import type { Inverted } from "./types.js";

export type Verdict = Required<Pick<Result, "cause" | "reason">>;

/** Round-off leaves no larger error than this share of an ordinary value. Needed for: a normal law's far tail. */
const ROUND_OFF = 1e-10;

const ASK_FOR_LESS = "Try a larger relTol or absTol.";

export function overBudget(budget: number): Verdict {
  return {
    cause: "budget",
    reason:
      `This needs more than the budget of ${budget} evaluations of the characteristic function. ` +
      "A result costs most just beside an atom, a corner or an end of the law, in inverse proportion to the distance. " +
      "Keep further from such places, or raise maxEvaluations.",
  };
}

export function impossible(value: number): Verdict {
  return {
    cause: "unresolved",
    reason: `The inversion gives ${show(value, 6)}, which no law can. Is cf a characteristic function?`,
  };
}

/** `ordinary` is the size of an ordinary value: 1 for a probability. */
export function explain({ error, inherited, shortfall }: Inverted, ordinary: number, budget: number): Verdict {
  if (shortfall === "budget") return overBudget(budget);
  if (inherited === Infinity) {
    return { cause: "noise", reason: "The characteristic function gave a value whose error is unknown." };
  }
  const left = `an error of ${show(error, 1)}. ${ASK_FOR_LESS}`;
  const tiny = error <= ROUND_OFF * ordinary;
  if (error < Infinity && inherited >= error / 2) {
    const reason = `Errors and rounding in the characteristic function's own values leave ${left}`;
    return { cause: tiny ? "round-off" : "noise", reason };
  }
  if (tiny) return { cause: "round-off", reason: `Round-off leaves ${left}` };
  // Every law has an F, so even an integral that diverges is no more than unresolved.
  return {
    cause: shortfall === "noise" || shortfall === "not finite" ? shortfall : "unresolved",
    reason:
      "The inversion integral does not settle, because φ is noisy, is not finite or dies away too slowly. " +
      "The law may have several atoms, or an atom, a corner or an infinite density at or very near this place." +
      (error < Infinity ? ` ${ASK_FOR_LESS}` : ""),
  };
}

/** Beyond this probability, a message speaks of a tail. */
const IN_A_TAIL = 1e-3;

export function explainQuantile(p: number, { x, F }: Root, budget: number): Verdict {
  const { cause, reason } = explain(F, 1, budget);
  const inTail = Math.min(p, 1 - p) < IN_A_TAIL ? ", as they do far out in a tail" : "";
  const seen =
    cause === "budget" || F.error === Infinity
      ? `the search stopped at x = ${show(x, 6)}`
      : `the probabilities near it differ by less than their error${inTail}`;
  return { cause, reason: `The quantile at p = ${p} cannot be resolved: ${seen}. ${reason}` };
}
