import type { Amplitude } from "../../../src/types.js";
import { choiceExercise, type Exercise, functionExercise, numberExercise } from "./kinds.js";

const { PI, sqrt } = Math;

export const exercises: Record<string, Exercise> = {
  "4.1": numberExercise({
    given: { x: 2.5 * PI },
    answer: ({ x }) => 1 / x ** 2,
    slips: [
      {
        gives: (_, right) => -right,
        say: "The size is right. There are two minus signs: (−1)^N with N = 3, and the slope of 1/x.",
      },
      ...[1, -1].map((sign) => ({
        gives: ({ x }: { x: number }) => sign / x,
        say: "That is the height of f. At an extremum the height drops out, and the slope takes its place.",
      })),
      { gives: () => 1 / (3 * PI) ** 2, say: "That is the slope at the zero 3π. Take it at the cut, 5π/2." },
      { gives: () => 0.015, say: "That is the true tail. What does the first term of (11) make of it?" },
    ],
    praise: "It is far smaller than the tail beyond either neighbouring zero.",
    nudge: "Give the first term of (11), to three digits or as an expression.",
  }),

  "4.2": choiceExercise({
    answer: "d",
    replies: {
      a: "The slope of 1/x is smaller than its height by a factor x, which is about 30 here.",
      b: "It falls faster than 1/x, but its slope is still only 3/x times its height.",
      c: "Its slope is a tenth of its height, and moving back by π/2 adds little to either.",
      d: "Its slope is as large as its height, and both are larger at the extremum, which comes first.",
    },
  }),

  "4.3": functionExercise<{ fPrime: Amplitude; N: number; omega: number }>({
    cases: [
      { fPrime: (x) => -1 / x ** 2, N: 2, omega: 1 },
      { fPrime: (x) => -1 / x ** 2, N: 3, omega: 1 },
      { fPrime: (x) => -0.5 / x ** 1.5, N: 4, omega: 2.5 },
      { fPrime: (x) => -Math.exp(-x / 20), N: 7, omega: 0.5 },
    ],
    answer: ({ fPrime, N, omega }) => ((-1) ** N * fPrime(((N - 0.5) * PI) / omega)) / omega ** 2,
    slips: [
      {
        gives: ({ omega }, right) => right * omega,
        say: "One factor 1/ω is missing. There is one from dx, and one from the chain rule.",
      },
      {
        gives: ({ omega }, right) => right * omega ** 2,
        say: "It is right for ω = 1. Both dx and the derivative change when you put y = ωx.",
      },
      { gives: (_, right) => -right, say: "The size is right. The sign is (−1)^N, as in equation (11)." },
      {
        gives: ({ fPrime, N, omega }) => ((-1) ** N * fPrime((N * PI) / omega)) / omega ** 2,
        say: "You have cut at a zero. The N-th extremum is where ωx = (N − ½)π.",
      },
      {
        gives: ({ fPrime, N, omega }) => ((-1) ** N * fPrime(((N + 0.5) * PI) / omega)) / omega ** 2,
        say: "That is one extremum too far. The first is at π/2, so the N-th is at (N − ½)π.",
      },
      {
        gives: ({ fPrime, N, omega }) => ((-1) ** N * fPrime((N - 0.5) * PI)) / omega ** 2,
        say: "The extrema move with ω: the cut is where ωx = (N − ½)π.",
      },
    ],
    praise: "A slope comes with 1/ω², where a height comes with 1/ω.",
  }),

  "4.4": numberExercise({
    given: { h: 0.002, zero: 10 * PI, extremum: 9.5 * PI },
    answer: ({ h, zero, extremum }) => sqrt(6) * h * 0.75 * zero ** -2.5 * sqrt(extremum),
    relTol: 0.2,
    slips: [
      {
        gives: ({ extremum }, right) => right / sqrt(extremum),
        say: "The noise is relative: a value of f is off by up to δ times f.",
      },
      { gives: (_, right) => right / sqrt(6), say: "That is the right order. Now put in the factor √6." },
      { gives: ({ h }, right) => (right * 0.01) / h, say: "That is the crossing for h = 0.01. Here h is 0.002." },
    ],
    praise: "The break-even noise is in proportion to the step.",
    nudge: "Set the noise in the slope equal to the error that one point has without any noise.",
  }),

  "4.5": functionExercise<{ h: number }>({
    cases: [{ h: 1 }, { h: 0.1 }, { h: PI }],
    answer: ({ h }) => sqrt((1 + 2 / h ** 2) ** 2 + 2 / h ** 4),
    slips: [
      { gives: ({ h }) => 1 + 4 / h ** 2, say: "That is the worst case. Independent errors add in squares." },
      {
        gives: ({ h }) => sqrt(1 + 6 / h ** 4),
        say: "That treats the two copies of f(b) as independent. They are one value: add their coefficients first.",
      },
      { gives: ({ h }) => sqrt(6) / h ** 2, say: "That is the noise in f″ alone. The estimate has f(b) in it too." },
      {
        gives: ({ h }) => sqrt((1 - 2 / h ** 2) ** 2 + 2 / h ** 4),
        say: "Check the coefficient of f(b): two minus signs meet in it.",
      },
      { gives: (_, right) => right ** 2, say: "That is the sum of the squares. Take its root." },
    ],
    praise: "Now put in h = 0.01, and then h = π.",
  }),
};
