/** The three kinds of exercise. Each turns a description of the right answer into a judge of the reader's. */
import { describe } from "../../../src/arguments.js";
import { formatNumber } from "../notebook/digits.js";
import { isEstimate, isResult } from "../notebook/options.js";
import { type Slip, USUAL_SLIPS } from "./slips.js";

interface Verdict {
  status: "right" | "wrong" | "untried";
  message: string;
}

export type Exercise = (answer: unknown) => Verdict;

/** Marks the gap in an exercise that is yours to fill. Until you do, `check` says "Not tried yet". */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it must pass the type checker wherever an answer goes
export const TODO: any = Object.freeze({ valueOf: () => NaN, toString: () => "TODO" });

interface Marking<Given> {
  /** The right answer, from a closed form. */
  answer: (given: Given) => number;
  /** In place of closeness to `answer`, when many answers will do. */
  accepts?: (value: number, given: Given) => boolean;
  relTol?: number;
  absTol?: number;
  /** This exercise's own slips. The usual ones are tried after them, if `Given` has an `N` or an `omega`. */
  slips?: Slip<Given>[];
  /** What to say after "Right." */
  praise: string;
  /** What to say about a wrong answer that is no known slip. */
  nudge?: string;
}

const UNTRIED: Verdict = { status: "untried", message: "Put your answer in place of TODO, and run the cell." };
const NOT_A_POWER = "Your function has a ^ in it, which is not a power in JavaScript: write ** for that.";
const neverCalls = (name: string): string =>
  `Your function never calls the ${name} that it is given. Use that one, and not a function from the cells above.`;
const COMMENTS = /\/\/.*|\/\*[^]*?\*\//g;
const wrong = (message: string): Verdict => ({ status: "wrong", message });
const unwrap = (value: unknown): unknown =>
  (isResult(value) && value.converged) || (isEstimate(value) && !value.warning) ? value.value : value;

/** Judges the reader's values, one for each case. `introduce` starts a sentence about the value in one case. */
function mark<Given extends object>(
  marking: Marking<Given> & { relTol: number },
  cases: Given[],
  values: unknown[],
  introduce: (given: Given) => string,
): Verdict {
  const { answer, accepts, relTol, absTol = 0, slips = [], praise, nudge = "The hint below may help." } = marking;
  const odd = values.findIndex((value) => !Number.isFinite(value));
  if (odd >= 0) {
    const value = values[odd];
    if (isResult(value)) return wrong(`${introduce(cases[odd])} a result that did not converge. ${value.reason ?? ""}`);
    if (isEstimate(value)) return wrong(`${introduce(cases[odd])} an estimate with a warning. ${value.warning}`);
    const advice = Number.isNaN(value)
      ? " Look for a TODO that is left, 0/0, or a negative number under a root or a fractional power."
      : value === undefined
        ? " Is a `return` missing?"
        : typeof value === "string"
          ? " Write it without quotes, as in 1 / (2 * PI)."
          : "";
    return wrong(`${introduce(cases[odd])} ${describe(value)}, where a finite number is needed.${advice}`);
  }

  const numbers = values as number[];
  const close = (value: number, target: number, tolerance = relTol): boolean =>
    value === target ||
    (Number.isFinite(target) && Math.abs(value - target) <= Math.max(absTol, tolerance * Math.abs(target)));
  const miss = cases.findIndex(
    (given, i) => !(accepts ? accepts(numbers[i], given) : close(numbers[i], answer(given))),
  );
  if (miss < 0) return { status: "right", message: praise };

  const slip = [...slips, ...(accepts ? [] : USUAL_SLIPS)].find(({ gives }) =>
    cases.every((given, i) => close(numbers[i], gives(given, answer(given)))),
  );
  const nearly = !accepts && cases.every((given, i) => close(numbers[i], answer(given), Math.min(0.05, 30 * relTol)));
  const advice = slip?.say ?? (nearly ? `That is close, but not close enough. ${nudge}` : nudge);
  return wrong(`${introduce(cases[miss])} ${formatNumber(numbers[miss])}. ${advice}`);
}

/** The answer is a number. Three correct digits will do, unless `relTol` says otherwise. */
export function numberExercise<Given extends object>(exercise: Marking<Given> & { given: Given }): Exercise {
  return (answer) =>
    answer === TODO || answer === undefined
      ? UNTRIED
      : mark({ relTol: 5e-3, ...exercise }, [exercise.given], [unwrap(answer)], () => "Your answer is");
}

/** A case's value as the reader's function gets it. A function reports any use; an array is a copy, free to change. */
function handOver(value: unknown, onUse: () => void): unknown {
  if (Array.isArray(value)) return [...value];
  if (typeof value !== "function") return value;
  return new Proxy(value, {
    apply: (target, self, values) => (onUse(), Reflect.apply(target, self, values)),
    get: (target, key) => (onUse(), Reflect.get(target, key)),
  });
}

/** The answer is a function. It is called with each case's values, in the order in which they are written. */
export function functionExercise<Given extends object>(exercise: Marking<Given> & { cases: Given[] }): Exercise {
  const { cases } = exercise;
  const show = (value: unknown): string =>
    typeof value === "number"
      ? formatNumber(value)
      : Array.isArray(value)
        ? `[${value.map(show).join(", ")}]`
        : String(value);
  const introduce = (given: Given): string =>
    `With ${Object.entries(given)
      .map(([name, value]) => `${name} = ${show(value)}`)
      .join(", ")}, your function`;

  return (answer) => {
    if (answer === TODO || answer === undefined) return UNTRIED;
    if (typeof answer !== "function") {
      const start = `(${Object.keys(cases[0]).join(", ")}) => …`;
      return wrong(`This one needs a function, ${start}, but got ${describe(answer)}. Pass it without calling it.`);
    }
    const values: unknown[] = [];
    const used = new Set<string>();
    for (const given of cases) {
      try {
        const value = answer(...Object.entries(given).map(([name, value]) => handOver(value, () => used.add(name))));
        if (value instanceof Promise) value.catch(() => {});
        values.push(unwrap(value));
      } catch (error) {
        return wrong(
          `${introduce(given)} stopped with an error: ${error instanceof Error ? error.message : describe(error)}`,
        );
      }
    }
    if (values.includes(TODO)) return UNTRIED;
    const verdict = mark({ relTol: 1e-8, ...exercise }, cases, values, (given) => `${introduce(given)} gives`);
    if (verdict.status !== "wrong") return verdict;
    const ignored = Object.entries(cases[0]).filter(([name, value]) => typeof value === "function" && !used.has(name));
    const caret = String(answer).replace(COMMENTS, "").includes("^");
    return wrong(
      [verdict.message, ...ignored.map(([name]) => neverCalls(name)), ...(caret ? [NOT_A_POWER] : [])].join(" "),
    );
  };
}

/** The answer is one of a few choices, such as "a", "b" or "c". Each has a reply of its own. */
export function choiceExercise(exercise: { answer: string; replies: Record<string, string> }): Exercise {
  const choices = Object.keys(exercise.replies);
  const plain = (text: string): string => text.toLowerCase().replace(/[\s().]/g, "");
  return (answer) => {
    if (answer === TODO || answer === undefined) return UNTRIED;
    const typed = typeof answer === "string" || typeof answer === "number" ? plain(String(answer)) : undefined;
    const choice = choices.find((candidate) => plain(candidate) === typed);
    if (choice === undefined) return wrong(`Answer with one of ${choices.map(describe).join(", ")}, quotes included.`);
    return { status: choice === exercise.answer ? "right" : "wrong", message: exercise.replies[choice] };
  };
}
