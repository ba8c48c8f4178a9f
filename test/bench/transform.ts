/** What a thousand frequencies cost through `transform`, against one call of `integrate`. */
import { longtail, type Weight } from "./library.js";
import { allowedError, toJavaScript, TOLERANCES } from "../support/integrals.js";
import { against, printTable } from "./tools.js";

const FREQUENCIES = Array.from({ length: 1000 }, (_, i) => 0.1 + (9.9 * i) / 999);

const PAIRS: [f: string, weight: Weight, exact: (omega: number) => number][] = [
  ["exp(-x)", "sin", (omega) => omega / (1 + omega * omega)],
  ["exp(-x*x)", "cos", (omega) => (Math.sqrt(Math.PI) / 2) * Math.exp((-omega * omega) / 4)],
  ["1/(1+x*x)", "cos", (omega) => (Math.PI / 2) * Math.exp(-omega)],
  ["x/(1+x*x)", "sin", (omega) => (Math.PI / 2) * Math.exp(-omega)],
  ["1/sqrt(x)", "cos", (omega) => Math.sqrt(Math.PI / (2 * omega))],
  ["1/x", "sin", () => Math.PI / 2],
  ["cos(0.2*x)/x", "sin", (omega) => (omega > 0.2 ? Math.PI / 2 : 0)],
];

export function benchTransform(): void {
  console.log(
    "Evaluations for 1,000 frequencies from 0.1 to 10, and for one integrate at ω = 1 and at the dearest ω\n",
  );
  const rows = PAIRS.map(([text, weight, exact]) => {
    const f = toJavaScript(text);
    let calls = 0;
    const transformed = longtail.transform((x) => (calls++, f(x)), TOLERANCES);
    const right = FREQUENCIES.filter((omega) => {
      const { converged, value } = transformed[weight](omega);
      return converged && Math.abs(value - exact(omega)) <= allowedError({ exact: exact(omega) });
    });
    const cost = (omega: number) => longtail.integrate(f, { weight, omega, ...TOLERANCES }).evaluations;
    const [one, dearest] = [cost(1), Math.max(...FREQUENCIES.map(cost))];
    return [`${text} · ${weight}`, right.length, calls, one, dearest, ...against(calls / one, 3)];
  });
  printTable([["f", "right", "transform", "at ω = 1", "dearest", "ratio", "target", ""], ...rows]);
}
