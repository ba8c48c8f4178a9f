import { sidiW } from "../../../src/classic/sidi.js";
import { wynnEpsilon } from "../../../src/classic/wynn.js";
import { integrate } from "../../../src/quadrature/index.js";
import { type Exercise, functionExercise, numberExercise } from "./kinds.js";

const { PI, abs, cos, exp, sin, sqrt } = Math;

/** Beyond this, `integrate` makes no promise to see a bump of width 1. Such a place is a right answer, seen or not. */
const FAR = 1000;

/** Exercise 8.4, against any integrator: is c a place where a bump, added to 1/x, matters and may be missed? */
export function hideBump(c: unknown, integrator: typeof integrate = integrate): ReturnType<Exercise> {
  const reply = (right: boolean, say: string): ReturnType<Exercise> =>
    numberExercise({ given: {}, answer: () => 5000, accepts: () => right, praise: say, nudge: say })(c);

  // Beyond c = 10 the whole bump is in range.
  if (typeof c !== "number" || !(c >= 10 && c <= 1e6)) return reply(false, "Keep c between 10 and a million.");
  const added = sqrt(PI) * exp(-1 / 4) * sin(c);
  if (abs(added) <= 0.1) {
    return reply(false, "The bump sits near a zero of the sine, so it adds less than 0.1. Move it a little.");
  }
  const options = { weight: "sin", from: PI } as const;
  const truth = integrate((x) => 1 / x, options).value + added;
  const { value, converged } = integrator((x) => 1 / x + exp(-((x - c) ** 2)), options);
  if (converged && abs(value - truth) > 0.1) {
    return reply(true, "The bump fell between the samples. That is what the option points is for.");
  }
  return c >= FAR
    ? reply(true, "This time integrate noticed the bump, but so far out it cannot promise to. Use the option points.")
    : reply(false, "There, integrate found the bump. Where are its samples furthest apart?");
}

type Cut = { d: number[]; b: number; omega: number };

/** The three terms of the cosine's tail, signs included. */
const cosineTerms = ({ d, b, omega }: Cut): number[] => [
  (-d[0] * sin(omega * b)) / omega,
  (-d[1] * cos(omega * b)) / omega ** 2,
  (d[2] * sin(omega * b)) / omega ** 3,
];

const weighted = (cut: Cut, factors: number[]): number =>
  cosineTerms(cut).reduce((sum, term, k) => sum + factors[k] * term, 0);

export const exercises: Record<string, Exercise> = {
  "8.1": numberExercise({
    given: {},
    answer: () => 2 / 1.8,
    slips: [
      {
        gives: () => 1.04,
        say: "That is the midpoint of the last two. The swings shrink, so the limit is off centre.",
      },
      { gives: () => 1.12, say: "That is Euler's average, which is near. Aitken's formula gives the limit exactly." },
      { gives: () => (2 * 1.68 + 0.4 ** 2) / 2.88, say: "The square of the middle sum is subtracted." },
      { gives: () => 3.2 / 3.28, say: "The denominator has twice the middle sum: it is 2.88." },
      { gives: () => -0.8, say: "That is the ratio q. What limit do the sums approach?" },
      // For Aitken's formula as a correction to the last sum.
      { gives: () => 1.68 + 1.28 ** 2 / 2.88, say: "The correction is subtracted from the last sum." },
      { gives: () => 1.68 + 1.28 ** 2 / 0.32, say: "The first step is negative: the denominator is 2.88." },
    ],
    praise: "Three sums were enough to add up a whole geometric series.",
  }),

  "8.2": numberExercise({
    given: {},
    answer: () => 7,
    relTol: 0,
    slips: [
      { gives: () => 3, say: "Three sums remove one geometric sequence. How many are there here?" },
      { gives: () => 4, say: "Wynn's algorithm is not told the ratios q, so they are unknowns too." },
      { gives: () => 6, say: "The limit S is an unknown too." },
      { gives: () => 9, say: "Fewer will do: the three sequences share one limit." },
    ],
    praise: "Two sums for each geometric sequence, and one for the limit.",
    nudge: "Look for the first row of the table where the error drops to round-off.",
  }),

  "8.3": functionExercise<Cut>({
    cases: [
      { d: [0.5, -0.06, 0.02], b: 4, omega: 1 },
      { d: [0.1, -0.01, 0.002], b: 10, omega: 2 },
      { d: [0.3, 0.02, -0.05], b: 13.5, omega: 0.5 },
    ],
    answer: (cut) => weighted(cut, [1, 1, 1]),
    slips: [
      { gives: (cut) => weighted(cut, [1, -1, 1]), say: "Check the sign of the term in f′." },
      { gives: (cut) => weighted(cut, [1, 1, -1]), say: "Check the sign of the term in f″." },
      { gives: (cut) => weighted(cut, [1, 1, 0]), say: "Two terms are right. The third has f″ in it." },
      ...[0, 1].map((extra) => ({
        gives: (cut: Cut) =>
          weighted(
            cut,
            [0, 1, 2].map((k) => cut.omega ** (k + extra)),
          ),
        say: "It is right for ω = 1. Every integration by parts brings another factor 1/ω.",
      })),
      {
        gives: ({ d, b, omega }) =>
          cos(omega * b) * (d[0] / omega - d[2] / omega ** 3) - (sin(omega * b) * d[1]) / omega ** 2,
        say: "That is the series for the sine. Start again from the integral of cos ωx.",
      },
    ],
    praise: "That is how integrate ends a cosine integral.",
  }),

  "8.4": (c) => hideBump(c),

  "8.5": functionExercise<{ S1: number; S2: number; S3: number; S4: number }>({
    cases: [
      { S1: 0, S2: -0.93, S3: -0.21, S4: -0.82 },
      { S1: 1.85, S2: 1.42, S3: 1.67, S4: 1.49 },
    ],
    answer: (sums) => sidiW(Object.values(sums), [PI, 2 * PI, 3 * PI, 4 * PI]),
    slips: [
      {
        gives: (sums) => wynnEpsilon(Object.values(sums)),
        say: "That is Aitken's formula, which keeps β₀ alone.",
      },
      {
        gives: (sums) => sidiW(Object.values(sums), [1 / 4, 1 / 3, 1 / 2, 1]),
        say: "You have made the ratio a straight line in N. It is a straight line in 1/N: multiply through by N first.",
      },
    ],
    praise: "Your formula is sidiW for four sums.",
  }),
};
