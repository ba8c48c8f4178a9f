/** Everything beyond the last panel of a half-line, by one of four methods. */
import { phase } from "../base/phase.js";
import { type Part, type Task, wanted } from "../base/task.js";
import type { Sample } from "../base/grading.js";
import type { Subinterval } from "../mesh/subinterval.js";
import { byParts } from "../panels/moments.js";
import { goesOnEvenly, hasPassed, headsForStationaryPoint, isFastChirp, isSlowing } from "./chirp.js";
import { confirmAreasShrink, confirmDecay, confirmFastDecay, type Decay } from "./existence.js";
import { CLOSE_LOOK, type HalfLine } from "./half-line.js";
import { describeLevel, type LastLevel } from "./last-level.js";
import { isSteady, risesAhead, tailBound } from "./look-ahead.js";
import { stopWhereDigitsAreLost } from "./lost-digits.js";
import { powerLawTail } from "./power-tail.js";
import { type WindowedTail, windowedTails } from "./window.js";

/**
 * While every sample is 0, panels go on looking as far as this level, 10¹⁵.
 * Needed for: an exponential that starts at 71,000.
 */
const SEARCH = 25;

export type Method = "negligible" | "series" | "window" | "power law";

export interface TailEstimate extends Part, Partial<WindowedTail> {
  value: number;
  error: number;
  method?: Method;
}

export const NO_ESTIMATE: TailEstimate = { value: 0, error: Infinity };

/** The tail of one half-line in one integral. */
export interface Tail {
  readonly halfLine: HalfLine;
  /** The level at which the panels stop. */
  cut: number;
  estimate: TailEstimate;
  /** The subinterval that ended at the cut when the estimate was made. */
  basis?: Subinterval;
}

/**
 * Sets the tail's estimate, and says whether the panels should go a level further. Until they are `refined`, a rough
 * one is no ground for that.
 */
export function estimateTail(task: Task, tail: Tail, subintervals: Subinterval[], refined: boolean): boolean {
  const { halfLine, cut } = tail;
  const last = describeLevel(halfLine.grading, cut, subintervals);
  tail.estimate = NO_ESTIMATE;
  tail.basis = last?.outermost;
  const decay = last && confirmDecay(task, halfLine, cut, last);
  if (!last || !decay) return true;
  const { far } = decay;

  switch (chooseMethod(task, tail, last, decay, refined)) {
    case "refine first":
      return false;
    case "go further":
      // With no weight to cancel it, a formula's round-off far out can pass for an f that has more to show.
      if (task.omega > 0 || last.oscillating || cut <= CLOSE_LOOK || !stopWhereDigitsAreLost(halfLine)) return true;
      return estimateTail(task, tail, subintervals, refined);
    case "negligible":
      tail.estimate = { method: "negligible", value: 0, error: tailBound(task, far, last.envelope) };
      return false;
    case "series":
      tail.estimate = series(task, last, halfLine.grading.direction);
      return false;
    case "window":
      if (task.omega === 0 && isSlowing(last)) confirmAreasShrink(halfLine);
      for (const estimate of windowedTails(task, halfLine, cut, last, subintervals)) {
        tail.estimate = { method: "window", ...estimate };
      }
      return tail.estimate === NO_ESTIMATE;
    case "power law": {
      confirmFastDecay(halfLine, far);
      const { value, error, gainsFurtherOut } = powerLawTail(task, halfLine, cut);
      tail.estimate = { method: "power law", value, error };
      return gainsFurtherOut;
    }
  }
}

/**
 * A method, or what the loop must do before it asks again. An f that oscillates comes here twice: its turns can be
 * counted reliably only after the panels have been refined.
 */
function chooseMethod(
  task: Task,
  tail: Tail,
  last: LastLevel,
  { far, isChirp }: Decay,
  refined: boolean,
): Method | "refine first" | "go further" {
  const { panel, oscillating } = last;
  // Only a wave has held the panels back inside the close look.
  if (tail.cut < CLOSE_LOOK) {
    if (!refined) return "refine first";
    return mayStopEarly(task, tail, last) ? "window" : "go further";
  }
  if (!oscillating && hasMoreToCome(task, tail, last, far)) return "go further";
  if (tailBound(task, far, last.envelope) <= task.tolerance / 10) return "negligible";

  // The series' terms fall only if half of the last panel spans more radians than its polynomial has coefficients.
  const steady = !task.polynomialsOnly && goesOnSteadily(task, tail, last, far);
  const radians = (task.omega * (panel.b - panel.a)) / 2;
  if (steady && radians >= panel.fit.values.length) return "series";

  if (!refined && (oscillating || !panel.fit.smooth)) return "refine first";
  if (oscillating && !task.polynomialsOnly) {
    // A window must lie beyond any place where f's frequency meets the weight's.
    const isClear = isChirp ? hasPassed(last, task.omega) : !headsForStationaryPoint(last, task.omega);
    if (isClear) return "window";
  }
  if (steady && task.omega === 0) return "power law";
  return "go further";
}

/** The close look is cut short only for a fast chirp that has left the weight's frequency behind. */
function mayStopEarly(task: Task, { halfLine, cut }: Tail, last: LastLevel): boolean {
  if (task.polynomialsOnly || !isFastChirp(last) || !hasPassed(last, task.omega)) return false;
  return goesOnEvenly(halfLine, cut);
}

/** f is growing, or a far sample is on the foot of a peak, or nothing but zeros has been seen yet. */
function hasMoreToCome(task: Task, { halfLine, cut }: Tail, last: LastLevel, far: Sample[]): boolean {
  const onlyZeros = halfLine.grading.f.peak === 0 && task.knownError === 0;
  return last.rising || risesAhead(far) || (onlyZeros && cut < SEARCH);
}

/** Whether the last panel can speak for all that follows it. The far samples of an f that oscillates stray too much. */
function goesOnSteadily(task: Task, { halfLine }: Tail, { turns, envelope }: LastLevel, far: Sample[]): boolean {
  // A change in f this small moves the tail, which is about f/ω, by a hundredth of the tolerance.
  const floor = (task.tolerance * task.omega) / 100;
  if (envelope <= floor) return isSteady(far, floor);
  // A staircase can look steady from afar, so the panels go on until a whole level has no jump.
  // Needed for: the staircase ⌈x/2⌉⁻⁴ against sin 100x.
  if (halfLine.mesh.jumps.between(far[0].x, far[1].x)) return false;
  // Just after a peak or a pulse, a tiny f has not yet shown that it is gone for good.
  // Needed for: two triangles, on [130, 190] and [550, 750].
  return isSteady(far, turns.length > 0 ? -Infinity : floor);
}

/**
 * The paper's series (8) and (11), with the last panel's polynomial p in the place of f. Beyond a cut at b,
 * ∫ f e^(iωx) dx = −e^(iωb) Σ (−1)ᵏ p⁽ᵏ⁾(b)/(iω)ᵏ⁺¹. `byParts` has that sum at both ends of the panel, so we give it 0
 * for e^(iωx) at the inner end, and change the sign.
 */
function series(task: Task, { panel: { a, b, fit }, outermost }: LastLevel, direction: number): TailEstimate {
  const zero = { re: 0, im: 0 };
  const [left, right] = direction > 0 ? [zero, phase(task.omega, b)] : [phase(task.omega, a), zero];
  const value = -wanted(task, byParts(fit.coefficients, (task.omega * (b - a)) / 2, task.omega, left, right));
  // This cancels the same sum in the panel's own integral. Together they are the series at the panel's inner end, whose
  // error a smooth panel already carries. That f goes on smoothly is not bounded, but taken from `goesOnSteadily`.
  return { method: "series", value, error: fit.smooth ? 0 : outermost.error };
}
