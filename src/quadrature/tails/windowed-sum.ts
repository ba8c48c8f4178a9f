/** The tail under one window. `window.ts` compares longer and longer ones. */
import type { Complex } from "../../types.js";
import type { Task } from "../base/task.js";
import { refine } from "../mesh/refine.js";
import { type Subinterval, subintervalOf, total } from "../mesh/subinterval.js";
import { oscillatory } from "../panels/moments.js";
import type { HalfLine } from "./half-line.js";

/** The window's slope is (t(1 − t))¹⁶, so a wave of n radians under it leaves an error that falls as n⁻¹⁷. */
const FLATNESS = 16;

/** The integral of f × e^(iωx) × (window − 1) before the cut, and of f × e^(iωx) × window beyond it. */
export interface WindowedSum {
  sum: Complex;
  error: number;
  irreducible: number;
  roundOff: number;
  subintervals: Subinterval[];
}

/** The window falls across the one level that ends at `endLevel`. */
export function sumUnderWindow(
  task: Task,
  { grading, mesh }: HalfLine,
  cut: number,
  endLevel: number,
  known: Subinterval[],
  target: number,
): WindowedSum {
  const [start, atCut] = [grading.x(endLevel - 1), grading.x(cut)];
  const length = grading.x(endLevel) - start;
  // The panels have already counted all that lies before the cut, so there the factor is window − 1.
  const factor = (x: number): number => {
    const t = (x - start) / length;
    return grading.direction * (x - atCut) < 0 ? -smoothStep(1 - t) : smoothStep(t);
  };
  const under: Task = { ...task, window: factor };
  let subintervals = known.map(({ segment }) => subintervalOf(under, segment));
  for (let next; (next = refine(under, mesh, subintervals, target));) subintervals = next;
  const sum = { re: 0, im: 0 };
  for (const { a, b, fit, value, segment } of subintervals) {
    const isOrdinary = fit && segment.kind === "ordinary";
    const { re, im } = isOrdinary ? oscillatory(fit.coefficients, a, b, task.omega) : { re: value, im: value };
    sum.re += re;
    sum.im += im;
  }
  const { error, irreducible, magnitude } = total(subintervals);
  return { sum, error, irreducible, roundOff: error + Number.EPSILON * magnitude, subintervals };
}

/** The binomial coefficients C(33, k), up to k = 16. */
const DEGREE = 2 * FLATNESS + 1;
const BINOMIALS = [1];
for (let k = 1; k <= FLATNESS; k++) BINOMIALS.push((BINOMIALS[k - 1] * (DEGREE + 1 - k)) / k);

/** From 1 at t ≤ 0 to 0 at t ≥ 1: the incomplete beta function I_(1−t)(17, 17), as a binomial sum (DLMF 8.17.5). */
function smoothStep(t: number): number {
  if (t < 1 / 2) return 1 - smoothStep(1 - t); // the smaller of the two is the more accurate
  if (t >= 1) return 0;
  let sum = 0;
  for (let k = FLATNESS; k >= 0; k--) sum = (sum * t) / (1 - t) + BINOMIALS[k];
  return sum * (1 - t) ** DEGREE;
}
