import { choiceExercise, type Exercise, functionExercise, numberExercise } from "./kinds.js";
import type { Amplitude } from "../../../src/types.js";

const { PI, exp } = Math;

/** The amplitude is e^(−αx), for which the integral against sin x up to Nπ has a closed form. */
interface Case {
  g: Amplitude;
  N: number;
}

const rate = ({ g }: Case): number => -Math.log(g(1));
const wholeIntegral = (given: Case): number => 1 / (1 + rate(given) ** 2);
const truncated = (given: Case, N: number): number =>
  (1 - (-1) ** N * exp(-rate(given) * N * PI)) * wholeIntegral(given);

/** The true error of an estimate, as a share of the tail that it stands in for. */
function shareOfTail(value: number, given: Case): number {
  const whole = wholeIntegral(given);
  return Math.abs((value - whole) / (whole - truncated(given, given.N)));
}

/** Every way of using the clue does better than this on the cases below, and no slip does. */
const GOOD_ENOUGH = 0.15;
/** Nearer than this, the whole tail has been integrated and not estimated. */
const TOO_GOOD = 1e-6;

export const exercises: Record<string, Exercise> = {
  "1.1": choiceExercise({
    answer: "b",
    replies: {
      a: "What does x/(1 + x) tend to? The half-cycles must shrink to nothing.",
      b: "It falls steadily to zero, and it does not matter how slowly.",
      c: "Its tail is fine. Now look near 0, where sin x is about x.",
      d: "Its tail is fine. But what happens at x = 1, where the sine is not zero?",
    },
  }),

  "1.2": numberExercise({
    given: {},
    // The tail is 1/(Nπ) to a part in 2,000 here, and must be below a hundredth of π/2.
    answer: () => Math.ceil(200 / PI ** 2),
    relTol: 0,
    slips: [
      { gives: () => 20, say: "Very near. The error there is still just over 1%." },
      { gives: () => 32, say: "That makes the tail smaller than 0.01. It need only be smaller than 1% of π/2." },
    ],
    praise: "And for 0.1% it would be ten times as many.",
    nudge: "Look for the first whole number N at which the error is below 1%.",
  }),

  "1.3": functionExercise<Case>({
    cases: [
      { g: (x) => Math.exp(-x / 10), N: 2 },
      { g: (x) => Math.exp(-x / 20), N: 5 },
    ],
    answer: (given) => (truncated(given, given.N) + truncated(given, given.N + 1)) / 2,
    accepts: (value, given) => shareOfTail(value, given) < GOOD_ENOUGH && shareOfTail(value, given) > TOO_GOOD,
    relTol: 1e-5,
    slips: [
      {
        gives: (given) => truncated(given, given.N),
        say: "That is the truncated integral. Now add something for the tail.",
      },
      { gives: (given) => truncated(given, given.N + 1), say: "You have added the whole of the next half-cycle." },
      {
        gives: (given) => (truncated(given, given.N - 1) + truncated(given, given.N)) / 2,
        say: "The right idea, one step early. The tail's first half-cycle starts at Nπ.",
      },
      {
        gives: (given, right) => right - truncated(given, given.N),
        say: "That is the tail alone. Add the integral up to Nπ.",
      },
      {
        gives: (given, right) => 2 * truncated(given, given.N) - right,
        say: "Check the sign: the half-cycle's area carries its own.",
      },
      {
        gives: (given) => truncated(given, given.N) + given.g(given.N * PI),
        say: "The size is right. But when N is odd, the tail starts with a half-cycle below the axis.",
      },
      { gives: wholeIntegral, say: "That is the exact value. Can you come near it with finite ranges only?" },
    ],
    praise: "One look at the start of the tail makes up for nearly all of it.",
    nudge: "Both parts must integrate g: halfCycle, truncated and tail belong to f.",
  }),

  "1.4": numberExercise({
    given: {},
    answer: () => 1,
    slips: [
      { gives: () => 0, say: "That would be so if the half-cycles alternated. Do they, when f has a sine in it too?" },
      { gives: () => 2, say: "The integral of 1/x² out to infinity is finite." },
    ],
    praise: "With no cancellation, the amplitude needs a finite area of its own.",
    nudge: "For which p is the area under 1/xᵖ, out to infinity, finite?",
  }),
};
