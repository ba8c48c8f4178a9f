/** Whether an integral converged. If not, its cause, and in a learner's words what was seen, where, and what to try. */
import { show } from "../format.js";
import type { Result } from "../types.js";
import type { Finding } from "./base/halt.js";
import type { Integration } from "./loop.js";
import type { Subinterval } from "./mesh/subinterval.js";
import { isWavy, relativeError } from "./panels/fit.js";
import type { Tail } from "./tails/tail.js";

type Explanation = [cause: NonNullable<Result["cause"]>, reason: string];

/** An error within this share of the integral's parts is put down to round-off. */
const ROUND_OFF = 1e-9;

const SUBSTITUTE = "change the variable to u = 1/(the distance from there), which turns that end into a tail.";

export function verdict(state: Integration): Omit<Result, "evaluations"> {
  const { finding, value, error, allowed } = state;
  if (!finding && error <= allowed) return { value, error, converged: true };
  if (finding && finding.kind !== "budget") {
    const [cause, reason] = explainFinding(finding, state.task.omega);
    return { value: NaN, error: Infinity, converged: false, reason, cause };
  }
  const [cause, reason] = finding ? explainBudget(state) : explainShortfall(state);
  return {
    value: finding || error < Infinity ? value : NaN,
    error,
    converged: false,
    reason: reason + advice(state),
    cause,
  };
}

/** A tolerance that would have been met, if it is one that leaves the answer worth having. */
function advice({ error, value, magnitude, allowed, finding }: Integration): string {
  if (!(error > allowed && error < Infinity)) return "";
  // Another tolerance takes the loop another way, which may spend a budget sooner.
  const exponent = (x: number): number => Math.ceil(Math.log10((finding ? 10 : 2) * x));
  const [relative, absolute] = [exponent(error / Math.abs(value)), exponent(error)];
  if (relative <= -2) return ` Ask for less, such as relTol: 1e${relative} or absTol: 1e${absolute}.`;
  // The parts all but cancel, so the answer is that the integral is very small.
  return 10 ** absolute <= magnitude / 1000 ? ` Ask for less, such as absTol: 1e${absolute}.` : "";
}

function explainFinding(finding: Exclude<Finding, { kind: "budget" }>, omega: number): Explanation {
  const absent = "The integral does not seem to exist";
  const quote = "y" in finding ? `f(${show(finding.x)}) = ${show(finding.y)}` : "";
  switch (finding.kind) {
    case "sum overflows":
      return ["not finite", "The sums overflow: f is too large for floating point. Divide it by a constant."];
    case "not finite":
      return [
        "not finite",
        `f returned ${finding.y} at x = ${finding.x}. ` +
          (Number.isNaN(finding.y)
            ? "Keep from and to inside its domain. "
            : "If that is a singularity with a finite area, name it in points. ") +
          "If a part of the formula overflows there, rewrite it, as exp(a - b) for exp(a)/exp(b).",
      ];
    case "pole":
      return [
        "diverges",
        `The integral does not exist: f has a pole at x = ${show(finding.x, 12)}. ` +
          "The integrand grows like 1/distance or faster there, so the area beside it is infinite." +
          (finding.simple ? ` ${principalValue(finding.x)}` : ""),
      ];
    case "unclear end":
      return [
        "unresolved",
        `It is not clear whether the area beside x = ${show(finding.x, 12)} is finite: the integrand neither dies ` +
          "away there nor grows as a pole does. Its formula may lose its digits. If it oscillates ever faster, " +
          SUBSTITUTE,
      ];
    case "no decay":
      return [
        "diverges",
        `${absent}: f does not tend to 0, but grows, levels off or keeps swinging (${quote}), ` +
          "so the sum never settles. Give a finite range, or a factor that makes f decay.",
      ];
    case "slow decay":
      return [
        "diverges",
        `${absent}: with omega = 0 nothing cancels, and f falls no faster than 1/x (${quote}). ` +
          "Give a finite range, or an omega that is not 0.",
      ];
    case "growing waves":
      return ["diverges", `${absent}: f's half-cycles grow longer faster than f falls, so their areas grow.`];
    case "resonance":
      return [
        "diverges",
        `${absent}: ${describeResonance(omega)}. It resonates, and keeps growing as far as x = ${show(finding.x, 1)}.`,
      ];
    case "unclear tail":
      return [
        "unresolved",
        `It is not clear whether the tail has a sum: far out, f is neither seen to die away nor to keep its size (${quote}). ` +
          "Give a finite range, or a factor that makes f decay.",
      ];
  }
}

/** The pole is given with every digit, since the two sides cancel only about its exact place. */
function principalValue(pole: number): string {
  return (
    "The two sides have opposite signs, so it has a Cauchy principal value. For that, with g = f × weight and " +
    `c = ${pole}, integrate g(c + t) + g(c - t) over t from 0 to some d, and add the rest of the range.`
  );
}

function describeResonance(omega: number): string {
  return omega === 0
    ? "f oscillates about a mean that is not 0, so the tail does not alternate"
    : "f oscillates at or very near the weight's own frequency, so the tail stops alternating";
}

function worstOf(subintervals: readonly Subinterval[]): Subinterval | undefined {
  return subintervals.reduce<Subinterval | undefined>(
    (most, s) => (most && most.error >= s.error ? most : s),
    undefined,
  );
}

function explainBudget(state: Integration): Explanation {
  const { tails, subintervals, allowed, task, mesh } = state;
  const spent = `The budget of ${mesh.f.allowance} evaluations is spent`;
  if (tails.some(({ estimate }) => estimate.resonance === "near")) {
    const cure =
      "Write the product of the two oscillations as a sum, and integrate each term with its own omega. " +
      "Raising maxEvaluations helps only if x can then reach several cycles of their beat.";
    return ["budget", `${spent}: ${describeResonance(task.omega)} (resonance) and settles slowly. ${cure}`];
  }
  const swinging = explainSwingingEnd(state);
  if (swinging) return ["budget", `${spent}: ${swinging}`];
  const worst = worstOf(subintervals);
  if (!worst || worst.error <= allowed / subintervals.length || worst.fit?.smooth) {
    const chirp = " If f oscillates ever faster, make its phase the variable instead, as u = exp(x) in sin(exp(x)).";
    const inWindow = tails.some(({ estimate }) => estimate.method === "window");
    return ["budget", `${spent}. Raise maxEvaluations.${inWindow ? chirp : ""}`];
  }
  return [
    "budget",
    `${spent}, and f is still not resolved near x = ${show(worst.a / 2 + worst.b / 2)}. It may oscillate fast there, ` +
      "or have many jumps or kinks, as an interpolated table has. Name those in points, or raise maxEvaluations.",
  ];
}

/** If f oscillates ever faster towards an end, as sin(1/x) does, most panels lie near it and are full of waves. */
function explainSwingingEnd({ subintervals, mesh: { f } }: Integration): string | undefined {
  const singular = subintervals.flatMap(({ segment }) =>
    segment.kind === "remainder" ? segment.end.grading.breakpoint : [],
  );
  // A tenth of the first panel counts as near. Needed for: x·sin(1/x³) up to 1.
  const reach = Math.min(1, f.to - f.from) / 10;
  for (const place of [...singular, f.from, f.to]) {
    const near = subintervals.filter(({ a, fit }) => Math.abs(a - place) < reach && fit && isWavy(fit));
    if (near.length <= subintervals.length / 2) continue;
    return (
      `f oscillates too fast to follow beside x = ${show(place, 12)}. If its frequency is steady, make that wave the ` +
      `weight. If it oscillates ever faster, ${SUBSTITUTE}`
    );
  }
  return undefined;
}

/** The loop has ended by itself, with an error that it can make no smaller. */
function explainShortfall(state: Integration): Explanation {
  const { subintervals, tails, error, value, magnitude } = state;
  const worst = worstOf(subintervals);
  const isRoundOff = error <= ROUND_OFF * magnitude;
  const tail = tails.find(({ estimate }) => estimate.error > Math.max(error / 3, 3 * (worst?.error ?? 0)));
  if (tail && !(isRoundOff && tail.estimate.method === "window")) return explainTail(tail);
  const noisy =
    subintervals.find(({ limit }) => limit === "noise") ?? subintervals.find(({ limit }) => limit === "detail");
  // A formula of several steps loses a few digits, which is no more than round-off.
  const isLastDigits = isRoundOff && worst?.fit !== undefined && relativeError(worst.fit) < 1e-12;
  if (worst?.limit && worst.limit !== "round-off" && !isLastDigits) return explainLimit(worst);
  if (noisy && !isRoundOff) return explainLimit(noisy);
  return [
    "round-off",
    `Round-off bars the tolerance: the parts of the integral are good to ${show(error, 1)}, and add up to ${show(value)}.`,
  ];
}

function explainTail({ halfLine, cut, estimate }: Tail): Explanation {
  const x = show(halfLine.grading.x(cut));
  if (estimate.method === "window") {
    return [
      "unresolved",
      `Far out, f has a ripple or noise that keeps the tail from settling to better than ${show(estimate.error, 1)}.`,
    ];
  }
  if (halfLine.noisyFrom) return ["noise", `Beyond x = ${x}, where the tail still matters, ${CANCELLATION}`];
  return [
    "unresolved",
    `The tail still matters at x = ${x}: f falls too slowly to tell what it adds up to. Give a finite range.`,
  ];
}

const CANCELLATION =
  "f's formula loses its digits. Rewrite it so that it does not subtract numbers that are nearly equal.";

function explainLimit({ a, b, limit, fit, segment }: Subinterval): Explanation {
  const where = segment.kind === "remainder" ? segment.end.grading.breakpoint : a / 2 + b / 2;
  if (limit === "overflow") {
    return [
      "not finite",
      `A part of f's formula overflows at x = ${show(where)}, and f drops to 0 while its tail still matters. ` +
        "Rewrite it, as exp(a - b) for exp(a)/exp(b).",
    ];
  }
  if (limit === "resolution") {
    const cure =
      where === 0
        ? "A change of variable, such as x = exp(-u), may spread it out."
        : "Shift x so that this place lies at 0, where numbers are finest.";
    return ["unresolved", `f is singular or changes too fast to follow near x = ${show(where, 12)}. ${cure}`];
  }
  if (!fit) return ["noise", `Near x = ${show(where, 12)}, ${CANCELLATION}`];
  const level = `about ${show(relativeError(fit), 1)} of its size near x = ${show(where)}`;
  if (limit === "noise")
    return ["noise", `f is noisy, to ${level}, so more samples would not help. The value is the best to be had.`];
  return [
    "unresolved",
    `f has detail too fine to follow, of ${level}: a fast ripple, or many kinks, as in an interpolated table. ` +
      "Name a table's places in points, or give its rows to transformSamples.",
  ];
}
