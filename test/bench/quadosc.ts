/** Resonance and chirps on (0, ∞), beside mpmath's `quadosc` at 15 digits. It is told the zeros, and we are not. */
import { compile } from "../support/tables.js";
import { longtail } from "./library.js";
import { env, installNumPy } from "./numpy.js";
import { geometricMean, here, printTable, run } from "./tools.js";

const { PI, exp, sqrt } = Math;

/** Each text is both JavaScript and Python. `zeros` gives the n-th zero, or the end of the n-th period. */
const CASES: [integrand: string, zeros: string, exact?: number][] = [
  ["(sin(x)/x)**2", "n*pi", PI / 2],
  ["cos(x)*sin(x)/x", "n*pi/2", PI / 4],
  ["cos(x)**2/(1+x*x)", "(n-0.5)*pi", (PI / 4) * (1 + exp(-2))],
  ["sin(x)**2/x**1.5", "n*pi", sqrt(PI)],
  ["J0(x)*J1(x)/x", "n*pi", 2 / PI],
  ["sin(x*x)", "sqrt(n*pi)", sqrt(PI / 8)],
  ["cos(x*x)", "sqrt((n-0.5)*pi)", sqrt(PI / 8)],
  ["sin(x*x)/x", "sqrt(n*pi)", PI / 4],
  // π Ai(0), from DLMF 9.2.3.
  ["cos(x**3/3)", "cbrt(3*(n-0.5)*pi)", PI * 0.3550280538878172],
  ["sin(x)**2/x", "n*pi"],
  ["x*sin(x*x)", "sqrt(n*pi)"],
];

interface Outcome {
  value: number;
  evaluations: number;
  /** `quadosc` has no way to say that it failed. */
  converged?: boolean;
}

function judge({ value, converged = true }: Outcome, exact = NaN) {
  if (!converged) return "flagged";
  return Math.abs(value / exact - 1) <= 1e-10 ? "right" : "WRONG";
}

export function benchQuadosc(): void {
  const input = JSON.stringify(CASES.map(([integrand, zeros]) => ({ integrand, zeros })));
  const peer: Outcome[] = JSON.parse(run(installNumPy("mpmath"), [here("quadosc.py")], { env, input }));
  const ratios: number[] = [];
  const rows = CASES.map(([integrand, , exact], i) => {
    const both = [longtail.integrate(compile(integrand), { weight: "cos", omega: 0 }), peer[i]];
    if (both.every((outcome) => judge(outcome, exact) === "right"))
      ratios.push(both[0].evaluations / both[1].evaluations);
    return [
      `${integrand}${exact ? "" : ", which diverges"}`,
      ...both.flatMap((outcome) => [judge(outcome, exact), outcome.value.toPrecision(11), outcome.evaluations]),
    ];
  });
  printTable([["integrand", "integrate", "value", "evaluations", "quadosc", "value", "evaluations"], ...rows]);
  console.log(`Our evaluations as a share of theirs, where both are right: ${geometricMean(ratios).toFixed(2)}`);
}
