/**
 * A singular or very steep end. Panels march in towards it, until the *remainder* between them and the breakpoint
 * follows a power law. This file decides how far each of those panels goes, and what the remainder is.
 */
import { ulp } from "../base/floats.js";
import { type Grading, RATIO, type Sample } from "../base/grading.js";
import { Halt } from "../base/halt.js";
import { DIVERGENT_LEVELS, firstNoisyLevel, LOST_DIGITS, neverFalls } from "../base/patterns.js";
import { type Task, weightAt, weightBound } from "../base/task.js";
import type { Check, Departure } from "./inspect.js";
import { type PowerLaw, powerLaw, ROOM } from "./power-law.js";

/**
 * The weight may turn by this many radians across a logarithmic panel. Until then, panels are ordinary.
 * Needed for: e^(−x)/x^0.8 at ω = 3.4 × 10⁸.
 */
const MOST_RADIANS = 2;

/**
 * The first logarithmic panel spans about this many levels, as the weight still turns there.
 * Needed for: e^(−0.224/x)/√x against cos 0.428x.
 */
const FIRST_SPAN = 3;

/**
 * A power law is first tried this many levels in, at 6 × 10⁻⁸ of the width, and then at twice the depth.
 * Needed for: (e^(−5x) − e^(−6.5x))/x^1.5 against cos 4.6x.
 */
const DEEP = 12;

/**
 * A power law includes the weight only where that has all but stopped turning.
 * Needed for: x^(−1/4) at ω = 9 × 10¹¹, to within 10⁻⁴.
 */
const STILL_RADIANS = 0.01;

export interface SingularEnd {
  grading: Grading;
  departure: Departure;
  /** The innermost level that panels may reach. */
  innermost: number;
  /** Whether that is set by cancellation in f's formula, and not by the spacing of floating-point numbers. */
  losesDigits: boolean;
}

export function singularEnd(grading: Grading, departure: Departure): SingularEnd {
  const lost = mayLoseDigits(grading, departure.checks) ? whereDigitsAreLost(grading) : undefined;
  return { grading, departure, innermost: lost ?? grading.nearest + ROOM, losesDigits: lost !== undefined };
}

/** Cancellation leaves 0, NaN or noise at the innermost checks. Sound ones keep to a power, or hold next to no area. */
function mayLoseDigits({ f, unit }: Grading, checks: Check[]): boolean {
  const exponents = checks
    .slice(1)
    .map((q, i) => Math.log(checks[i].y / q.y) / Math.log(checks[i].distance / q.distance));
  if (exponents.every((exponent) => Math.abs(exponent - exponents[0]) < 0.15)) return false;
  const innermost = checks.filter(({ y }) => y !== 0).pop();
  return innermost !== undefined && !(Math.abs(innermost.y) * innermost.distance < 1e-20 * f.peak * unit);
}

/** The last level, going in, at which f still has its digits, if it loses them. */
function whereDigitsAreLost(grading: Grading): number | undefined {
  if (grading.breakpoint !== 0) return undefined;
  const levels = Array.from({ length: 2 * DEEP }, (_, i) => -2 - i);
  const noisy = firstNoisyLevel(grading, levels);
  return noisy === undefined ? undefined : noisy + 1;
}

/** Whether the remainder inside `level` is still too wide, for this weight, to be covered by logarithmic panels. */
export function needsOrdinaryPanel(task: Task, { grading }: SingularEnd, level: number): boolean {
  return task.polynomialsOnly || task.omega * grading.distance(level) > MOST_RADIANS;
}

/** Whether a power law may be tried: the level is past where f departed from a polynomial, or that is too slight to matter. */
export function isDeep(task: Task, { grading, departure }: SingularEnd, level: number): boolean {
  if (level > -DEEP) return false;
  const weight = weightBound(task, Math.abs(grading.breakpoint) + departure.within);
  return grading.distance(level) <= departure.distance || departure.area * weight <= task.negligible;
}

/** The integral between the breakpoint and `level`. */
export function remainderInside(task: Task, { grading, losesDigits, innermost }: SingularEnd, level: number): PowerLaw {
  const last = losesDigits ? innermost - 2 : grading.nearest;
  const noisy = losesDigits || grading.breakpoint !== 0;
  if (!task.polynomialsOnly && task.omega * grading.distance(level) <= STILL_RADIANS) {
    return powerLaw(task, grading, level, last, noisy);
  }
  // While the weight still turns, all that is known is that the remainder is no more than f's own area.
  const area = powerLaw({ ...task, omega: 0, sine: false }, grading, level, last, noisy);
  return { value: 0, error: Math.abs(area.value) + area.error, holds: area.holds };
}

/**
 * The inner edge of the panel that starts at `level`, or `level` itself if there is no room for one. Logarithmic
 * panels end at levels that do not depend on ω, so that frequencies can share them.
 */
export function nextLevel(task: Task, end: SingularEnd, level: number, isFirstLogarithmic: boolean): number {
  const { grading } = end;
  let inner = -DEEP;
  while (inner > level - 2) inner *= 2;
  // Near any breakpoint but 0 a formula loses a digit for each that the distance falls, so go no deeper than needed.
  if (level <= -DEEP && ulp(grading.breakpoint) > RATIO ** (2 * level - ROOM)) inner = level - FIRST_SPAN;
  if (isFirstLogarithmic) inner = FIRST_SPAN * Math.floor((level - 2) / FIRST_SPAN);
  if (needsOrdinaryPanel(task, end, level)) inner = level - 1;

  inner = Math.min(level, Math.max(inner, end.innermost));
  // A strong singularity overflows, and the power law needs its room short of that.
  while (inner < level && isDeep(task, end, level) && !Number.isFinite(grading.sample(inner - ROOM).y)) {
    inner = Math.floor((inner + level + 1) / 2);
  }
  return inner;
}

/**
 * Near any breakpoint but 0, a formula such as 1/√(x² − a²) loses a digit for each that the distance falls. Says
 * whether that outweighs all that is to be gained by going deeper than a remainder with this error.
 * Needed for: 1/√(7.3² − x²) against cos 4.7x.
 */
export function isBestDepth(task: Task, end: SingularEnd, level: number, error: number): boolean {
  if (end.grading.breakpoint === 0 || !isDeep(task, end, level) || needsOrdinaryPanel(task, end, level)) return false;
  for (let deeper = level - 1; deeper >= end.innermost; deeper--) {
    if (remainderInside(task, end, deeper).error < error) return false;
  }
  return error < Infinity;
}

/** Halts if the panels have gone in as far as they can, and a remainder with this error is a pole or has no bound. */
export function checkInnermost(task: Task, { grading, losesDigits }: SingularEnd, level: number, error: number): void {
  const { breakpoint: x, f } = grading;
  const samples: Sample[] = [];
  for (let next = Math.min(0, level + DIVERGENT_LEVELS); next >= level; next--) samples.push(grading.sample(next));
  const area = (sample: Sample): number => sample.y * sample.distance * weightAt(task, sample.x);
  if (!neverFalls(grading, samples, area, losesDigits ? 10 * LOST_DIGITS : undefined)) {
    if (error < Infinity) return;
    const overflows = Math.abs(grading.sample(Math.max(level - ROOM - 1, grading.nearest)).y) === Infinity;
    throw new Halt(overflows ? { kind: "sum overflows" } : { kind: "unclear end", x });
  }
  // At a simple pole f × (x − c) has the same limit from both sides.
  const [outer, inner] = samples.slice(-3);
  const opposite = 2 * x - inner.x;
  const isOne = (ratio: number): boolean => Math.abs(ratio - 1) < 0.01;
  const simple =
    opposite > f.from && opposite < f.to && isOne(inner.y / outer.y / RATIO) && isOne(-f.at(opposite) / inner.y);
  throw new Halt({ kind: "pole", x, simple });
}
