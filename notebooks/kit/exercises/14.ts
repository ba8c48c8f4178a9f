import type { Amplitude } from "../../../src/types.js";
import { choiceExercise, type Exercise, functionExercise, numberExercise } from "./kinds.js";

const { PI, cos, exp, sin } = Math;

type End = { d: number[]; x: number; omega: number };

/** The end terms for the weight sin(ωx + shift). */
const endTerms = ({ d, x, omega }: End, shift: number): number =>
  d.reduce((sum, derivative, k) => sum + (derivative * cos(omega * x + shift + (k * PI) / 2)) / omega ** (k + 1), 0);

type Panel = { f: Amplitude; a: number; b: number; omega: number };

/** The integral of e^(−x/4) sin ωx over the panel. */
function dampedSine({ a, b, omega }: Panel): number {
  const beyond = (x: number): number =>
    (exp(-x / 4) * (sin(omega * x) / 4 + omega * cos(omega * x))) / (1 / 16 + omega ** 2);
  return beyond(a) - beyond(b);
}

const halfWidth = ({ a, b }: Panel): number => (b - a) / 2;

export const exercises: Record<string, Exercise> = {
  "14.1": numberExercise({
    given: {},
    answer: () => 12 * Math.ceil(Math.log2(1e6 + 1)),
    relTol: 0,
    slips: [
      { gives: () => 20, say: "That is the number of panels. Each takes 12 evaluations." },
      { gives: () => 19 * 12, say: "Nineteen panels reach only 524,287." },
      { gives: () => 21 * 12, say: "One panel fewer will do: the first j panels reach 2^j − 1." },
      { gives: () => 12 * 12, say: "That is the extra work. Count the first eight panels too." },
    ],
    praise: "Each doubling of the reach costs only one more panel.",
    nudge: "Count the panels first. It is a whole number.",
  }),

  "14.2": numberExercise({
    given: {},
    answer: () => PI ** 2 - 4,
    slips: [
      { gives: (_, right) => -right, say: "That is E(π) − E(0). The lower limit comes first." },
      { gives: () => PI ** 2, say: "The term in p″ is missing. It counts at both ends." },
      { gives: () => PI ** 2 - 2, say: "E(0) is not zero, because p″ is not." },
      { gives: () => PI ** 2 + 4, say: "The term in p″ has a minus sign." },
    ],
    praise: "The series stopped by itself, so the answer is exact.",
  }),

  "14.3": functionExercise<End>({
    cases: [
      { d: [0.5, -0.06, 0.02], x: 4, omega: 1 },
      { d: [0.1, -0.01, 0.002], x: 10, omega: 2 },
      { d: [0.3, 0.02, -0.05, 0.01, 0.004], x: 13.5, omega: 0.5 },
    ],
    answer: (end) => endTerms(end, PI / 2),
    slips: [
      { gives: (end) => endTerms(end, 0), say: "That is still the E for the sine." },
      { gives: (_, right) => -right, say: "The sign is wrong: cos ωx is sin(ωx + π/2), not sin(ωx − π/2)." },
      {
        gives: (end) => endTerms(end, (end.omega * PI) / 2),
        say: "It is right for ω = 1. The π/2 must be added to ωx, not to x.",
      },
      {
        gives: (end) => endTerms({ ...end, d: end.d.slice(0, 3) }, PI / 2),
        say: "Three terms are right. Use the whole list, however long it is.",
      },
    ],
    praise: "With that in place of E, your integrator does cosine integrals.",
  }),

  "14.4": choiceExercise({
    answer: "d",
    replies: {
      a: "Rounding ruins each run in a different way, so the two are far apart. Look at both(f, 0.02).",
      b: "The two polynomials miss the jump in different ways. Look at both(pulse, 10).",
      c: "More samples get nearer to 0, and the value moves. Look at both((x) => 1 / sqrt(x), 10).",
      d: "The two runs agree, and both are wrong. Only a look beyond the cut can tell.",
    },
  }),

  "14.5": functionExercise<Panel>({
    cases: [
      { a: 0, b: 1, omega: 0.02 },
      { a: 3, b: 7, omega: 0.5 },
      { a: 7, b: 15, omega: 0.001 },
    ].map((panel) => ({ f: (x) => exp(-x / 4), ...panel })),
    answer: dampedSine,
    slips: [
      { gives: (panel, right) => right / halfWidth(panel), say: "That is the integral over t. Now use dx = h dt." },
      { gives: (_, right) => 2 * right, say: "That is twice too much. h is half of the panel's width." },
      { gives: (_, right) => right / 2, say: "That is half of it. t runs from −1 to 1, not from 0." },
      {
        gives: ({ a, b }) => 4 * (exp(-a / 4) - exp(-b / 4)),
        say: "That is the integral of f alone. Fit the product of f and the sine.",
      },
    ],
    praise: "That is Fejér's rule. On a short panel, an ordinary rule is all that you need.",
    nudge: "Only the even powers of t add anything. The hint below may help.",
  }),
};
