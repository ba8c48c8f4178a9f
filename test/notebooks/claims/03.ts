import {
  type Amplitude,
  formula,
  integrate,
  onePoint,
  range,
  tailTerms,
} from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/03.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, abs, sqrt } = Math;

const tailOf = (g: Amplitude, N: number) => integrate(g, { weight: "sin", from: N * PI }).value;
const total = (terms: number[]) => terms.reduce((sum, term) => sum + term, 0);

/** By 16π the wiggles of sin(x²) are so fast that the rest of the tail is below 1% of it. */
const chirpTail = (g: Amplitude) => integrate(g, { weight: "sin", from: 2 * PI, to: 16 * PI, relTol: 1e-6 }).value;

export const claims = (variables: Variables): Claim[] => {
  const { d, f, fast, one, realPart, remainder, second, tail, term, two, twoPoints } = variables;
  const errorAfter = (k: number, N: number) => tail(N) - total(tailTerms(f, N, k));
  const leastError = (N: number) => Math.min(...range(1, 16).map((k) => abs(errorAfter(k, N))));
  return [
    { says: "that is $\\frac34 x^{-5/2}$", holds: () => near(second.evaluate({ x: 7 }), 0.75 * 7 ** -2.5, 1e-14) },
    { says: "divides the error by about 20", holds: () => near(abs((tail(4) - one) / (tail(4) - two)), 20, 0.03) },
    {
      says: "the last column below should be the same in every row",
      holds: () => range(1, 5).every((k) => near(remainder(k, 4), errorAfter(k, 4), 1e-4)),
    },
    {
      says: "They have the same sign, and the first few have nearly the same size",
      holds: () => range(1, 5).every((k) => near(remainder(k, 4), term(k, 4), k <= 2 ? 0.13 : 0.5)),
    },
    {
      says: "$$|R_k| \\le |t_k|.$$",
      holds: () =>
        range(1, 12).every((N) =>
          range(0, 6).every((k) => remainder(k, N) / term(k, N) > 0 && remainder(k, N) / term(k, N) < 1),
        ),
    },
    {
      says: "This bound is *sharp*",
      holds: () => range(0, 3).every((k) => near(remainder(k, 100) / remainder(k, 50), 2 ** (-0.5 - 2 * k), 5e-3)),
    },
    {
      says: "$f^{(4)} = \\frac{105}{16} x^{-9/2}$",
      holds: () => near(d(4, 7), (105 / 16) * 7 ** -4.5, 1e-13),
    },
    {
      says: "It holds too for an $f$ such as $1/(1 + x)$",
      holds: () => {
        const g = formula("1 / (1 + x)");
        const left = (k: number, N: number) => tailOf(g, N) - total(tailTerms(g, N, k));
        return [1, 2].every((k) => near(left(k, 40) / left(k, 20), 2 ** (-1 - 2 * k), 0.06));
      },
    },
    {
      says: "is also true, but is weaker by one power of $N$",
      holds: () =>
        range(1, 3).every((k) =>
          range(1, 30).every((N) => abs(remainder(k, N)) < (d(2 * k, 1) * (N * PI) ** (0.5 - 2 * k)) / (2 * k - 0.5)),
        ),
    },
    {
      says: "by $2^{2.5} \\approx 5.7$, and that of two terms by $2^{4.5} \\approx 23$",
      holds: () =>
        near(remainder(1, 50) / remainder(1, 100), 5.7, 0.01) && near(remainder(2, 50) / remainder(2, 100), 23, 0.02),
    },
    {
      says: "the error stalls near $5 \\times 10^{-4}$, and then grows without limit",
      holds: () => near(leastError(2), 5e-4, 0.05) && abs(errorAfter(16, 2)) > 1e6,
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
      holds: () => range(1, 5).every((N) => leastError(N) / leastError(N + 1) > 20),
    },
    {
      says: "$N = 4$ just reaches $10^{-6}$",
      holds: () => leastError(4) > 5e-7 && range(1, 6).every((N) => leastError(N) < 1e-6 === N >= 4),
    },
    {
      says: "\\int_0^\\infty \\operatorname{Re} f(N\\pi + iv)\\; e^{-v} \\,dv",
      holds: () =>
        near(integrate((v) => realPart(v) * Math.exp(-v), { weight: "cos", omega: 0, to: 40 }).value, tail(2), 1e-9),
    },
    { says: "the error is $6 \\times 10^{-6}$", holds: () => near(tail(2) - twoPoints, 6e-6, 0.03) },
    {
      says: "each term is $1/400$ the size of the one before",
      holds: () =>
        tailTerms(formula("exp(-x / 20)"), 2, 6).every((t, k, all) => k === 0 || near(t / all[k - 1], -1 / 400, 1e-10)),
    },
    { says: "one point has even the wrong sign", holds: () => onePoint(fast, 2) * tailOf(fast, 2) < 0 },
    {
      says: "each term is about nine times the last",
      holds: () => tailTerms(fast, 2, 4).every((t, k, all) => k === 0 || near(t / all[k - 1], 9, 0.02)),
    },
    { says: "2/(3\\pi)^3 \\approx 0.0024", holds: () => near(2 / (3 * PI) ** 3, 0.0024, 0.02) },
    { says: "The true error is $0.0021$", holds: () => near(tailOf((x) => 1 / x, 3) + 1 / (3 * PI), 0.0021, 0.023) },
    {
      says: "$(4\\pi)^2 \\approx 158$. The numerator is 132 at $k = 5$ and 182 at $k = 6$. So $t_6$ is the smallest",
      holds: () => {
        const t = tailTerms(formula("1 / x"), 4, 10);
        return near(-t[6] / t[5], 132 / 158, 1e-3) && near(-t[7] / t[6], 182 / 158, 1e-3);
      },
    },
    {
      says: "this divides the error by more than 30",
      holds: () => abs(errorAfter(3, 2) / (errorAfter(3, 2) - term(3, 2) / 2)) > 30,
    },
    {
      says: "the derivatives at a fixed $x$ end by growing",
      holds: () => [2, 4, 8].every((N) => d(100, N * PI) > 1e10),
    },
    {
      says: "swings between about $-2$ and $2$",
      holds: () =>
        [1000, 1001].every((j) => near(formula("sin(x^2) / x").derivatives(sqrt(j * PI), 1)[1], 2 * (-1) ** j, 1e-6)),
    },
    {
      says: "and one point is still as wrong",
      holds: () =>
        [formula("sin(x^2) / x"), formula("exp(-x / 10) * sin(x^2) / x")].every(
          (g) => abs(onePoint(g, 2) / chirpTail(g)) > 100,
        ),
    },
  ];
};

type Derivative = (m: number, x: number) => number;

/** An answer to exercise 3.3, from its cut and the way in which it adds up f, f″ and f⁗ there. */
const cosineSeries =
  (shift: number, add: (values: number[], omega: number) => number) => (d: Derivative, N: number, omega: number) => {
    const values = [0, 2, 4].map((m) => d(m, ((N - shift) * PI) / omega));
    return ((-1) ** N * add(values, omega)) / omega;
  };

/** An answer to exercise 3.5: the terms before the smallest, and a share of it. */
const withShare = (share: number) => (terms: number[]) => {
  const k = terms.map(abs).indexOf(Math.min(...terms.map(abs)));
  return total(terms.slice(0, k)) + share * terms[k];
};

export const mistakes = (): Mistake[] => [
  { exercise: "3.1", answer: -0.00239, reply: /N is odd/ },
  { exercise: "3.1", answer: 1 / (3 * PI) ** 2, reply: /slope drops out/ },
  { exercise: "3.1", answer: tailOf((x) => 1 / x, 3) + 1 / (3 * PI), reply: /true error/ },
  { exercise: "3.2", answer: 32, reply: /paper's bound/ },
  { exercise: "3.2", answer: 16, reply: /for one point/ },
  { exercise: "3.3", answer: cosineSeries(0.5, ([a, b, c]) => a - b + c), reply: /one more for each derivative/ },
  { exercise: "3.3", answer: cosineSeries(0, ([a, b, c], w) => a - b / w ** 2 + c / w ** 4), reply: /cut at Nπ/ },
  { exercise: "3.3", answer: cosineSeries(0.5, ([a, b, c], w) => a + b / w ** 2 + c / w ** 4), reply: /alternate/ },
  { exercise: "3.3", answer: cosineSeries(0.5, ([a, b], w) => a - b / w ** 2), reply: /two terms/ },
  { exercise: "3.4", answer: 7, reply: /smallest term too/ },
  { exercise: "3.5", answer: total, reply: /growing ones/ },
  { exercise: "3.5", answer: withShare(0), reply: /the one to beat/ },
  { exercise: "3.5", answer: withShare(1), reply: /overshoot/ },
  { exercise: "3.5", answer: withShare(-0.5), reply: /wrong way/ },
  { exercise: "3.5", answer: (terms) => terms[0], reply: /a fifth of the error/ },
];

const secondTermHelps = ({ N, one, tail, two }: Variables) => abs(tail(N) - two) < abs(tail(N) - one) / 5;

export const edits: Edit<Variables>[] = [
  {
    says: 'try "1 / x^2" or "exp(-x / 20)"',
    from: '"1 / sqrt(x)"',
    to: ['"1 / x^2"', '"exp(-x / 20)"'],
    holds: (variables) => secondTermHelps(variables) && near(variables.twoPoints, variables.tail(2), 1e-2),
  },
  {
    says: "put this $f$ into the first cell",
    from: '"1 / sqrt(x)"',
    to: ['"1 / x^2"'],
    holds: ({ remainder }) => near(remainder(2, 50) / remainder(2, 100), 64, 0.005),
  },
  { says: "try 2, then 21", from: "N = 4;", to: ["N = 2;", "N = 21;"], holds: secondTermHelps },
  {
    says: "set $N = 2$ in step 1",
    from: "N = 4;",
    to: ["N = 2;"],
    holds: ({ N, remainder, term }) => near(remainder(3, N) / term(3, N), 0.5, 0.05),
  },
  {
    says: "try 0.1",
    from: "omega = 2",
    to: ["omega = 0.1"],
    holds: ({ N, best, f, omega }) =>
      abs(best.value - integrate(f, { weight: "sin", omega, from: (N * PI) / omega }).value) < best.error,
  },
  {
    says: "try 0.3 in place of 3",
    from: "cos(3 x)",
    to: ["cos(0.3 x)"],
    holds: ({ fast }) => near(total(tailTerms(fast, 2, 4)), tailOf(fast, 2), 1e-2),
  },
  { says: "The cell will then show you the terms", from: "count = TODO", to: ["count = 6"] },
];
