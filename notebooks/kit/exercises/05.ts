import { type Exercise, functionExercise, numberExercise } from "./kinds.js";

const { E, PI, ceil, exp, floor, sqrt } = Math;

/** The N at which the peak of the error, (2/(eNπ))², comes down to the tolerance. */
const peakCrossing = (tolerance: number): number => 2 / (E * PI * sqrt(tolerance));

export const exercises: Record<string, Exercise> = {
  "5.1": numberExercise({
    given: { alpha: 0.5, N: 3 },
    answer: ({ alpha, N }) => ((-1) ** N * exp(-alpha * N * PI)) / (1 + alpha ** 2),
    slips: [
      {
        gives: ({ alpha }, right) => right * (1 + alpha ** 2),
        say: "That is the one-point estimate. For an exponential you know by what factor it is too big.",
      },
      {
        gives: ({ alpha }, right) => -right * (1 + alpha ** 2),
        say: "That is f at the cut. It still needs the sign (−1)^N, and the factor that makes it exact.",
      },
      {
        gives: ({ alpha }, right) => right * (1 - alpha ** 4),
        say: "That is the estimate from two terms. The whole series can be summed.",
      },
      {
        gives: ({ alpha }, right) => (right * (1 + alpha ** 2)) / (1 + alpha),
        say: "Differentiating twice gives α², so the divisor is 1 + α², not 1 + α.",
      },
      {
        gives: ({ alpha }, right) => right * (1 + alpha ** 2) ** 2,
        say: "The one point is too big by the factor 1 + α², so divide by it.",
      },
    ],
    praise: "The one point alone would have been 25% too big.",
    nudge: "Read α and N off the integral, and give three digits or an expression.",
  }),

  "5.2": numberExercise({
    given: { rate: 3, frequency: 20 },
    answer: ({ rate, frequency }) => (rate / frequency) ** 2,
    slips: [
      { gives: ({ rate }) => rate ** 2, say: "That would be so for sin x. This sine is 20 times as fast." },
      { gives: ({ rate, frequency }) => rate / frequency, say: "That is the new decay rate. One step to go." },
      { gives: ({ rate, frequency }) => rate ** 2 / frequency, say: "The frequency is squared along with the rate." },
      { gives: (_, right) => 100 * right, say: "That is the percentage. Give it as a fraction." },
      { gives: (_, right) => -right, say: "The error does have the opposite sign to the tail. Give its size." },
      {
        gives: (_, right) => right / (1 + right),
        say: "That is the error as a fraction of the estimate. Compare it with the true tail.",
      },
    ],
    praise: "Only the ratio α/ω matters.",
  }),

  "5.3": numberExercise({
    given: { tolerance: 1e-6 },
    answer: ({ tolerance }) => ceil(peakCrossing(tolerance)),
    relTol: 0,
    slips: [
      {
        gives: ({ tolerance }) => floor(peakCrossing(tolerance)),
        say: "Very nearly: the peak is still slightly too high.",
      },
      { gives: (_, right) => right + 1, say: "That is safe, but N may be odd." },
      ...[floor, ceil].flatMap((rounding) => [
        {
          gives: ({ tolerance }: { tolerance: number }) => rounding(PI * peakCrossing(tolerance)),
          say: "That is the position x of the cut. N counts half-cycles: x = Nπ.",
        },
        {
          gives: ({ tolerance }: { tolerance: number }) => rounding(E * peakCrossing(tolerance)),
          say: "That makes α² small enough at the peak. The other factor, e^(−αNπ), helps too.",
        },
      ]),
    ],
    praise: "The worst exponential has α = 2/(Nπ), and even that one is now within the tolerance.",
    nudge: "Look for the whole number N at which the peak first drops below the line.",
  }),

  "5.4": functionExercise<{ value: number; bend: number; N: number }>({
    cases: [
      { value: 0.5, bend: 0.02, N: 2 },
      { value: 0.2, bend: 0.05, N: 3 },
      { value: 0.001, bend: 0.009, N: 5 },
    ],
    answer: ({ value, bend, N }) => ((-1) ** N * value) / (1 + bend / value),
    slips: [
      {
        gives: ({ value, bend, N }) => (-1) ** N * (value - bend),
        say: "That is equation (7): the first two terms of a geometric series. What is its sum?",
      },
      {
        gives: ({ value, bend, N }) => ((-1) ** N * value) / (1 + (bend / value) ** 2),
        say: "The ratio f″/f is already α². There is no need to square it.",
      },
      {
        gives: ({ value, bend, N }) => ((-1) ** N * value) / (1 - bend / value),
        say: "Check the sign in the denominator: the terms of the series alternate.",
      },
    ],
    praise: "It is exact for every exponential, even those whose series diverges.",
  }),
};
