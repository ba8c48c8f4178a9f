/** The tail of a plain integral, ω = 0, where nothing cancels and f falls as a power of x. */
import type { Part, Task } from "../base/task.js";
import { type PowerLaw, powerLaw } from "../ends/power-law.js";
import type { HalfLine } from "./half-line.js";
import { fadesOut, stopWhereDigitsAreLost } from "./lost-digits.js";

/** The tail beyond the cut, and whether a later cut is called for. */
export function powerLawTail(task: Task, halfLine: HalfLine, cut: number): Part & { gainsFurtherOut: boolean } {
  const { value, error, holds } = lawFrom(task, halfLine, cut);
  const isShort = error > task.tolerance / 4;
  const gains = holds && isShort && (improvesLater(task, halfLine, cut, error) || fadesOut(halfLine));
  const isStuck = !holds || (isShort && !gains);
  if (isStuck && stopWhereDigitsAreLost(halfLine)) return powerLawTail(task, halfLine, cut);
  return { value, error, gainsFurtherOut: gains || (isShort && !holds) };
}

/** Where f loses its digits further out, a fit to the levels before the cut may do better than one to those after it. */
function lawFrom(task: Task, { grading, furthest, noisyFrom }: HalfLine, level: number): PowerLaw {
  const after = powerLaw(task, grading, level, furthest);
  if (!noisyFrom) return after;
  const before = powerLaw(task, grading, level, furthest, true);
  return before.error < after.error ? before : after;
}

/**
 * Further out a power law fits better, but round-off in f counts for more. A few samples show which wins.
 * Needed for: the area under x^(−1.00041) from 1.
 */
function improvesLater(task: Task, halfLine: HalfLine, cut: number, error: number): boolean {
  for (let level = cut + 1; level <= halfLine.furthest - 2; level += level - cut) {
    const later = lawFrom(task, halfLine, level);
    if (later.holds && later.error < error / 2) return true;
  }
  return false;
}
