import type { Amplitude } from "../../../src/types.js";
import { choiceExercise, type Exercise, functionExercise, numberExercise } from "./kinds.js";
import { COSINE_CUT_AT_N_PI } from "./slips.js";

const { PI, abs, cos, exp, sin, sqrt } = Math;

/** ∫ exp(−(x − c)²) sin x dx over the whole line. Beyond c = 12 the part left of 2π is below round-off. */
const bumpTail = (c: number): number => sqrt(PI) * exp(-1 / 4) * sin(c);

export const exercises: Record<string, Exercise> = {
  "2.1": numberExercise({
    given: { N: 3 },
    answer: ({ N }) => (-1) ** N / (N * PI),
    slips: [
      { gives: ({ N }) => (-1) ** N / N, say: "You have used f(N). The cut is at x = Nπ." },
      { gives: ({ N }) => (-1) ** N / sqrt(N * PI), say: "That is the value for 1/√x. Here f is 1/x." },
      { gives: () => 0, say: "The sine is zero at the cut, but the formula uses f alone." },
      { gives: () => -0.104, say: "That is the true tail. What does the one-point formula (4) make of it?" },
    ],
    praise: "The tail starts below the axis, so it is negative.",
    nudge: "Give the estimate from equation (4), to three digits or as an expression.",
  }),

  "2.2": choiceExercise({
    answer: "c",
    replies: {
      a: "e^(−x) is tiny by then, and so is the error. But it curves everywhere, so the error is not zero.",
      b: "1/x curves less and less, but it is never straight.",
      c: "It is straight between any two neighbouring zeros of the sine, so it is its own stand-in.",
      d: "It is made of straight lines, but look at where they meet. Is 30 a multiple of π?",
    },
  }),

  "2.3": functionExercise<{ f: Amplitude; N: number; omega: number }>({
    cases: [
      { f: (x) => 1 / x, N: 2, omega: 1 },
      { f: (x) => 1 / x, N: 3, omega: 1 },
      { f: (x) => 1 / Math.sqrt(x), N: 4, omega: 2.5 },
      { f: (x) => 1 / (1 + x * x), N: 7, omega: 0.5 },
    ],
    answer: ({ f, N, omega }) => ((-1) ** N * f(((N - 0.5) * PI) / omega)) / omega,
    slips: [
      ...COSINE_CUT_AT_N_PI,
      {
        gives: ({ f, N, omega }) => ((-1) ** N * f(((N + 0.5) * PI) / omega)) / omega,
        say: "That is one zero too far. The first zero of the cosine is π/2, so the N-th is (N − ½)π.",
      },
      ...[1, 0].map((power) => ({
        gives: ({ f, N, omega }: { f: Amplitude; N: number; omega: number }) =>
          ((-1) ** N * f((N - 0.5) * PI)) / omega ** power,
        say: "It is right for ω = 1. The zeros of cos ωx move with ω: the cut is where ωx = (N − ½)π.",
      })),
    ],
    praise: "The cut, the sign and the factor 1/ω are all in place.",
    nudge: "Check the cut first: it is where ωx = (N − ½)π.",
  }),

  "2.4": numberExercise({
    given: {},
    answer: () => 4.5 * PI,
    accepts: (c) => c >= 12 && abs(bumpTail(c)) > 1,
    praise:
      "The formula says 0, and the tail is more than 1 in size. One value of f knows nothing of what lies further out.",
    nudge:
      "c must be 12 or more, and the tail more than 1 in size. Under which part of the sine does a bump count most?",
  }),

  "2.5": functionExercise<{ value: number; slope: number; b: number }>({
    cases: [
      { value: 0.5, slope: -0.0625, b: 4 },
      { value: 0.1, slope: -0.01, b: 10 },
      { value: 0.3, slope: 0.02, b: 13.5 },
    ],
    answer: ({ value, slope, b }) => value * cos(b) - slope * sin(b),
    slips: [
      {
        gives: ({ value, b }) => value * cos(b),
        say: "That is the first term. The second dropped out of (6) only because sin Nπ = 0.",
      },
      {
        gives: ({ value, slope, b }) => value * cos(b) + slope * sin(b),
        say: "Check the sign of the second term: b is the lower limit.",
      },
    ],
    praise: "At b = Nπ the second term vanishes, and this is equation (4) again.",
  }),
};
