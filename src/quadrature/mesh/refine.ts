/** Globally adaptive refinement, as in QUADPACK: improve the worst subintervals first. */
import type { Task } from "../base/task.js";
import { improve } from "./improve.js";
import type { Mesh } from "./layout.js";
import { type Subinterval, total } from "./subinterval.js";
import { compareWithParent, needsSecondLook } from "./suspects.js";

/**
 * One round of refinement towards a total error of `target`. Once that is met, or cannot be, suspects get their second
 * look. Gives the new list, or undefined if there was nothing to do.
 */
export function refine(task: Task, mesh: Mesh, subintervals: Subinterval[], target: number): Subinterval[] | undefined {
  const { reducible, irreducible } = total(subintervals);
  let worst = 0;
  let { negligible } = task;
  for (const { error, limit } of subintervals) {
    if (!limit && error > worst) worst = error;
    // Nothing fainter than noise can be followed up.
    if ((limit === "noise" || limit === "detail") && error > negligible) negligible = error;
  }
  const met = reducible <= (irreducible < target ? target - irreducible : irreducible);
  // Taking many at once saves time. Those far below the worst wait, since its improvement may change the tolerance.
  const threshold = Math.min(worst / 2, Math.max(target, worst / 1000));
  const isDue = (subinterval: Subinterval): boolean =>
    met ? needsSecondLook(task, mesh, subinterval, negligible) : !subinterval.limit && subinterval.error >= threshold;

  let changed = false;
  const next: Subinterval[] = [];
  for (const subinterval of subintervals) {
    if (isDue(subinterval)) {
      const parts = improve(task, mesh, subinterval);
      compareWithParent(task, subinterval, parts);
      next.push(...parts);
      changed = true;
    } else next.push(subinterval);
  }
  return changed ? next : undefined;
}
