import type { Claim } from "./types.js";

export const claims: Claim[] = [
  {
    says: "some 100,000 times",
    holds: `(() => {
      let calls = 0;
      examine((x) => (calls++, 1 / (1 + x)), { weight: "sin", brief: true });
      return near(calls, 100_000, 0.6);
    })()`,
  },
  {
    says: "It is the same integral.",
    holds: `near(kit.integrate(formula("sin(x) / (1 + x)"), { weight: "cos", omega: 3 }).value,
      kit.integrate(formula("cos(3x) / (1 + x)"), { weight: "sin" }).value, 1e-8)`,
  },
  {
    says: "use $f(-x)$, with `from` as $-b$ and `omega` as $-\\omega$",
    holds: `(["sin", "cos"] as const).every((weight) =>
      near(kit.integrate((x) => Math.exp(-x), { weight, omega: -2, from: -1 }).value,
        kit.integrate(Math.exp, { weight, omega: 2, from: -Infinity, to: 1 }).value, 1e-8))`,
  },
];
