import { examine, formula, integrate, tailTerms } from "../../../notebooks/kit/notebook/index.js";
import { near } from "./near.js";
import type { Claim } from "./types.js";

export const claims = (): Claim[] => [
  {
    says: "some 100,000 times",
    holds: () =>
      (() => {
        let calls = 0;
        examine((x) => (calls++, 1 / (1 + x)), { weight: "sin", brief: true });
        return near(calls, 100_000, 0.6);
      })(),
  },
  {
    says: "Each term now gains only a fixed factor",
    holds: () =>
      [100, 1000].every((N) =>
        [tailTerms(formula("cos(0.2x) / x"), N, 3)].every(
          ([a, b, c]) => near(a / b, 25, 0.01) && near(b / c, 25, 0.01),
        ),
      ),
  },
  {
    says: "over the whole line, is $\\pi/e$",
    holds: () =>
      near(integrate(formula("1 / (1 + x^2)"), { weight: "cos", from: -Infinity }).value, Math.PI / Math.E, 1e-9),
  },
  {
    says: "It is the same integral.",
    holds: () =>
      near(
        integrate(formula("sin(x) / (1 + x)"), { weight: "cos", omega: 3 }).value,
        integrate(formula("cos(3x) / (1 + x)"), { weight: "sin" }).value,
        1e-8,
      ),
  },
  {
    says: "use $f(-x)$, with `from` as $-b$ and `omega` as $-\\omega$",
    holds: () =>
      (["sin", "cos"] as const).every((weight) =>
        near(
          integrate((x) => Math.exp(-x), { weight, omega: -2, from: -1 }).value,
          integrate(Math.exp, { weight, omega: 2, from: -Infinity, to: 1 }).value,
          1e-8,
        ),
      ),
  },
];
