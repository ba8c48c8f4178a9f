import type { Amplitude } from "../../../src/types.js";
import { choiceExercise, type Exercise, functionExercise, numberExercise } from "./kinds.js";

const { PI, cos, sin, sqrt } = Math;

type Wave = { f: Amplitude; alpha: number; N: number; omega: number };

const point = ({ f, N, omega }: Wave): number => ((-1) ** N * f((N * PI) / omega)) / omega;

export const exercises: Record<string, Exercise> = {
  "7.1": numberExercise({
    given: { frequency: 6, share: 0.01 },
    answer: ({ frequency, share }) => frequency * sqrt(share),
    relTol: 1e-2,
    slips: [
      { gives: ({ share }) => sqrt(share), say: "That would be so for sin x. This sine is six times as fast." },
      { gives: ({ frequency, share }) => frequency * share, say: "The share missed is the square of the ratio." },
      {
        gives: ({ frequency, share }) => sqrt(share) / frequency,
        say: "A faster weight allows a faster f, not a slower one.",
      },
    ],
    praise: "At a tenth of the weight's frequency, one point misses a hundredth of the tail.",
  }),

  "7.2": functionExercise<Wave>({
    cases: [
      { f: (x) => Math.cos(0.2 * x) / x, alpha: 0.2, N: 10, omega: 1 },
      { f: (x) => Math.cos(0.4 * x) / x, alpha: 0.4, N: 15, omega: 1 },
      { f: (x) => Math.sin(1.5 * x) / Math.sqrt(x), alpha: 1.5, N: 31, omega: 2.5 },
      { f: (x) => Math.cos(2 * x) / x, alpha: 2, N: 12, omega: 0.7 },
    ],
    answer: (wave) => point(wave) / (1 - (wave.alpha / wave.omega) ** 2),
    slips: [
      { gives: point, say: "That is the plain one point. What share of the tail does it miss?" },
      {
        gives: (wave) => point(wave) / (1 - wave.alpha ** 2),
        say: "It is right for ω = 1. What counts is the frequency of f compared with that of the weight.",
      },
      {
        gives: (wave) => point(wave) / (1 - wave.alpha / wave.omega),
        say: "Differentiating twice gives the square of the ratio α/ω.",
      },
      {
        gives: (wave) => point(wave) * (1 - (wave.alpha / wave.omega) ** 2),
        say: "The factor is right, but the wave formula divides by it.",
      },
      {
        gives: (wave, right) => (right * wave.f(wave.N * PI)) / wave.f((wave.N * PI) / wave.omega),
        say: "You have read f at Nπ. The N-th zero of sin ωx is at Nπ/ω.",
      },
      {
        gives: (wave) => point(wave) / (1 + (wave.alpha / wave.omega) ** 2),
        say: "That is the factor for an exponential. A wave bends towards the axis, not away from it.",
      },
    ],
    praise: "It holds on both sides of α = ω, as long as the two are not close.",
  }),

  "7.3": choiceExercise({
    answer: "b",
    replies: {
      a: "f is as fast as the sine, so it is far from straight over a half-cycle. Write cos x sin x as a single wave.",
      b: "The beat has vanished, and a single wave of frequency 2 is left.",
      c: "That is the tail for α just below 1, and it comes from the beat. What is the beat when α is exactly 1?",
      d: "That would be so for sin(x)/x, where nothing cancels. Does cos x sin x keep one sign?",
    },
  }),

  "7.4": numberExercise({
    given: { share: 0.01 },
    answer: ({ share }) => 4 / (share * PI),
    relTol: 0.1,
    slips: [
      { gives: (_, right) => right * PI, say: "That is the position x. The cut is at x = Nπ." },
      { gives: (_, right) => 4 * right, say: "The frequency is the derivative of 4√x, not 4√x divided by x." },
      { gives: (_, right) => 100 * right, say: "The share missed is the square of the local frequency." },
    ],
    praise: "A wave that slows down becomes easier the further out you cut.",
    nudge: "Compare your line with the crests in the plot. How fast does f oscillate there?",
  }),

  "7.5": functionExercise<{ alpha: number; N: number }>({
    cases: [
      { alpha: 0.5, N: 21 },
      { alpha: 0.2, N: 6 },
      { alpha: 0.7, N: 13 },
    ],
    answer: ({ alpha, N }) => (-2 * alpha * (-1) ** N * sin(alpha * N * PI)) / ((1 - alpha ** 2) * N * PI) ** 2,
    slips: [
      { gives: (_, right) => 2 * right, say: "Each wave has the amplitude 1/(2x), not 1/x." },
      {
        gives: ({ alpha, N }, right) => right + ((-1) ** N * cos(alpha * N * PI)) / ((1 - alpha ** 2) * N * PI),
        say: "That is the whole estimate, and it is correct. Give only the part that the wave formula leaves out.",
      },
      {
        gives: ({ alpha }, right) => (-right * (1 + alpha ** 2)) / (2 * alpha),
        say: "At b = Nπ, sin(b − αb) and sin(b + αb) have opposite signs.",
      },
    ],
    praise: "It falls as 1/N², but it has (1 − α²)² underneath, so near α = 1 it overtakes the wave formula.",
  }),
};
