/** A subinterval is a segment's share of one integral: a value and an error, as in any adaptive quadrature. */
import { tooNarrow, ulp } from "../base/floats.js";
import { type Part, type Task, wanted, weightBound } from "../base/task.js";
import { isDeep, remainderInside } from "../ends/singular.js";
import { type Fit, integrationError } from "../panels/fit.js";
import { oscillatory } from "../panels/moments.js";
import { fitPanel, type Panel, place } from "../panels/panel.js";
import { lostTail } from "./overflow.js";
import type { Jump, Logarithmic, Ordinary, Remainder, Segment } from "./segment.js";

export interface Subinterval extends Part {
  segment: Segment;
  a: number;
  b: number;
  /** The polynomial that was integrated, if there was one. */
  fit?: Fit;
  /** Why refining it would not help. "detail" is roughness too fine to follow, which may or may not be noise. */
  limit?: "round-off" | "noise" | "detail" | "resolution" | "overflow";
  /** Something here looks like the edge of a feature that the samples mostly missed, so `error` may be far too small. */
  suspect: boolean;
  /** How many bisections in a row have left it no smoother. */
  roughBisections: number;
  /** How many bisections in a row, made for a feature that might be there, have found no larger values of f. */
  emptyBisections: number;
}

export function subintervalOf(task: Task, segment: Segment): Subinterval {
  switch (segment.kind) {
    case "ordinary":
      return ofOrdinary(task, segment);
    case "logarithmic":
      return ofLogarithmic(task, segment);
    case "remainder":
      return ofRemainder(task, segment, isDeep(task, segment.end, segment.level));
    case "jump":
      return ofJump(task, segment);
  }
}

function subinterval(segment: Segment, x1: number, x2: number, { value, error }: Part, fit?: Fit): Subinterval {
  const a = Math.min(x1, x2);
  const b = Math.max(x1, x2);
  const limit = fit && limitOf(fit);
  return { segment, a, b, value, error, fit, limit, suspect: false, roughBisections: 0, emptyBisections: 0 };
}

function limitOf({ atRoundOff, smooth, noise }: Fit): Subinterval["limit"] {
  if (atRoundOff) return smooth ? "round-off" : "resolution";
  return noise && (noise === "certain" ? "noise" : "detail");
}

function ofOrdinary(task: Task, segment: Ordinary): Subinterval {
  const { a, b, fit } = task.window ? timesWindow(segment.panel, task.window) : segment.panel;
  const half = (b - a) / 2;
  const value = wanted(task, oscillatory(fit.coefficients, a, b, task.omega));
  const error = integrationError(fit, half, task.omega * half) * weightBound(task, Math.max(-a, b));
  const made = subinterval(segment, a, b, { value, error }, fit);
  if (tooNarrow(a, b)) made.limit ??= "resolution";
  return made;
}

function ofLogarithmic(task: Task, segment: Logarithmic): Subinterval {
  const { end, inner, outer, panel } = segment;
  const fit = panel.fit(task);
  const part = { value: 2 * panel.half * fit.coefficients[0], error: integrationError(fit, panel.half, 0) };
  return underWindow(task, subinterval(segment, end.grading.x(inner), end.grading.x(outer), part, fit));
}

/** Until it is `deep` enough for a power law, nothing is known of a remainder. */
export function ofRemainder(task: Task, segment: Remainder, deep: boolean): Subinterval {
  const { end, level } = segment;
  const law = deep ? remainderInside(task, end, level) : { value: 0, error: Infinity, holds: true };
  const made = subinterval(segment, end.grading.breakpoint, end.grading.x(level), law);
  made.suspect = !law.holds;
  return underWindow(task, made);
}

function ofJump(task: Task, segment: Jump): Subinterval {
  const { x, height, overflow } = segment;
  const made = subinterval(
    segment,
    x,
    x,
    overflow ? lostTail(task, x, overflow) : { value: 0, error: height * ulp(x) },
  );
  made.limit = overflow ? "overflow" : "round-off";
  return underWindow(task, made);
}

/** The panel of f × window, from the same samples. */
function timesWindow({ a, b, fit }: Panel, window: (x: number) => number): Panel {
  const values = fit.values.map((y, j) => y * window(place(a, b, fit.rule.nodes[j])));
  const product = fitPanel(a, b, fit.rule, values);
  if (product.fit.truncationError <= 2 * fit.truncationError) product.fit.noise = fit.noise;
  return product;
}

/** The other kinds of segment are too narrow for a window to vary across them, or else are refined until they are. */
function underWindow({ window }: Task, made: Subinterval): Subinterval {
  if (!window) return made;
  const [atA, atB] = [window(place(made.a, made.b, -1)), window(place(made.a, made.b, 1))];
  made.error += Math.abs(made.value * (atA - atB));
  made.value *= atA;
  return made;
}

export interface Totals extends Part {
  /** The parts of the error that refinement will and will not remove. */
  reducible: number;
  irreducible: number;
  /** The sum of the values' sizes, before they cancel. */
  magnitude: number;
}

export function total(subintervals: readonly Subinterval[]): Totals {
  let value = 0;
  let lost = 0; // Kahan's compensated summation: thousands of subintervals must not cost digits
  let magnitude = 0;
  let reducible = 0;
  let irreducible = 0;
  let roundOff = 0;
  let worstRoundOff = 0;
  for (const part of subintervals) {
    const sum = value + (part.value - lost);
    lost = sum - value - (part.value - lost);
    value = sum;
    magnitude += Math.abs(part.value);
    if (!part.limit) reducible += part.error;
    else if (part.limit !== "round-off") irreducible += part.error;
    else {
      roundOff += part.error;
      worstRoundOff = Math.max(worstRoundOff, part.error);
    }
  }
  // Rounding errors are independent, so they add as the root of the sum of squares, which is at most √(sum × worst).
  // Needed for: the area under e^(−x)·cos 72x.
  irreducible += Math.min(roundOff, Math.sqrt(roundOff) * Math.sqrt(worstRoundOff) + Number.EPSILON * magnitude);
  return { value, error: reducible + irreducible, reducible, irreducible, magnitude };
}
