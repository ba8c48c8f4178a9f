import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  evaluate,
  FINITE,
  NOT_NEGATIVE,
  type Rule,
} from "../../../../src/arguments.js";
import { formula } from "../../formula/index.js";
import type { Amplitude, Weight } from "../../../../src/types.js";
import { checkFlag, checkNumbers } from "../options.js";
import { firstZero, LAST_ZERO, type Problem, whyNoCuts } from "./problem.js";
import { showErrors, showIntegral, showIntegrand, showValues, showVerdict } from "./report.js";
import { study } from "./study.js";

interface ExamineOptions {
  /** Whether f is multiplied by sin(omega·x) or cos(omega·x). */
  weight: Weight;
  /** The frequency ω. Default 1. */
  omega?: number;
  /** The lower limit. Default 0. The upper limit is always ∞. */
  from?: number;
  /** The error that you can accept, as a share of the integral. Default 1e-6, or 0 if you give absTol. */
  relTol?: number;
  /** The error that you can accept whatever the integral. Default 0. */
  absTol?: number;
  /** The zero at which the picture and the table cut. Default: the fourth beyond the lower limit. */
  N?: number;
  /** Places where f has a jump, a singularity or a narrow peak, as for `integrate`. */
  points?: readonly number[];
  /** Shows only the integral and the verdict. */
  brief?: boolean;
}

const LOWER_LIMIT: Rule = ["a finite number (for a left tail, put −x for x)", Number.isFinite];
const SHARE: Rule = ["a number from 0 up to 1, such as 1e-6", (value) => value >= 0 && value < 1];

function readProblem(given: Amplitude | string, options: ExamineOptions): Problem {
  const own: Problem["f"] = typeof given === "string" ? formula(given) : given;
  checkFunction("f", own);
  if (Object.hasOwn(options ?? {}, "to")) {
    throw new TypeError('examine has no option "to": its upper limit is always ∞. For a finite one, use integrate.');
  }
  checkOptions(options ?? {}, ["weight", "omega", "from", "relTol", "absTol", "N", "points", "brief"]);
  checkChoice("weight", options?.weight, ["sin", "cos"]);
  const { weight, omega = 1, from = 0, absTol = 0, relTol = absTol ? 0 : 1e-6, points = [] } = options;
  checkNumber("omega", omega, FINITE);
  checkNumber("from", from, LOWER_LIMIT);
  checkNumber("absTol", absTol, NOT_NEGATIVE);
  checkNumber("relTol", relTol, SHARE);
  if (relTol === 0 && absTol === 0) throw new RangeError("relTol and absTol cannot both be 0: no cut is exact");
  checkNumbers("points", points);
  for (const x of points) checkNumber("each of points", x, FINITE);
  const f = Object.assign((x: number) => evaluate(own, x), own);
  return { f, weight, omega, from, relTol, absTol, points };
}

/**
 * Tries the paper's method on ∫ f(x)·weight(omega·x) dx from `from` to ∞. Shows the integral, its integrand, a table of
 * estimates, their errors against N, and a verdict: whether the assumptions hold, and where to cut for your tolerance.
 * It measures the first 500 half-cycles one by one and samples the rest, which takes some 100,000 calls of f.
 *
 * @param f The amplitude, without the sine or cosine: a function, a `formula`, or the text of one.
 * @example examine("1 / sqrt(x)", { weight: "sin", relTol: 1e-6 })
 */
export function examine(f: Amplitude | string, options: ExamineOptions): void {
  const problem = readProblem(f, options);
  const first = firstZero(problem);
  const hasCuts = !whyNoCuts(problem);
  const { N = first + 3, brief = false } = options;
  checkFlag("brief", brief);
  if (options.N !== undefined && hasCuts) {
    const wording = `a whole number from ${first} (the first zero beyond the lower limit) to 1e12`;
    checkNumber("N", N, [wording, (n) => Number.isInteger(n) && n >= first && n <= LAST_ZERO]);
  }

  const found = study(problem);
  showIntegral(problem, found);
  if (!brief) showIntegrand(problem, hasCuts ? N : undefined);
  if (!brief && found.survey) {
    showValues(problem, found, found.survey, N);
    showErrors(found, found.survey);
  }
  showVerdict(problem, found);
}
