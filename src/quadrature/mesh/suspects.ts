/**
 * An error estimate knows only the samples. These are the signs that a subinterval holds something which they have all
 * but missed, and so deserves a second look however small its estimate is.
 */
import type { Task } from "../base/task.js";
import { type Fit, isFaint, relativeError } from "../panels/fit.js";
import type { Mesh } from "./layout.js";
import { isAboveKnownError } from "./noise.js";
import type { Subinterval } from "./subinterval.js";

/**
 * A fit this many times rougher than its neighbour holds a feature of its own, not noise that they share.
 * Needed for: e^(−x/20) with a pulse of height 10⁻⁴ from 82 to 107.
 */
const STANDS_OUT = 30;

/**
 * Faint roughness that survives this many bisections is too fine to follow.
 * Needed for: (1 + 10⁻⁶cos 98x)/√x against cos x.
 */
const MOST_ROUGH_BISECTIONS = 5;

/**
 * A sample this many times larger than its neighbours is a spike: the foot of a peak, however small.
 * Needed for: e^(−5x) with a peak of width 0.4 at 82.
 */
const SPIKE = 1e6;

/**
 * The foot of a peak grows as it is approached. A spike that has not after this many bisections is round-off.
 * Needed for: a triangle typed as (|x − 0.35| + |x + 0.35|)/2 − x.
 */
const MOST_EMPTY_BISECTIONS = 4;

/** Marks the newly laid subintervals that are rougher than noise in f would explain. */
export function markSuspects(fresh: readonly Subinterval[], all: readonly Subinterval[]): void {
  let noise = Infinity;
  for (const { fit } of all) if (fit && fit.size > 0) noise = Math.min(noise, relativeError(fit));
  for (const subinterval of fresh) {
    const { fit } = subinterval;
    if (fit && !fit.smooth) subinterval.suspect = !isFaint(fit) || relativeError(fit) > STANDS_OUT * noise;
  }
}

/** Compares what has taken a subinterval's place with the subinterval, and marks the parts with what that shows. */
export function compareWithParent(task: Task, parent: Subinterval, parts: Subinterval[]): void {
  const before = parent.fit;
  const first = parts[0].fit;
  const second = parts[1]?.fit;
  if (!before || !first) return;
  for (const part of parts) {
    const grew = part.fit && part.fit.size > STANDS_OUT * before.size;
    part.emptyBisections = grew ? 0 : parent.emptyBisections + (second && parent.error <= task.negligible ? 1 : 0);
  }
  if (!second) {
    // The same interval with more samples. If they show roughness for the first time, they have found something.
    parts[0].suspect = !first.smooth && (parent.suspect || before.smooth);
    parts[0].roughBisections = parent.roughBisections;
    return;
  }
  parts[0].suspect = !first.smooth && first.truncationError > STANDS_OUT * second.truncationError;
  parts[1].suspect = !second.smooth && second.truncationError > STANDS_OUT * first.truncationError;
  // Bisection makes the error of a kink two to four times smaller, and that of a smooth f far smaller.
  const noSmoother = (fit: Fit): boolean => isFaint(fit) && relativeError(fit) > relativeError(before) / 8;
  if (isAboveKnownError(task, parent.error) || !noSmoother(first) || !noSmoother(second)) return;
  for (const part of parts) {
    part.roughBisections = parent.roughBisections + 1;
    if (part.roughBisections >= MOST_ROUGH_BISECTIONS) part.limit ??= "detail";
  }
}

export function needsSecondLook(task: Task, mesh: Mesh, subinterval: Subinterval, negligible: number): boolean {
  const { error, limit, suspect, fit, emptyBisections } = subinterval;
  if (!limit && suspect && error > negligible) return true;
  if (!fit || fit.noise || limit === "resolution") return false;
  if (!limit && !fit.smooth && emptyBisections < MOST_EMPTY_BISECTIONS && hasSpike(fit)) return true;
  return !task.window && mayHidePulse(task, mesh, subinterval, fit);
}

function mayHidePulse(task: Task, { jumps }: Mesh, { a, b, segment }: Subinterval, fit: Fit): boolean {
  const widestGap = (segment.kind === "ordinary" ? fit.rule.gap : 1) * (b - a);
  return jumps.hidden(a, b, widestGap) > Math.min(task.negligible, task.tolerance / 100);
}

function hasSpike({ values, size }: Fit): boolean {
  const at = (j: number): number => Math.abs(values[Math.min(Math.max(j, 0), values.length - 1)]);
  for (let j = 1; j < values.length - 1; j++) {
    // A spike may be two samples wide.
    const beside = Math.max(Math.min(at(j - 1), at(j - 2)), Math.min(at(j + 1), at(j + 2)));
    // Exact zeros on both sides are more often the gaps between pulses, so there only the largest sample counts.
    if (SPIKE * beside < at(j) && (beside > 0 || at(j) === size)) return true;
  }
  return false;
}
