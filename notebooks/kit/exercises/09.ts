import { integrate } from "../../../src/quadrature/index.js";
import type { Amplitude } from "../../../src/types.js";
import { type Exercise, functionExercise, numberExercise } from "./kinds.js";

const { E, PI, abs, exp } = Math;

type Inversion = { re: Amplitude; z: number; N: number };

/** The inversion integral up to the N-th zero of sin zt. */
const head = ({ re, z, N }: Inversion): number =>
  (2 / PI) * integrate((t) => re(t) / t, { weight: "sin", omega: z, to: (N * PI) / z }).value;

/** The one-point value of the rest. */
const tail = ({ re, z, N }: Inversion): number => ((-1) ** N * (2 / PI) * re((N * PI) / z)) / (N * PI);

type Pareto = { rate: number; a: number; p: number };

/** The size that one loss exceeds in a share 1 − p of the years. */
const oneBigLoss = ({ rate, a, p }: Pareto): number => (rate / (1 - p)) ** (1 / a) - 1;

export const exercises: Record<string, Exercise> = {
  "9.1": numberExercise({
    given: {},
    answer: () => exp(-2),
    slips: [
      { gives: () => 1 - exp(-2), say: "That is the probability of at least one loss." },
      { gives: () => 2 * exp(-2), say: "That is the probability of exactly one loss. Take the term for no loss." },
      { gives: () => 0.001, say: "That answers the last question, and rightly. The check is for the first." },
      { gives: () => 0, say: "Remember that λ⁰ and 0! are both 1." },
    ],
    praise: "It is also the height at which Re χ levels off.",
  }),

  "9.2": numberExercise({
    given: {},
    answer: () => 2e6 / (E * PI ** 2),
    relTol: 0.02,
    slips: [
      { gives: (_, right) => right * PI, say: "That is the cut, Nπ. How many half-cycles is that?" },
      { gives: (_, right) => right * E, say: "χ levels off at e^(−λ), not at 1." },
      { gives: (_, right) => (right * PI) / 2, say: "The factor 2/π of the inversion integral is missing." },
      {
        gives: () => 1e6 / PI,
        say: "That is the count for f = 1/x. This f has two more factors: 2/π, and the level e^(−λ) of χ.",
      },
      { gives: () => 1e6, say: "The tail is f(Nπ), not 1/N. Write out f, with χ at its level e^(−λ)." },
      { gives: (_, right) => right / E, say: "Here λ is 1, so χ levels off at 1/e." },
    ],
    praise: "And each of those half-cycles takes several values of χ.",
  }),

  "9.3": functionExercise<Inversion>({
    cases: [
      { re: (t) => 1 / (1 + t * t), z: 5, N: 3 },
      { re: (t) => 1 / (1 + t * t), z: 2, N: 4 },
      { re: (t) => Math.exp(-t), z: 30, N: 7 },
    ],
    answer: (given) => head(given) + tail(given),
    relTol: 1e-7,
    slips: [
      { gives: head, say: "That is the truncated integral. Now add the one-point tail." },
      { gives: tail, say: "That is the tail alone. Add the integral up to the cut." },
      {
        gives: (given) => head(given) + (-1) ** given.N * tail(given),
        say: "The tail's sign (−1)^N is missing.",
      },
      { gives: (given) => head(given) - tail(given), say: "The tail has the wrong sign: it is (−1)^N." },
      {
        gives: (given) => head(given) + given.z * tail(given),
        say: "The tail's factor 1/ω is missing. Here ω is z.",
      },
      { gives: (_, right) => (right * PI) / 2, say: "The factor 2/π is missing." },
    ],
    praise: "In this form the amplitude is the same for every z, which is what lets the library reuse its samples.",
    nudge: "The weight is sin zt, so pass omega: z, and cut where zt = Nπ.",
  }),

  "9.4": functionExercise<Pareto>({
    cases: [
      { rate: 100, a: 0.8, p: 0.999 },
      { rate: 10, a: 1.5, p: 0.9999 },
    ],
    answer: oneBigLoss,
    // Leaving out the −1, or using −ln p for 1 − p, is as good an approximation. Adding the ordinary losses is better.
    relTol: 2e-3,
    accepts: (value, given) =>
      [0, given.rate / (given.a - 1)].some((ordinary) => abs(value / (oneBigLoss(given) + ordinary) - 1) <= 2e-3),
    slips: [
      {
        gives: ({ a, p }) => (1 - p) ** (-1 / a) - 1,
        say: "That is the quantile of a single loss. A year has λ chances of a big one.",
      },
      {
        gives: ({ rate, a, p }) => rate * ((1 - p) ** (-1 / a) - 1),
        say: "The rate multiplies the chance of a big loss, not its size.",
      },
      {
        gives: ({ rate, a, p }) => ((rate * a) / (1 - p)) ** (1 / (a + 1)) - 1,
        say: "You have used the density at z. The chance of exceeding z is its integral from z to ∞.",
      },
    ],
    praise: "This is known as the single-loss approximation.",
  }),
};
