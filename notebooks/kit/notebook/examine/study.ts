/** From the reader's integral to a verdict. */
import type { Result } from "../../../../src/types.js";
import { formatNumber } from "../digits.js";
import { bendsSlowly, diesAway, type Finding, hidesNothing, isSmooth } from "./findings.js";
import { findPeaks } from "./peaks.js";
import { METHODS, NEAR, type Survey, survey } from "./measure.js";
import { findNeed, type Need } from "./needs.js";
import { cutAt, findReference, firstZero, type Problem, type Reference, whyNoCuts } from "./problem.js";

export interface Study extends Reference {
  verdict: string;
  /** Each question, with its answer. */
  answers: Record<string, string>;
  /** Absent if there is no tail to measure. */
  survey?: Survey;
  /** For each method. Absent if the tolerance is too fine to be checked. */
  needs?: Need[];
}

const EXISTS = "Does it exist?";

/** The close look at f reaches this x, or this many radians of the weight if that is further. */
const PEAK_REACH = 1e5;

/** Some of integrate's advice is about options that are not the reader's to set here. */
const withoutAdvice = (reason: string): string =>
  reason.replace(/ (Give a finite|Raise max|Ask for less).*|, or raise maxEvaluations/g, "");

/** The problem, with f's peaks beyond the half-cycles that are taken one by one added to its points. */
function withPeaks(problem: Problem, { allowed }: Reference): Problem {
  const start = cutAt(problem, firstZero(problem) + NEAR - 1);
  // Ten decades at most, to keep the look quick when ω is huge.
  const end = Math.max(PEAK_REACH * Math.max(1, 1 / Math.abs(problem.omega)), 10 * start);
  const peaks = findPeaks(problem.f, Math.max(start, end / 1e10), end, (allowed * Math.abs(problem.omega)) / 100);
  return peaks.length > 0 ? { ...problem, points: [...problem.points, ...peaks] } : problem;
}

function withoutValue(reference: Reference, result: Result): Study {
  const reason = result.reason ?? "";
  const missing = /^The integral does not/.test(reason);
  const verdict = missing
    ? "The paper's assumptions fail. Its formulas would give a tidy number that means nothing."
    : "No verdict: there is no trustworthy value to measure the formulas against. Do not rely on them here.";
  return {
    ...reference,
    result,
    verdict,
    answers: { [EXISTS]: `${missing ? "No" : "Cannot tell"}. ${withoutAdvice(reason)}` },
  };
}

function sumUp(dies: Finding, smooth: Finding, clear: Finding, slow: Finding, trouble?: string): string {
  if (!dies.holds) return "The paper's assumptions fail: the derivatives of f do not all die away.";
  const useless = "f changes too fast for one point to help much.";
  const also = slow.holds ? "" : ` Besides, ${useless}`;
  if (smooth.noisy) return `Take care: the paper assumes a smooth f, and this one is noisy.${also}`;
  if (!smooth.holds) return `The paper's assumptions fail where f is not smooth.${also}`;
  if (!clear.holds) return `Take care: f is smooth, but an early cut misses something further out.${also}`;
  if (trouble) return `Take care: this integral is hard to compute, so the paper's assumptions are in doubt.${also}`;
  if (!slow.holds) return `Take care: the paper's assumptions hold, but ${useless}`;
  return "The paper's assumptions hold, as far as samples of f can show.";
}

export function study(given: Problem): Study {
  let reference = findReference(given);
  if (!reference.result.converged) return withoutValue(reference, reference.result);
  const obstacle = whyNoCuts(given);
  if (obstacle) {
    return { ...reference, verdict: `The formulas do not apply. ${obstacle}`, answers: { [EXISTS]: "Yes." } };
  }
  const problem = withPeaks(given, reference);
  if (problem !== given) reference = findReference(problem);
  if (!reference.result.converged) return withoutValue(reference, reference.result);

  let measured = survey(problem, reference);
  // Going half-cycle by half-cycle can turn up a bump too narrow for integrate to have seen. Then start again.
  const { value, error } = reference.result;
  const overlooked =
    "whole" in measured &&
    Math.abs(measured.whole.value - value) > 2 * (measured.whole.error + error) + reference.allowed / 100;
  if ("whole" in measured && overlooked) {
    const allowed = Math.max(problem.absTol, problem.relTol * Math.abs(measured.whole.value));
    reference = { ...reference, result: measured.whole, allowed, isZero: false };
    measured = survey(problem, reference);
  }
  if (!("whole" in measured)) return withoutValue(reference, { ...measured, value: NaN });

  const { result, allowed, isZero, trouble } = reference;
  const scale = Math.max(allowed, result.error);
  const [dies, smooth] = [diesAway(problem), isSmooth(problem, measured, scale)];
  const clear = hidesNothing(problem, measured, scale);
  if (overlooked) {
    clear.answer = `${clear.holds ? "No." : clear.answer} A first pass over f gave a different integral, so f has narrow features. Name them in points.`;
    clear.holds = false;
  }
  const slow = bendsSlowly(problem, measured, scale, Math.max(smooth.beyond ?? -Infinity, clear.beyond ?? -Infinity));

  const checkable = result.error <= allowed / 3;
  const tolerance = !checkable
    ? `Too fine to check: the integral itself could be computed only to within ${formatNumber(result.error, 2)}. ` +
      `Try absTol: ${formatNumber(Number((10 * result.error).toPrecision(1)), 1)}.`
    : `An error of ${formatNumber(allowed, 2)}.` +
      (isZero ? " The integral cannot be told from 0, so relTol is taken as a share of its largest part." : "");
  const found = measured;
  return {
    ...reference,
    survey: found,
    needs: checkable ? METHODS.map((_, method) => findNeed(found, method, allowed)) : undefined,
    verdict: sumUp(dies, smooth, clear, slow, trouble) + (checkable ? "" : " Your tolerance is out of reach."),
    answers: {
      [EXISTS]:
        trouble && !smooth.noisy ? `Probably, but only a few digits could be had. ${withoutAdvice(trouble)}` : "Yes.",
      "Does f die away?": dies.answer,
      "Is f smooth?": smooth.answer,
      "Is the far tail quiet?": clear.answer,
      "Does f bend slowly?": slow.answer,
      "Your tolerance": tolerance,
    },
  };
}
