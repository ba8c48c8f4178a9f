import { type Exercise, functionExercise, numberExercise } from "./kinds.js";

const { PI, ceil, floor, round, sqrt } = Math;

type Plan = { p: number; tolerance: number };

/** The x at which the second derivative of x^(−p) comes down to the tolerance. */
const reach = ({ p, tolerance }: Plan): number => ((p * (p + 1)) / tolerance) ** (1 / (p + 2));

export const exercises: Record<string, Exercise> = {
  "6.1": numberExercise({
    given: { stretch: 4 },
    answer: ({ stretch }) => stretch ** 2.5,
    slips: [
      {
        gives: ({ stretch }) => stretch ** 2,
        say: "That is how its share of the tail falls. The tail itself halves as well.",
      },
      { gives: ({ stretch }) => sqrt(stretch), say: "That is the truncation error. The one point has a steeper law." },
      { gives: ({ stretch }) => stretch ** 1.5, say: "That is how f′ falls. The error comes from f″." },
      { gives: (_, right) => 1 / right, say: "That is what the error is multiplied by. What is it divided by?" },
      { gives: (_, right) => -right, say: "The error does change sign, since 25 is odd. Compare the sizes." },
    ],
    praise: "Four times the work gains a digit and a half. Truncation gains less than a third of a digit.",
  }),

  "6.2": functionExercise<Plan>({
    cases: [
      { p: 0.5, tolerance: 1e-6 },
      { p: 1, tolerance: 1e-9 },
      { p: 0.1, tolerance: 1e-8 },
      { p: 2, tolerance: 1e-10 },
    ],
    answer: (plan) => ceil(reach(plan) / PI),
    relTol: 1e-9,
    slips: [
      { gives: (plan) => ceil(reach(plan)), say: "That is the position x of the cut. N counts half-cycles: x = Nπ." },
      { gives: (plan) => reach(plan) / PI, say: "The cut must be at a zero, so N must be a whole number." },
      ...[floor, round].map((rounding) => ({
        gives: (plan: Plan) => rounding(reach(plan) / PI),
        say: "Rounding down leaves the error a little above the tolerance. Always round up.",
      })),
      {
        gives: ({ p, tolerance }) => ceil(tolerance ** (-1 / (p + 2)) / PI),
        say: "The power is right. Differentiating twice also brings down a factor in front.",
      },
      {
        gives: ({ p, tolerance }) => ceil(tolerance ** (-1 / p) / PI),
        say: "That is what plain truncation needs. With the one point, the error is about f″.",
      },
    ],
    praise: "You can now choose the cut before spending a single value of f.",
  }),

  "6.3": numberExercise({
    given: { N: 5 },
    answer: ({ N }) => (-1) ** N / (2 * sqrt(N * PI)),
    slips: [
      {
        gives: (_, right) => 2 * right,
        say: "That is twice too big. With x = t², dx = 2t dt, and the cut is at x = 5π.",
      },
      { gives: (_, right) => -2 * right, say: "Two things: dx = 2t dt, and the tail starts below the axis." },
      {
        gives: ({ N }) => (-1) ** N,
        say: "The formula needs half-cycles of equal width. Change the variable to make them so.",
      },
    ],
    praise: "The change of variable turns narrowing half-cycles into shrinking ones.",
  }),

  "6.4": functionExercise<{ N: number }>({
    cases: [{ N: 10 }, { N: 25 }, { N: 100 }],
    answer: ({ N }) => 3 / (2 * N * PI),
    // Wide enough for 0.477/N, and for the exact solution of f(x + δ) = f − f″.
    relTol: 1e-2,
    slips: [
      { gives: ({ N }) => 3 / (2 * N), say: "The derivatives are taken at x = Nπ, not at N." },
      { gives: ({ N }) => 3 / (4 * N * PI), say: "The power is right. Check the factor in front of f′." },
      { gives: (_, right) => -right, say: "That moves the point back, where f is bigger still." },
      {
        gives: ({ N }) => 0.75 * (N * PI) ** -2.5,
        say: "That is how much f must drop. How far along must you go for it to drop so much?",
      },
    ],
    praise: "One value of f, and the error now falls as N^(−9/2).",
  }),
};
