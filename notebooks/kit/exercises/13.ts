import type { Amplitude } from "../../../src/types.js";
import { besselJ } from "../formula/special/bessel.js";
import { choiceExercise, type Exercise, functionExercise, numberExercise } from "./kinds.js";

const { PI, cbrt, cos, exp, sin, sqrt } = Math;

/** The first three zeros of J₁ after 0 (Abramowitz and Stegun, table 9.5). */
const J1_ZEROS = [3.8317059702075125, 7.015586669815619, 10.173468135062722];

type Stationary = { height: number; phase: number; bend: number };

const stationaryPhase = ({ height, phase, bend }: Stationary): number =>
  height * sqrt((2 * PI) / bend) * sin(phase + PI / 4);

export const exercises: Record<string, Exercise> = {
  "13.1": numberExercise({
    given: { b: cbrt(5 * PI) },
    answer: ({ b }) => -1 / (3 * b ** 2),
    slips: [
      { gives: (_, right) => -right, say: "The size is right. N is odd, so the next half-cycle lies below the axis." },
      ...[1, -1].flatMap((sign) => [
        { gives: () => sign, say: "That is f alone. Divide it by the local frequency g′(b)." },
        { gives: () => sign / (5 * PI), say: "You have divided by the phase g(b). Divide by its slope." },
        { gives: () => sign / (3 * (5 * PI) ** 2), say: "5π is b³. Take its cube root to get the cut b." },
        { gives: ({ b }: { b: number }) => sign / (2 * b), say: "2b is the local frequency of sin x². Here g is x³." },
      ]),
    ],
    praise: "The faster the wave at the cut, the smaller its tail.",
  }),

  "13.2": choiceExercise({
    answer: "b",
    replies: {
      a: "Here f/g′ = x/(2x). The half-cycles grow taller just as fast as they narrow, so their areas do not shrink.",
      b: "The half-cycles narrow faster than they grow, so their areas shrink to nothing.",
      c: "This wave slows down: g′ = 1/(2√x). The half-cycles widen just as fast as f falls.",
      d: "A square is never negative, so nothing cancels. How fast does its mean fall?",
    },
  }),

  "13.3": functionExercise<{ f: Amplitude; b: number; omega: number }>({
    cases: [
      { f: (x) => 1 / x, b: J1_ZEROS[0], omega: 1 },
      { f: (x) => 1 / (2 + x), b: J1_ZEROS[1] / 2, omega: 2 },
      { f: (x) => exp(-x / 20), b: J1_ZEROS[2] / 0.5, omega: 0.5 },
    ],
    answer: ({ f, b, omega }) => (f(b) * besselJ(0, omega * b)) / omega,
    absTol: 1e-12,
    slips: [
      { gives: () => 0, say: "J₁ is zero at this cut. The end term holds the integral of the wave, not the wave." },
      { gives: (_, right) => -right, say: "There are two minus signs: one from J₀′ = −J₁, and one for a lower limit." },
      ...[0, 1].map((power) => ({
        gives: ({ f, b, omega }: { f: Amplitude; b: number; omega: number }) => (f(b) * besselJ(0, b)) / omega ** power,
        say: "It is right for ω = 1. The wave is J₁(ωx), so J₀ is needed at ωb.",
      })),
    ],
    praise: "It is f at the cut, times the signed height of the wave, divided by the frequency.",
  }),

  "13.4": numberExercise({
    given: { b: sqrt(10 * PI) },
    answer: ({ b }) => exp(-(b ** 2) / 400),
    slips: [
      { gives: ({ b }, right) => right / (2 * b), say: "The factor 2x belongs to f too." },
      { gives: ({ b }, right) => right * 2 * b, say: "That is f(b). Divide it by the local frequency." },
      { gives: (_, right) => right ** 2, say: "That is the brightness. Give the wave's height, before it is squared." },
      { gives: ({ b }) => exp(-(b ** 4) / 400), say: "10π is b² already: do not square it again." },
    ],
    praise: "The middle of the shadow is bright. It is called the spot of Arago.",
  }),

  "13.5": functionExercise<Stationary>({
    cases: [
      { height: 0.5, phase: 0, bend: 2 },
      { height: 0.2, phase: 1, bend: 2 },
      { height: 3, phase: -2.5, bend: 0.3 },
    ],
    answer: stationaryPhase,
    relTol: 1e-3,
    slips: [
      { gives: (_, right) => right / 2, say: "That is one side of c. The other side adds as much again." },
      {
        gives: (given) => stationaryPhase({ ...given, bend: 2 }),
        say: "It is right for g″ = 2. When you change from x to u, what becomes of dx?",
      },
      { gives: (_, right) => right / sqrt(2), say: "A factor √2 is missing. Taylor's series has g″/2, not g″." },
      ...[() => 1, cos].map((factor) => ({
        gives: (given: Stationary) => stationaryPhase({ ...given, phase: 0 }) * factor(given.phase),
        say: "It is right for g(c) = 0. Otherwise sin(g(c) + u²) has two parts, and both count.",
      })),
    ],
    praise:
      "That is the formula of stationary phase. The less g bends, the longer the wave lingers, and the more it adds.",
  }),
};
