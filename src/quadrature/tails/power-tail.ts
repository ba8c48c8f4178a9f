/** The tail of a plain integral, ω = 0, where nothing cancels and f falls as a power of x. */
import type { Part, Task } from "../base/task.js";
import { type PowerLaw, powerLaw } from "../ends/power-law.js";
import { stopWhereDigitsAreLost } from "./existence.js";
import type { HalfLine } from "./half-line.js";

/** The tail beyond the cut, and whether a later cut is called for. */
export function powerLawTail(task: Task, halfLine: HalfLine, cut: number): Part & { gainsFurtherOut: boolean } {
  const law = lawFrom(task, halfLine, cut);
  const gains = law.holds && law.error > task.tolerance / 4 && improvesLater(task, halfLine, cut, law.error);
  const isStuck = !law.holds || (law.error > task.tolerance / 4 && !gains);
  if (isStuck && stopWhereDigitsAreLost(halfLine)) return powerLawTail(task, halfLine, cut);
  return {
    value: law.value,
    error: law.error,
    gainsFurtherOut: gains || (!law.holds && law.error > task.tolerance / 4),
  };
}

/** Where f loses its digits further out, a fit to the levels before the cut may do better than one to those after it. */
function lawFrom(task: Task, { grading, furthest, noisyFrom }: HalfLine, level: number): PowerLaw {
  const after = powerLaw(task, grading, level, furthest);
  if (!noisyFrom) return after;
  const before = powerLaw(task, grading, level, furthest, true);
  return before.error < after.error ? before : after;
}

/** Further out a power law fits better, but round-off in f counts for more. A few samples show which wins. */
function improvesLater(task: Task, halfLine: HalfLine, cut: number, error: number): boolean {
  for (let level = cut + 1; level <= halfLine.furthest - 2; level += level - cut) {
    const later = lawFrom(task, halfLine, level);
    if (later.error > 0 && later.error < error / 2) return true;
  }
  return false;
}
