import { type Amplitude, integrate, logRange, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/04.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, abs, sqrt } = Math;

const tailOf = (g: Amplitude, from: number) => integrate(g, { weight: "sin", from }).value;

/** The cut of row m of the table of choices, whose error is about the m-th derivative. */
const cutOfRow = (m: number, N: number) => (N - (m % 2) / 2) * PI;
const errorOfRow = ({ d }: Variables, m: number, N: number) => abs(tailOf((x) => d(m - (m % 2), x), cutOfRow(m, N)));
const rowsAreInOrder = (variables: Variables) =>
  range(3, 100).every((N) => range(0, 3).every((m) => errorOfRow(variables, m, N) > errorOfRow(variables, m + 1, N)));

export const claims = (variables: Variables): Claim[] => {
  const { d, f, noisy, noisySlope, sign, tailFrom, tries, typical, xT } = variables;
  const [beyondZero, beyondExtremum] = [tailFrom(variables.N * PI), tailFrom(xT)];
  const { onePointError, oneSlopeError } = variables;
  const slopeError = (h: number, delta: number) => typical(tries.map(() => noisySlope(h, delta) - d(1, xT)));
  const valueError = (x: number, delta: number) => typical(tries.map(() => noisy(x, delta) - f(x)));
  const b = 10 * PI;
  const twoTerms = (h: number, delta: number) => {
    const middle = noisy(b, delta);
    return middle - (noisy(b + h, delta) - 2 * middle + noisy(b - h, delta)) / h ** 2;
  };
  const noiseGain = (h: number) =>
    typical(tries.map(() => twoTerms(h, 0.01) - twoTerms(h, 0))) / ((0.01 * f(b)) / sqrt(3));

  return [
    {
      says: "(-1)^N \\big( f'(x_T) - f'''(x_T) + f^{(5)}(x_T) - \\cdots \\big)",
      holds: () => near(sign * (d(1, xT) - d(3, xT) + d(5, xT)), beyondExtremum, 1e-5),
    },
    {
      says: "each derivative falls one power of $N$ faster than the last",
      holds: () =>
        range(0, 4).every((m) =>
          near(
            errorOfRow(variables, m, 100) / errorOfRow(variables, m, 50),
            (cutOfRow(m, 100) / cutOfRow(m, 50)) ** (-0.5 - m),
            5e-3,
          ),
        ),
    },
    { says: "in the same order from top to bottom", holds: () => rowsAreInOrder(variables) },
    {
      says: "the smallest step is typically the worst",
      holds: () => [1, 0.1, 0.01].every((h) => slopeError(h, 1e-4) < slopeError(0.001, 1e-4) / 5),
    },
    { says: "off by $|f|\\,\\delta/\\sqrt3$", holds: () => near(valueError(xT, 1e-3), (f(xT) * 1e-3) / sqrt(3), 0.1) },
    {
      says: "\\frac{|f|\\,\\delta}{\\sqrt6\\,h}",
      holds: () => near(slopeError(0.01, 1e-3), (f(xT) * 1e-3) / (sqrt(6) * 0.01), 0.1),
    },
    { says: "\\text{bias} = \\frac{h^2}{6}", holds: () => near(noisySlope(1, 0) - d(1, xT), d(3, xT) / 6, 0.01) },
    {
      says: "it is about 1 when $\\delta = 10^{-4}$",
      holds: () => [...logRange(1e-3, 0.5, 9), 2.5, 7].every((h) => slopeError(h, 1e-4) > slopeError(1, 1e-4)),
    },
    {
      says: "the slope is ten times more accurate than the point",
      holds: () => near(onePointError(1e-10) / oneSlopeError(0.01, 1e-10), 10, 0.1),
    },
    {
      says: "By $\\delta = 10^{-4}$ the point is better",
      holds: () => onePointError(1e-4) < oneSlopeError(0.01, 1e-4),
    },
    {
      says: "By $\\delta = 10^{-3}$ the slope does more harm than no correction",
      holds: () => oneSlopeError(0.01, 1e-3) > abs(beyondExtremum),
    },
    {
      says: "A step of 1 makes that error a sixth larger",
      holds: () => near(oneSlopeError(1, 0) / errorOfRow(variables, 3, 10) - 1, 1 / 6, 0.05),
    },
    {
      says: "well ahead at low noise, and about level at high noise",
      holds: () =>
        onePointError(1e-8) / oneSlopeError(1, 1e-8) > 5 && near(oneSlopeError(1, 1e-2), onePointError(1e-2), 0.35),
    },
    {
      says: "\\approx 0.0162$. The true value is $0.0150$",
      holds: () =>
        near(1 / (2.5 * PI) ** 2, 0.0162, 3e-3) &&
        near(
          tailOf((x) => 1 / x, 2.5 * PI),
          0.015,
          3e-3,
        ),
    },
    {
      says: "$0.12$ for (c), but $4.8$ for (d)",
      holds: () => {
        const ratio = (rate: number) => {
          const g = (x: number) => Math.exp(-rate * x);
          return abs(tailOf(g, 9.5 * PI) / tailOf(g, 10 * PI));
        };
        return near(ratio(0.1), 0.12, 0.03) && near(ratio(1), 4.8, 0.03);
      },
    },
    {
      says: "\\approx 3.6 \\times 10^{-6}",
      holds: () =>
        near((sqrt(6) * 0.002 * d(2, b)) / f(xT), 3.6e-6, 0.013) &&
        near(oneSlopeError(0.002, 3.6e-6), onePointError(3.6e-6), 0.1),
    },
    {
      says: "over 24,000 at $h = 0.01$, but only $1.21$ at $h = \\pi$",
      holds: () =>
        [
          [0.01, 24500],
          [PI, 1.21],
        ].every(
          ([h, gain]) => near(sqrt((1 + 2 / h ** 2) ** 2 + 2 / h ** 4), gain, 4e-3) && near(noiseGain(h), gain, 0.1),
        ),
    },
    {
      says: "$(1 + h^2/12) f^{(4)}$, which at $h = \\pi$ is less than twice",
      holds: () => near(abs(beyondZero - twoTerms(PI, 0)) / errorOfRow(variables, 4, 10), 1 + PI ** 2 / 12, 0.05),
    },
    {
      says: "the slope has 7 times the noise of one value",
      holds: () => near(slopeError(0.1, 1e-3) / valueError(xT, 1e-3), 7, 0.1),
    },
    {
      says: "the correction doubles the error that it should remove",
      holds: () => near((beyondExtremum + sign * d(1, xT)) / beyondExtremum, 2, 0.01),
    },
  ];
};

export const mistakes = (): Mistake[] => [
  { exercise: "4.1", answer: -0.0162, reply: /two minus signs/ },
  { exercise: "4.1", answer: -1 / (2.5 * PI), reply: /height drops out/ },
  { exercise: "4.2", answer: "b", reply: /3\/x times/ },
  { exercise: "4.3", answer: (g, N, w) => ((-1) ** N * g(((N - 0.5) * PI) / w)) / w, reply: /chain rule/ },
  { exercise: "4.3", answer: (g, N, w) => g(((N - 0.5) * PI) / w) / w ** 2, reply: /sign \(−1\)\^N is missing/ },
  { exercise: "4.3", answer: (g, N, w) => ((-1) ** N * g((N * PI) / w)) / w ** 2, reply: /cut at a zero/ },
  { exercise: "4.4", answer: 6.6e-7, reply: /noise is relative/ },
  { exercise: "4.5", answer: (h) => sqrt(1 + 6 / h ** 4), reply: /two copies/ },
  { exercise: "4.1", answer: tailOf((x) => 1 / x, 2.5 * PI), reply: /true tail/ },
  { exercise: "4.3", answer: (g, N, w) => ((-1) ** N * g(((N + 0.5) * PI) / w)) / w ** 2, reply: /too far/ },
];

const wideStepWins = ({ onePointError, oneSlopeError }: Variables) => oneSlopeError(1, 1e-8) < onePointError(1e-8);

export const edits: Edit<Variables>[] = [
  {
    says: 'try "1 / x" or "exp(-x / 20)"',
    from: '"1 / sqrt(x)"',
    to: ['"1 / x"', '"exp(-x / 20)"'],
    holds: (variables) => rowsAreInOrder(variables) && wideStepWins(variables),
  },
  { says: "try 3, then 40", from: "N = 10;", to: ["N = 3;", "N = 40;"], holds: wideStepWins },
  {
    says: "try 1e-8, then 0",
    from: "noise = 1e-4",
    to: ["noise = 1e-8", "noise = 0"],
    holds: ({ d, noise, noisySlope, xT }) => near(noisySlope(0.001, noise), d(1, xT), 1e-3),
  },
  { says: "The cell will then measure both errors", from: "breakEven = TODO", to: ["breakEven = 3.6e-6"] },
];
