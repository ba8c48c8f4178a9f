import { integrate, onePoint, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/06.js";
import { near } from "./near.js";
import type { Claim, Mistake } from "./types.js";

const { PI, abs, sqrt } = Math;

export const claims = ({
  error,
  errorSeries,
  errorTerm,
  f,
  gain,
  prices,
  smallError,
  table2,
  tail,
  toMatch,
  whole,
}: Variables): Claim[] => [
  {
    says: "integrate numerically up to the cut",
    holds: () => [...range(1, 100), 200, 7700].every((N) => integrate(f, { weight: "sin", to: N * PI }).converged),
  },
  { says: "still more than 4% short", holds: () => near(tail(100) / whole, 0.045, 1e-3) },
  { says: "the first term alone has the error to within 0.3%", holds: () => near(errorTerm(1, 20), error(20), 3e-3) },
  {
    says: "needs $1.7 \\times 10^{12}$ half-cycles. At a million a second, that is nearly three weeks' work",
    holds: () => near(toMatch(100), 1.7e12, 0.02) && Math.round(toMatch(100) / 1e6 / 86400) === 20,
  },
  {
    says: "takes them about 7,700 to match",
    holds: () => near(toMatch(2), 7666, 2e-4) && near(tail(7666), -error(2), 1e-4),
  },
  {
    says: "the last two rows, which agree however far out you cut",
    holds: () => [7700, 1e6, 1e9].every((N) => near(smallError(N), errorTerm(1, N), 1e-6)),
  },
  {
    says: "takes the error from 0.5% to below $10^{-11}$",
    holds: () => near(tail(7700) / whole, 0.005, 0.03) && near(-smallError(7700) / whole, 6.58e-12, 1e-3),
  },
  {
    says: "ten billion times as many half-cycles for each further digit. The one point needs three times as many",
    holds: () => prices(0.1).truncated === "10,000,000,000" && prices(0.1)["one point"] === "3",
  },
  {
    says: "every entry agrees but the last: 0.0318 is the value at $200\\pi$",
    holds: () =>
      table2
        .slice(0, 5)
        .every(
          ([N, e, t]) =>
            Number((-error(N) / whole).toPrecision(2)) === e &&
            Number((tail(N === 100 ? 200 : N) / whole).toFixed(4)) === t,
        ),
  },
  {
    says: "Now the numbers in the text",
    holds: () =>
      [
        [errorSeries(3, 2), -0.006952],
        [error(2), -0.006444],
        [errorSeries(3, 20), -2.391e-5],
        [tail(2) / whole, 0.313],
        [error(100) / whole, -3.42e-7],
      ].every(([value, target]) => near(value, target, 1e-3)) &&
      near(gain(2), 5.7, 0.01) &&
      gain(20) > 400 &&
      gain(20) < 1000,
  },
  {
    says: "At $N = 2$ the terms grow again after the third, and the sum wanders off",
    holds: () =>
      [2, 4].every((k) => abs(errorTerm(k, 2)) > abs(errorTerm(3, 2))) &&
      [1.1e-3, -5.4e-4, 5.1e-4, -7.9e-4, 1.9e-3, -6.3e-3].every((left, i) =>
        near(error(2) - errorSeries(i + 1, 2), left, 0.04),
      ),
  },
  { says: "worth about $173\\,N^5$ plain ones", holds: () => near(toMatch(100) / 100 ** 5, 173, 2e-3) },
  { says: "The measured ratio is $-31.96$", holds: () => near(error(25) / error(100), -31.96, 2e-4) },
  { says: "that gives $N = 72$", holds: () => abs(error(72)) < 1e-6 && abs(error(71)) > 1e-6 },
  {
    says: "= -0.1262$. The true value is $-0.1258$",
    holds: () => near(onePoint(f, 5) / 2, -0.1262, 4e-4) && near(tail(5) / 2, -0.1258, 4e-4),
  },
  {
    says: "both of order $N^{-9/2}$",
    holds: () =>
      near(
        [10, 20].map((N) => tail(N) - f(N * PI + 3 / (2 * N * PI))).reduce((a, b) => Math.log2(a / b)),
        4.5,
        0.01,
      ),
  },
];

export const mistakes = (): Mistake[] => [
  { exercise: "6.1", answer: 16, reply: /halves as well/ },
  { exercise: "6.1", answer: 2, reply: /truncation error/ },
  { exercise: "6.1", answer: 1 / 32, reply: /divided by/ },
  {
    exercise: "6.2",
    answer: (p, tolerance) => Math.ceil(((p * (p + 1)) / tolerance) ** (1 / (p + 2))),
    reply: /N counts half-cycles/,
  },
  {
    exercise: "6.2",
    answer: (p, tolerance) => Math.round(((p * (p + 1)) / tolerance) ** (1 / (p + 2)) / PI),
    reply: /round up/,
  },
  { exercise: "6.3", answer: 0.126, reply: /sign \(−1\)\^N is missing/ },
  { exercise: "6.3", answer: -1 / sqrt(5 * PI), reply: /dx = 2t dt/ },
  { exercise: "6.4", answer: (N) => 1.5 / N, reply: /not at N/ },
  { exercise: "6.4", answer: (N) => -1.5 / (N * PI), reply: /bigger still/ },
];
