/** The parts of the report, each as one output. */
import { tailSum } from "../../../../src/tail/series.js";
import { count, formatCount, formatNumber, formatTex, reliableDigits, roundToDigits } from "../digits.js";
import { plot } from "../plot/index.js";
import type { Point } from "../plot/types.js";
import { table } from "../table.js";
import { tex } from "../tex.js";
import { estimates, exactDerivatives, METHODS } from "./estimates.js";
import type { Survey } from "./measure.js";
import type { Need } from "./needs.js";
import { cutAt, halfCycle, over, type Problem } from "./problem.js";
import type { Study } from "./study.js";

/** The picture shows at most so many half-cycles on each side of the cut. */
const SHOWN = 8;
/** The picture reaches to HEADROOM times the height that only this share of its values exceed. */
const TALLEST = 0.02;
const HEADROOM = 2.5;
/** The error plot goes this far below the tolerance. */
const DEPTH = 1e-3;

export function showIntegral({ f, weight, omega, from }: Problem, { result }: Study): void {
  const oscillation = `\\${weight}${omega === 1 ? " x" : `(${formatTex(omega)}\\,x)`}`;
  const isZero = result.value !== 0 && Math.abs(result.value) <= result.error;
  const value = isZero
    ? `0 \\pm ${formatTex(result.error, 1)}`
    : formatTex(result.value, reliableDigits(result.value, result.error));
  const typed = "tex" in f && typeof f.tex === "string" ? f.tex : "";
  // A formula's variable may be another letter, and "f(x) = 1/t" would be wrong.
  const name = typed.replace(/\\[a-z]+/gi, "").includes("x") ? "f(x)" : "f";
  const definition = typed && `, \\qquad ${name} = ${typed}`;
  tex(
    `\\int_{${formatTex(from)}}^\\infty f(x) ${oscillation}\\,dx = ${result.converged ? value : "\\;?"}${definition}`,
  );
}

export function showIntegrand(problem: Problem, N: number | undefined): void {
  const { f, weight, omega, from } = problem;
  const cut = N === undefined ? undefined : cutAt(problem, N);
  const width = cut === undefined ? Math.max(10, Math.abs(from)) : SHOWN * halfCycle(problem);
  const [start, end] = cut === undefined ? [from, from + 2 * width] : [Math.max(from, cut - width), cut + width];
  if (!(start < end && end < Infinity)) return;
  const xs = Array.from({ length: 600 }, (_, i) => start + ((i + 0.5) / 600) * (end - start));
  const heights = xs.map((x): Point => [x, f(x)]);
  const integrand = heights.map(([x, y]): Point => [x, y * Math[weight](omega * x)]);

  // A singular end or a pole would flatten all the rest, so let the few tallest values run off the picture.
  const ys = [...heights, ...integrand].map(([, y]) => y).filter(Number.isFinite);
  const limit = HEADROOM * ys.map(Math.abs).sort((a, b) => b - a)[Math.floor(ys.length * TALLEST)];
  const [low, high] = [Math.max(-limit, Math.min(0, ...ys)), Math.min(limit, Math.max(0, ...ys))];
  const margin = (high - low) / 20;
  const limits = margin > 1e-300 && margin < 1e300 ? { from: low - margin, to: high + margin } : {};
  plot(
    {
      integrand: { area: integrand },
      "f(x)": { guide: heights },
      ...(cut !== undefined && { [`the cut, N = ${N}`]: { x: cut } }),
    },
    {
      x: { label: "x", from: start, to: end },
      y: { label: "integrand", ...limits },
      height: 280,
      alt: `The integrand, shaded, and its amplitude f${cut === undefined ? "" : `, on both sides of zero number ${N}`}.`,
    },
  );
}

export function showValues(problem: Problem, { result }: Study, { near, probe }: Survey, N: number): void {
  const { f, weight, omega } = problem;
  const cut = cutAt(problem, N);
  const measured = near.find((sample) => sample.N === N) ?? probe(N);
  const rest = measured
    ? { value: measured.errors[0], error: measured.doubt, converged: true }
    : over(problem, cut, Infinity, { absTol: 10 * result.error });
  if (!rest.converged) return table({ [`The tail beyond N = ${N}`]: rest });
  const { value: tail, error: doubt } = rest;

  const sums = estimates(problem, N).map((sum, i): [string, number] => [METHODS[i], sum]);
  if (Number.isFinite(sums[1][1])) {
    const series = tailSum(exactDerivatives(problem, cut) ? f : (x) => f(x), N, { weight, omega });
    sums.push([`series (8), stopped after ${count(series.count, "term")}`, series.value]);
  }
  const rows = sums.map(([method, sum]) => {
    const error = Math.abs(tail - sum);
    if (Number.isNaN(error)) return { method, value: "none: f or f″ is not finite at the cut" };
    return {
      method,
      value: result.value - tail + sum,
      error: error < doubt ? `under ${formatNumber(doubt, 1)}` : error,
    };
  });
  table(
    [
      ...rows,
      { method: "reference, from integrate", value: result.value, error: `under ${formatNumber(result.error, 1)}` },
    ],
    {
      caption: `Cutting at N = ${N}, where x = ${formatNumber(cut)}`,
      digits: { value: 10, error: 2 },
    },
  );
}

export function showErrors({ allowed, needs = [] }: Study, { first, near, far }: Survey): void {
  const furthest = Math.max(10, ...needs.map(({ N }) => N - first + 1 || 0));
  const floor = allowed * DEPTH;
  const curves = METHODS.map((name, method): [string, { line: Point[] }] => {
    let worst = 0;
    const line = [...near, ...far].reverse().flatMap(({ N, errors, doubt }): Point[] => {
      if (Math.abs(errors[method]) > doubt) worst = Math.max(worst, Math.abs(errors[method]));
      return N - first < 5 * furthest ? [[N - first + 1, worst]] : [];
    });
    // One point below the axis, so that a line that plunges is seen to leave.
    const gone = line.reverse().findIndex(([, y]) => y < floor);
    const drawn = gone < 0 ? line : line.slice(0, gone + 1);
    return [name, { line: drawn.map(([x, y]): Point => [x, Math.max(y, gone === 0 ? floor : floor * DEPTH)]) }];
  });
  if (!(floor * DEPTH > 0) || curves.every(([, { line }]) => line.length < 2)) return;
  plot(
    { ...Object.fromEntries(curves), tolerance: { y: allowed } },
    {
      x: { label: first === 1 ? "N" : `N − ${first - 1}`, log: true },
      y: { label: "largest error from N on", from: floor, log: true },
      alt: "The error of truncation, one point and two terms against N on log axes, with a rule at the tolerance.",
    },
  );
}

function needText(problem: Problem, { kind, N }: Need): string {
  if (kind === "unknown") return "Cannot be measured: f is too noisy, too rough or too fast for this tolerance.";
  // The slack keeps a whole number of half-cycles from being rounded up to the next.
  const halfCycles = Math.max(
    1,
    Math.ceil(N - (problem.weight === "cos" ? 0.5 : 0) - problem.from / halfCycle(problem) - 1e-3),
  );
  const number = kind === "exactly" ? formatCount(halfCycles) : `${kind} ${formatCount(roundToDigits(halfCycles, 3))}`;
  const amount = `${number} half-cycle${halfCycles === 1 ? "" : "s"}`;
  if (kind === "more than") return `${amount}, which is as far as it could be measured`;
  return `${amount}: cut at N = ${formatCount(N)} (x = ${formatNumber(cutAt(problem, N), 4)}) or later`;
}

export function showVerdict(problem: Problem, { verdict, answers, needs = [] }: Study): void {
  const names = ["Truncation needs", "One point needs", "Two terms need"];
  const counts = needs.map((need, i) => [names[i], needText(problem, need)]);
  const marked = Object.entries(answers).map(([name, text]) => [
    name.replaceAll(" ", "\u00a0"), // keeps each question on one line
    text.replace(/^Yes/, "✓ Yes").replace(/^No/, "✗ No"),
  ]);
  table(Object.fromEntries([...marked, ...counts]), { caption: verdict });
}
