import type { Amplitude } from "../../../src/types.js";
import { choiceExercise, type Exercise, functionExercise, numberExercise } from "./kinds.js";

const { PI, exp, sinh } = Math;

/** The sum of term(k) for k from 0 to `last`. */
const sumTo = (last: number, term: (k: number) => number): number =>
  Array.from({ length: last + 1 }, (_, k) => term(k)).reduce((sum, value) => sum + value);

/** The thin wall at t = 0.5, from the poles of its transform: the response to an impulse, or to a step. */
const mode = (k: number): number => (-1) ** k * exp((-(((2 * k + 1) * PI) ** 2) / 4) * 0.5);
const IMPULSE = PI * sumTo(5, (k) => (2 * k + 1) * mode(k));
const STEP = 1 - (4 / PI) * sumTo(5, (k) => mode(k) / (2 * k + 1));

type Spectrum = { p: Amplitude; q: Amplitude; omega: number };

/** Every case has p = e^(−x) and q = e^(−3x), whose sine and cosine transforms are known. */
const PARTS = { p: (x: number): number => Math.exp(-x), q: (x: number): number => Math.exp(-3 * x) };
const pCos = ({ omega }: Spectrum): number => 1 / (1 + omega ** 2);
const pSin = ({ omega }: Spectrum): number => omega / (1 + omega ** 2);
const qCos = ({ omega }: Spectrum): number => 3 / (9 + omega ** 2);
const qSin = ({ omega }: Spectrum): number => omega / (9 + omega ** 2);

/** Every case has f = a/(a² + x²), so that a = 1/f(0). Its samples f(kπ), with alternating signs, sum to 1/sinh a. */
const width = ({ f }: { f: Amplitude }): number => 1 / f(0);

export const exercises: Record<string, Exercise> = {
  "12.1": numberExercise({
    given: {},
    answer: () => 3 / 25,
    slips: [
      { gives: () => 1 / 3, say: "The real part of 1/(3 + 4i) is not 1/3. Multiply top and bottom by 3 − 4i." },
      { gives: () => 1 / 5, say: "That is the size of F. Its real part is smaller." },
      { gives: () => -4 / 25, say: "That is the imaginary part." },
      { gives: () => -3 / 7, say: "Since i² = −1, the product (3 + 4i)(3 − 4i) is 9 + 16." },
      { gives: () => 2 / 20, say: "You have left out γ: s is 1 + 4i." },
    ],
    praise: "It is also the cosine transform of the damped signal, e^(−3t).",
  }),

  "12.2": numberExercise({
    given: {},
    answer: () => STEP,
    relTol: 2e-4,
    slips: [
      { gives: () => IMPULSE, say: "The factor 1/s of the step is missing." },
      { gives: () => 0.317310507862914, say: "That is the thick wall, exp(−√s)/s." },
    ],
    praise: "By partial fractions this takes infinitely many poles.",
    nudge: "The order is invert(F, t, gamma, N). Take gamma = 1/t, a dozen half-cycles or more, and .averaged.",
  }),

  "12.3": choiceExercise({
    answer: "c",
    replies: {
      a: "That is 1/t, which suits a stable system. Where are the poles of this one?",
      b: "That would do for a pole at 2. Check the signs of the roots of s² − s − 6.",
      c: "It lies 1/t to the right of the pole at 3.",
      d: "That is to the right of every pole, but think of the factor e^(γt).",
    },
  }),

  "12.4": functionExercise<Spectrum>({
    cases: [2, 0.5, -4].map((omega) => ({ ...PARTS, omega })),
    answer: (given) => qCos(given) - pSin(given),
    slips: [
      { gives: (given) => qCos(given) + pSin(given), say: "That is for e^(+iωx). Here the sine has a minus sign." },
      { gives: (given) => pCos(given) + qSin(given), say: "That is the real part." },
      { gives: (given) => -pSin(given), say: "That would do for a real f. The term iq times cos ωx has one i too." },
      { gives: qCos, say: "The term p times −i sin ωx has one i too." },
    ],
    praise: "The real part is the integral of p cos ωx + q sin ωx.",
    nudge: "Pass omega to both calls of integrate, and take .value of each.",
  }),

  "12.5": functionExercise<{ f: Amplitude }>({
    cases: [{ f: (x) => 1 / (1 + x * x) }, { f: (x) => 2 / (4 + x * x) }],
    answer: (given) => PI / (4 * sinh(width(given))),
    // Averaging a few totals more or fewer is as good.
    relTol: 1e-7,
    slips: [
      { gives: (given, right) => right + (PI / 4) * given.f(0), say: "The first sample, f(0), has half weight." },
      { gives: (given, right) => right - (PI / 4) * given.f(0), say: "The first sample, f(0)/2, is missing." },
      { gives: (_, right) => (2 * right) / PI, say: "Multiply the sum by the step, π/2." },
      { gives: (_, right) => 2 * right, say: "The step is π/2, although every other sample is 0." },
      {
        gives: ({ f }) => (PI / 2) * (sumTo(26, (k) => (-1) ** k * f(k * PI)) - f(0) / 2),
        say: "That is the last total alone. Average the twelve totals.",
      },
      {
        gives: (given) => (PI / 2) * exp(-width(given)),
        say: "That is the integral itself. The rule's samples give a slightly different number.",
      },
    ],
    praise: "That is the whole of Abate and Whitt's algorithm.",
    nudge: "At x = kπ the cosine is (−1)^k. Give eulerAverage the totals, not the single samples.",
  }),
};
