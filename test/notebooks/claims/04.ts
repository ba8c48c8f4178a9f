import { range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/04.js";
import { near } from "./near.js";
import type { Claim, Mistake } from "./types.js";

const { PI, abs, sqrt } = Math;

export const claims = ({
  N,
  area,
  b,
  beyondExtremum,
  d,
  errorAfter,
  extremum,
  f,
  onePointError,
  oneSlopeError,
  power,
  slope,
  tail,
  twoTermsError,
  typicalError,
  xT,
  zero,
}: Variables): Claim[] => [
  {
    says: "the correction doubles the error that it should remove",
    holds: () => tail < 0 && near((tail - (-1) ** (N + 1) * d(1, xT)) / tail, 2, 0.01),
  },
  {
    says: "each rung should be one power of $N$ steeper than the last",
    holds: () => range(0, 4).every((m) => near(power(Math.floor(m / 2), m % 2 ? extremum : zero), -0.5 - m, 1e-3)),
  },
  {
    says: "one point at a zero beats plain truncation at an extremum. One slope at an extremum is better again",
    holds: () =>
      range(2, 20).every(
        (N) =>
          errorAfter(0, extremum(N)) > errorAfter(1, zero(N)) && errorAfter(1, zero(N)) > errorAfter(1, extremum(N)),
      ),
  },
  {
    says: "7 times at $h = 0.1$, and 700 times at $h = 0.001$",
    holds: () =>
      [
        [0.1, 7],
        [0.001, 700],
      ].every(([h, times]) =>
        near(
          typicalError((g) => slope(g, xT, h), d(1, xT), 1e-3) / typicalError((g) => g(xT), f(xT), 1e-3),
          times,
          0.1,
        ),
      ),
  },
  {
    says: "With little noise, the ladder stands as before",
    holds: () =>
      twoTermsError(1e-12, 0.01) < oneSlopeError(1e-12, 0.01) && oneSlopeError(1e-12, 0.01) < onePointError(1e-12),
  },
  {
    says: "By $\\delta = 10^{-4}$ one point is the best of all",
    holds: () =>
      onePointError(1e-4) < Math.min(oneSlopeError(1e-4, 0.01), twoTermsError(1e-4, 0.01), abs(beyondExtremum)),
  },
  {
    says: "by $\\delta = 10^{-3}$ the slope does more harm than no correction",
    holds: () => oneSlopeError(1e-3, 0.01) > abs(beyondExtremum),
  },
  {
    says: "A step of 1 makes that error a sixth larger",
    holds: () => near(oneSlopeError(0, 1) / errorAfter(1, xT) - 1, 1 / 6, 0.05),
  },
  {
    says: "well ahead at low noise, and about level at high noise",
    holds: () =>
      onePointError(1e-8) / oneSlopeError(1e-8, 1) > 5 && near(oneSlopeError(1e-2, 1), onePointError(1e-2), 0.35),
  },
  {
    says: "\\approx 0.0162$. The true value is $0.0150$",
    holds: () =>
      near(1 / (2.5 * PI) ** 2, 0.0162, 3e-3) &&
      near(
        area((x) => 1 / x, 2.5 * PI),
        0.015,
        3e-3,
      ),
  },
  {
    says: "$0.12$ for (c), but $4.8$ for (d)",
    holds: () =>
      [
        [0.1, 0.12],
        [1, 4.8],
      ].every(([alpha, ratio]) => {
        const g = (x: number) => Math.exp(-alpha * x);
        return near(abs(area(g, extremum(10)) / area(g, zero(10))), ratio, 0.03);
      }),
  },
  {
    says: "\\approx 3.6 \\times 10^{-6}",
    holds: () =>
      near((sqrt(6) * 0.002 * d(2, b)) / f(xT), 3.6e-6, 0.013) &&
      near(oneSlopeError(3.6e-6, 0.002), onePointError(3.6e-6), 0.1),
  },
  {
    says: "over 24,000 at $h = 0.01$, but only $1.21$ at $h = \\pi$",
    holds: () =>
      [
        [0.01, 24500],
        [PI, 1.21],
      ].every(
        ([h, gain]) =>
          near(sqrt((1 + 2 / h ** 2) ** 2 + 2 / h ** 4), gain, 4e-3) &&
          near(twoTermsError(0.01, h) / ((0.01 * f(b)) / sqrt(3)), gain, 0.1),
      ),
  },
  {
    says: "$(1 + h^2/12) f^{(4)}$, which at $h = \\pi$ is less than twice",
    holds: () => near(twoTermsError(0, PI) / errorAfter(2, b), 1 + PI ** 2 / 12, 0.05),
  },
];

export const mistakes = ({ area }: Variables): Mistake[] => [
  { exercise: "4.1", answer: -0.0162, reply: /two minus signs/ },
  { exercise: "4.1", answer: -1 / (2.5 * PI), reply: /height drops out/ },
  { exercise: "4.2", answer: "b", reply: /3\/x times/ },
  { exercise: "4.3", answer: (g, N, w) => ((-1) ** N * g(((N - 0.5) * PI) / w)) / w, reply: /chain rule/ },
  { exercise: "4.3", answer: (g, N, w) => g(((N - 0.5) * PI) / w) / w ** 2, reply: /sign \(−1\)\^N is missing/ },
  { exercise: "4.3", answer: (g, N, w) => ((-1) ** N * g((N * PI) / w)) / w ** 2, reply: /cut at a zero/ },
  { exercise: "4.4", answer: 6.6e-7, reply: /noise is relative/ },
  { exercise: "4.5", answer: (h) => sqrt(1 + 6 / h ** 4), reply: /two copies/ },
  { exercise: "4.1", answer: area((x) => 1 / x, 2.5 * PI), reply: /true tail/ },
  { exercise: "4.3", answer: (g, N, w) => ((-1) ** N * g(((N + 0.5) * PI) / w)) / w ** 2, reply: /too far/ },
];
