import { choiceExercise, type Exercise, functionExercise, numberExercise } from "./kinds.js";

const { cos, sin } = Math;

type End = { value: number; slope: number; T: number; omega: number };
const valueTerm = ({ value, T, omega }: End): number => (-value * sin(omega * T)) / omega;
const slopeTerm = ({ slope, T, omega }: End): number => (-slope * cos(omega * T)) / omega ** 2;

export const exercises: Record<string, Exercise> = {
  "11.1": numberExercise({
    given: { value: 0.6, T: 50, omega: 4 },
    answer: ({ value, omega }) => value / omega,
    slips: [
      { gives: (_, right) => 2 * right, say: "That is from crest to trough. How far is it to either side?" },
      { gives: ({ T }) => (2 * Math.PI) / T, say: "That is the ripple's period in ω. How tall is it?" },
      ...[1, -1].map((sign) => ({
        gives: ({ T, omega }: { T: number; omega: number }, right: number) => sign * right * cos(omega * T),
        say: "That is the error at ω = 4 exactly. Nearby, cos ωT takes every value from −1 to 1.",
      })),
    ],
    praise: "The height needs only the last sample and the frequency.",
  }),

  "11.2": choiceExercise({
    answer: "d",
    replies: {
      a: "That reduces the error from the step. The ripple comes from the cut.",
      b: "That draws the same ripple with more points.",
      c: "That divides the last sample, and so the ripple, by only about √2.",
      d: "The ripple is as tall as f(T)/ω, and f falls as slowly as 1/√T.",
    },
  }),

  "11.3": functionExercise<End>({
    cases: [
      { value: 2, slope: -0.5, T: 20, omega: 1 },
      { value: 0.6, slope: -0.1, T: 7, omega: 2.5 },
      { value: -1, slope: 0.3, T: 11, omega: 0.5 },
    ],
    answer: (end) => valueTerm(end) + slopeTerm(end),
    slips: [
      { gives: valueTerm, say: "That is the first term. Integrate by parts once more, for the slope's." },
      { gives: (end) => valueTerm(end) - slopeTerm(end), say: "Check the sign of the slope's term." },
      {
        gives: (end) => slopeTerm(end) - valueTerm(end),
        say: "Check the sign of the value's term: T is a lower limit.",
      },
      {
        gives: (end) => valueTerm(end) + slopeTerm(end) * end.omega,
        say: "Each integration brings a factor 1/ω, so the slope's term has 1/ω².",
      },
      {
        gives: ({ value, slope, T, omega }) => (value * cos(omega * T)) / omega - (slope * sin(omega * T)) / omega ** 2,
        say: "That is the tail of the sine transform. Integrating cos ωt gives sin(ωt)/ω.",
      },
    ],
    praise: "So the cosine part ripples too, a quarter of a period out of step with the sine part.",
  }),

  "11.4": numberExercise({
    given: { frequency: 20 },
    // By parts from 0: f(0)/ω − f″(0)/ω³, which is good to four digits here.
    answer: ({ frequency }) => 10 / frequency - 7.5 / frequency ** 3,
    relTol: 0.01,
    praise: "That is three times past the Nyquist frequency.",
    nudge: "A sum cannot follow a sine that turns more than once between samples. Which method does not need to?",
  }),

  "11.5": functionExercise<{ value: number; a: number; T: number; omega: number }>({
    cases: [
      { value: 2, a: 0.5, T: 20, omega: 1 },
      { value: 0.6, a: 2, T: 7, omega: 2.5 },
      { value: 3, a: 0.3, T: 11, omega: 0.1 },
    ],
    answer: ({ value, a, T, omega }) => (value * (omega * cos(omega * T) + a * sin(omega * T))) / (omega ** 2 + a ** 2),
    slips: [
      {
        gives: ({ value, T, omega }) => (value * cos(omega * T)) / omega,
        say: "That is the last sample's term alone. With a model, nothing need be dropped.",
      },
      {
        gives: ({ a, omega }, right) => right * (1 + (a / omega) ** 2),
        say: "Those are the first two terms. The integral that is left is −a²/ω² times the tail: solve for the tail.",
      },
      {
        gives: ({ value, a, T, omega }) =>
          (value * (omega * cos(omega * T) - a * sin(omega * T))) / (omega ** 2 + a ** 2),
        say: "Check the sign of the slope's term: f′ = −af, and the term has a minus sign of its own.",
      },
      {
        gives: ({ a, T }, right) => right * Math.exp(-a * T),
        say: "The exponent is −a(t − T), which is 0 at the cut, so no factor e^(−aT) is left.",
      },
    ],
    praise: "Now let ω be large, and then small.",
  }),
};
