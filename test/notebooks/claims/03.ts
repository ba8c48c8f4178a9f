import { formula, onePoint, range, tailTerms } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/03.js";
import { near } from "./near.js";
import type { Claim, Mistake } from "./types.js";

const { PI, abs, log2 } = Math;

export const claims = ({ chirp, d, f, remainder, sum, tail, term, upTo }: Variables): Claim[] => [
  {
    says: "$N = 4$ just reaches $10^{-6}$",
    holds: () =>
      ((N: number) => Math.min(...range(1, 16).map((k) => abs(tail(f, N) - sum(k, N)))))(4) < 1e-6 &&
      ((N: number) => Math.min(...range(1, 16).map((k) => abs(tail(f, N) - sum(k, N)))))(4) > 5e-7,
  },
  {
    says: "the true tail lies between any two successive sums",
    holds: () =>
      range(1, 4).every((N) => range(0, 10).every((k) => (tail(f, N) - sum(k, N)) * (tail(f, N) - sum(k + 1, N)) < 0)),
  },
  {
    says: "The bound is true, and the error beats it by a whole power of $N$",
    holds: () =>
      range(1, 3).every(
        (k) =>
          near(log2(remainder(k, 100) / remainder(k, 50)), -0.5 - 2 * k, 1e-3) &&
          [1, 10, 100].every((N) => abs(remainder(k, N)) < (d(2 * k, 1) * (N * PI) ** (0.5 - 2 * k)) / (2 * k - 0.5)),
      ),
  },
  {
    says: "the error stalls near $5 \\times 10^{-4}$, and then grows without limit",
    holds: () =>
      near(((N: number) => Math.min(...range(1, 16).map((k) => abs(tail(f, N) - sum(k, N)))))(2), 5e-4, 0.05) &&
      abs(sum(16, 2)) > 1e6,
  },
  {
    says: "\\frac{(2k + \\frac12)(2k + \\frac32)}{(N\\pi)^2}",
    holds: () =>
      range(0, 8).every((k) =>
        near(-term(k + 1, 3) / term(k, 3), ((2 * k + 0.5) * (2 * k + 1.5)) / (3 * PI) ** 2, 1e-10),
      ),
  },
  {
    says: "each extra half-cycle divides the best error by more than 20",
    holds: () =>
      range(1, 5).every(
        (N) =>
          ((N: number) => Math.min(...range(1, 16).map((k) => abs(tail(f, N) - sum(k, N)))))(N) /
            ((N: number) => Math.min(...range(1, 16).map((k) => abs(tail(f, N) - sum(k, N)))))(N + 1) >
          20,
      ),
  },
  {
    says: "Here is the second limit in numbers, at $N = 2$",
    holds: () =>
      [-6.4e-3, 1.1e-3, -5.4e-4, 5.1e-4, -7.9e-4, 1.9e-3, -6.3e-3].every((error, i) =>
        near(tail(f, 2) - sum(i + 1, 2), error, 0.04),
      ),
  },
  {
    says: "each term is $1/400$ of the one before",
    holds: () =>
      tailTerms(formula("exp(-x / 20)"), 2, 6).every((t, k, all) => k === 0 || near(t / all[k - 1], -1 / 400, 1e-10)),
  },
  {
    says: "every row below falls to zero, but every column ends by growing",
    holds: () =>
      [0, 2, 10, 40, 100].every((k) => d(k, 8 * PI) < d(k, 4 * PI) && d(k, 4 * PI) < d(k, 2 * PI)) &&
      [2, 4, 8].every((N) => d(100, N * PI) > 1e10),
  },
  {
    says: "swings between about $-2$ and $2$",
    holds: () => [1000, 1001].every((j) => near(chirp.derivatives(Math.sqrt(j * PI), 1)[1], 2 * (-1) ** j, 1e-6)),
  },
  {
    says: "The integral settles down",
    holds: () => near(upTo(8 * PI), upTo(16 * PI), 0.01) && abs(onePoint(chirp, 2) / upTo(16 * PI)) > 100,
  },
  { says: "2/(3\\pi)^3 \\approx 0.0024", holds: () => near(2 / (3 * PI) ** 3, 0.0024, 0.02) },
  { says: "The true error is $0.0021$", holds: () => near(tail((x) => 1 / x, 3) + 1 / (3 * PI), 0.0021, 0.023) },
  {
    says: "doubling $N$ divides it by $2^6 = 64$",
    holds: () => near(tail((x) => 120 / x ** 6, 50) / tail((x) => 120 / x ** 6, 100), 64, 0.01),
  },
  {
    says: "$(4\\pi)^2 \\approx 158$. The numerator is 132 at $k = 5$ and 182 at $k = 6$. So $t_6$ is the smallest",
    holds: () =>
      [
        [5, 132],
        [6, 182],
      ].every(([k, numerator]) => {
        const t = tailTerms(formula("1 / x"), 4, 10);
        return near(-t[k + 1] / t[k], numerator / 158, 1e-3);
      }),
  },
  {
    says: "this divides the error by more than 30",
    holds: () => abs((tail(f, 2) - sum(3, 2)) / (tail(f, 2) - sum(3, 2) - term(3, 2) / 2)) > 30,
  },
];

export const mistakes = ({ tail }: Variables): Mistake[] => [
  { exercise: "3.1", answer: -0.00239, reply: /N is odd/ },
  { exercise: "3.1", answer: 1 / (3 * PI) ** 2, reply: /slope drops out/ },
  { exercise: "3.2", answer: 32, reply: /paper's bound/ },
  { exercise: "3.2", answer: 16, reply: /for one point/ },
  {
    exercise: "3.3",
    answer: (d, N, w) => {
      const b = ((N - 0.5) * PI) / w;
      return (-1) ** N * ((d(0, b) - d(2, b) + d(4, b)) / w);
    },
    reply: /one more for each derivative/,
  },
  {
    exercise: "3.3",
    answer: (d, N, w) => {
      const b = (N * PI) / w;
      return (-1) ** N * (d(0, b) / w - d(2, b) / w ** 3 + d(4, b) / w ** 5);
    },
    reply: /cut at Nπ/,
  },
  {
    exercise: "3.3",
    answer: (d, N, w) => {
      const b = ((N - 0.5) * PI) / w;
      return (-1) ** N * (d(0, b) / w + d(2, b) / w ** 3 + d(4, b) / w ** 5);
    },
    reply: /must alternate/,
  },
  { exercise: "3.4", answer: 7, reply: /smallest term too/ },
  { exercise: "3.5", answer: (terms: number[]) => terms.reduce((a, b) => a + b), reply: /growing ones/ },
  { exercise: "3.5", answer: (terms) => terms[0], reply: /a fifth of the error/ },
  { exercise: "3.1", answer: tail((x) => 1 / x, 3) + 1 / (3 * PI), reply: /true error/ },
  {
    exercise: "3.3",
    answer: (d, N, w) => {
      const b = ((N - 0.5) * PI) / w;
      return (-1) ** N * (d(0, b) / w - d(2, b) / w ** 3);
    },
    reply: /two terms/,
  },
];
