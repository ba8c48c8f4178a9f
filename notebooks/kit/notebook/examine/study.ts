/** From the reader's integral to a verdict. */
import type { Result } from "../../../../src/types.js";
import { formatNumber, formatRoughly, reliableDigits } from "../digits.js";
import { METHODS } from "./estimates.js";
import { changesSlowly, diesAway, type Finding, hasNoBump, isSmooth } from "./findings.js";
import { NEAR, type Survey, survey } from "./measure.js";
import { findNeed, type Need } from "./needs.js";
import { findPeaks } from "./peaks.js";
import { cutAt, firstZero, type Problem, whyNoCuts } from "./problem.js";
import { abelLimit, findReference, type Reference } from "./reference.js";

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

/** Its advice is about its own options, so it is quoted under its name. */
const quoting = (reason = ""): string => `integrate says: “${reason}”`;

/** The problem, with f's peaks beyond the half-cycles that are taken one by one added to its points. */
function withPeaks(problem: Problem, { allowed }: Reference): Problem {
  const start = cutAt(problem, firstZero(problem) + NEAR - 1);
  // Ten decades at most, to keep the look quick when ω is huge.
  const end = Math.max(PEAK_REACH * Math.max(1, 1 / Math.abs(problem.omega)), 10 * start);
  const peaks = findPeaks(problem.f, Math.max(start, end / 1e10), end, (allowed * Math.abs(problem.omega)) / 100);
  return peaks.length > 0 ? { ...problem, points: [...problem.points, ...peaks] } : problem;
}

function describeAbelLimit({ value, error }: { value: number; error: number }): string {
  const limit = Math.abs(value) <= error ? "0" : formatRoughly(value, Math.min(6, reliableDigits(value, error)));
  return (
    `Multiply f by e^(−εx), and the integral exists. As ε shrinks towards 0, its value settles at ${limit}. ` +
    "That is the Abel limit, which is often what a physicist wants. If f changes slowly, it is what the formulas estimate."
  );
}

/** `failure` is the integral, or the part of it, that could not be computed. */
function withoutValue(problem: Problem, reference: Reference, failure: Result): Study {
  const found = { ...reference, result: { ...failure, converged: false } };
  if (failure.cause !== "diverges") {
    const verdict = "No verdict: the integral could not be computed, so there is nothing to test the formulas against.";
    return { ...found, verdict, answers: { [EXISTS]: `Cannot tell. ${quoting(failure.reason)}` } };
  }
  const limit = abelLimit(problem);
  return {
    ...found,
    verdict: "The paper's assumptions fail: the integral does not exist. The formulas would not warn you.",
    answers: { [EXISTS]: `No. ${quoting(failure.reason)}`, ...(limit && { "With damping": describeAbelLimit(limit) }) },
  };
}

/** The assumptions that fail, if any do; otherwise the first cause for care. */
function sumUp(assumptions: Finding[], bumps: Finding, trouble?: string): string {
  const faults = assumptions.flatMap(({ fault }) => fault ?? []);
  if (faults.length > 0) return `The paper's assumptions fail: ${faults.join(", and ")}.`;
  const caution = [...assumptions, bumps].find((finding) => finding.caution)?.caution;
  if (caution) return caution;
  if (trouble) return "Take care: this integral is hard to compute, so the paper's assumptions are in doubt.";
  return "The paper's assumptions hold, as far as samples of f can show.";
}

function describeTolerance({ result, allowed, isZero }: Reference, checkable: boolean): string {
  if (!checkable) {
    return (
      `Too fine to check: the integral itself could be computed only to within ${formatNumber(result.error, 2)}. ` +
      `Try absTol: ${formatRoughly(10 * result.error, 1)}.`
    );
  }
  const remark = isZero
    ? " The integral cannot be told from 0, so relTol is taken as a share of its largest part."
    : "";
  return `An error of ${formatNumber(allowed, 2)}.${remark}`;
}

/** `overlooked` says that the survey found a part of the integral which `integrate` had missed. */
function judge(problem: Problem, reference: Reference, measured: Survey, overlooked: boolean): Study {
  const { result, allowed, trouble } = reference;
  const scale = Math.max(allowed, result.error);
  const dies = diesAway(problem, scale);
  const smooth = isSmooth(problem, measured, scale);
  const bumps = hasNoBump(problem, measured, scale, overlooked);
  const slow = changesSlowly(problem, measured, scale, Math.max(smooth.beyond ?? -Infinity, bumps.beyond ?? -Infinity));
  const checkable = result.error <= allowed / 3;
  return {
    ...reference,
    survey: measured,
    needs: checkable ? METHODS.map((_, method) => findNeed(measured, method, allowed)) : undefined,
    verdict:
      sumUp([smooth, slow, dies], bumps, trouble) + (checkable ? "" : " Your tolerance is too fine to be checked."),
    answers: {
      [EXISTS]: trouble && !smooth.noisy ? `Probably. Asked for more digits, ${quoting(trouble)}` : "Yes.",
      "Does f die away?": dies.answer,
      "Is f smooth?": smooth.answer,
      "Does f change slowly?": slow.answer,
      "Is the tail free of bumps?": bumps.answer,
      "Your tolerance": describeTolerance(reference, checkable),
    },
  };
}

export function study(given: Problem): Study {
  const first = findReference(given);
  if (!first.result.converged) return withoutValue(given, first, first.result);
  const obstacle = whyNoCuts(given);
  if (obstacle) return { ...first, verdict: `The formulas do not apply. ${obstacle}`, answers: { [EXISTS]: "Yes." } };

  const problem = withPeaks(given, first);
  const reference = problem === given ? first : findReference(problem);
  if (!reference.result.converged) return withoutValue(problem, reference, reference.result);
  const measured = survey(problem, reference);
  if (!("whole" in measured)) return withoutValue(problem, reference, measured);

  const [{ whole }, { result }] = [measured, reference];
  const agrees = Math.abs(whole.value - result.value) <= 2 * (whole.error + result.error) + reference.allowed / 100;
  if (agrees) return judge(problem, reference, measured, false);
  // Going half-cycle by half-cycle has turned up a bump too narrow for integrate to have seen. Start again from that.
  const allowed = Math.max(problem.absTol, problem.relTol * Math.abs(whole.value));
  const revised = { ...reference, result: whole, allowed, isZero: false };
  const again = survey(problem, revised);
  return "whole" in again ? judge(problem, revised, again, true) : withoutValue(problem, revised, again);
}
