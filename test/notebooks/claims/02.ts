import { formula, integrate, onePoint, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/02.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, abs, cos, sin } = Math;

export const claims = ({ bend, f, tail }: Variables): Claim[] => [
  { says: "divides it by $2^{5/2} \\approx 5.7$", holds: () => near(bend(4 * PI) / bend(8 * PI), 5.7, 0.01) },
  {
    says: "takes less than a third off the tail, but divides the error by more than 5",
    holds: () => tail(8) / tail(4) > 2 / 3 && (tail(4) - f(4 * PI)) / (tail(8) - f(8 * PI)) > 5,
  },
  {
    says: "the error is at most all the bending beyond the cut",
    holds: () =>
      ["1 / sqrt(x)", "exp(-x / 20)", "exp(-(x - 14)^2)"].every((text) => {
        const g = formula(text);
        const bending = range(2 * PI, 30, 0.05).reduce((sum, x) => sum + 0.05 * abs(g.derivatives(x, 2)[2]), 0);
        return abs(integrate(g, { weight: "sin", from: 2 * PI }).value - onePoint(g, 2)) < bending;
      }),
  },
  {
    says: "about the size of $f''$ at the cut",
    holds: () => range(2, 16).every((N) => near(abs(tail(N) - onePoint(f, N)), bend(N * PI), 0.16)),
  },
  { says: "they differ by less than 2%", holds: () => abs(f(2 * PI) / tail(2) - 1) < 0.02 },
  { says: "$-1/(3\\pi) \\approx -0.1061$", holds: () => near(-1 / (3 * PI), -0.1061, 5e-4) },
  {
    says: "The true value is $-0.1040$",
    holds: () => near(integrate((x) => 1 / x, { weight: "sin", from: 3 * PI }).value, -0.104, 5e-4),
  },
  {
    says: "$-\\sin(30)/30 \\approx 0.033$",
    holds: () =>
      [
        -sin(30) / 30,
        integrate((x) => 1 - x / 30, { weight: "sin", from: 2 * PI, to: 30 }).value - (1 - PI / 15),
      ].every((error) => near(error, 0.033, 0.01)),
  },
  {
    says: "about $1.38 \\sin c$",
    holds: () =>
      [12, 14, 17].every((c) =>
        near(integrate((x) => Math.exp(-((x - c) ** 2)), { weight: "sin", from: 2 * PI }).value, 1.38 * sin(c), 1e-3),
      ),
  },
];

export const mistakes = (): Mistake[] => [
  { exercise: "2.1", answer: 0.106, reply: /sign \(−1\)\^N is missing/ },
  { exercise: "2.1", answer: -1 / 3, reply: /cut is at x = Nπ/ },
  { exercise: "2.2", answer: "d", reply: /multiple of π/ },
  { exercise: "2.3", answer: (f, N, w) => ((-1) ** N * f((N * PI) / w)) / w, reply: /cut at Nπ/ },
  { exercise: "2.3", answer: (f, N, w) => (-1) ** N * f(((N - 0.5) * PI) / w), reply: /1\/ω is missing/ },
  { exercise: "2.3", answer: (f, N, w) => f(((N - 0.5) * PI) / w) / w, reply: /sign \(−1\)\^N is missing/ },
  { exercise: "2.4", answer: 4 * PI, reply: /more than 1 in size/ },
  { exercise: "2.5", answer: (value, slope, b) => value * cos(b), reply: /first term/ },
  { exercise: "2.1", answer: integrate((x) => 1 / x, { weight: "sin", from: 3 * PI }), reply: /true tail/ },
];

const onePointIsClose = ({ N, f, tail }: Variables) => near(onePoint(f, N), tail(N), 0.05);
const bothSidesAreClose = ({ g, left, omega, right, weight }: Variables) =>
  (weight === "sin" || weight === "cos") &&
  near(onePoint(g, 5, { weight, omega }), integrate(g, { weight, omega, from: right }).value, 0.02) &&
  near(
    onePoint(g, 5, { weight, omega, side: "left" }),
    integrate(g, { weight, omega, from: -Infinity, to: left }).value,
    0.02,
  );

export const edits: Edit<Variables>[] = [
  {
    says: 'try "1 / x" or "exp(-x / 20)"',
    from: '"1 / sqrt(x)"',
    to: ['"1 / x"', '"exp(-x / 20)"'],
    holds: onePointIsClose,
  },
  { says: "try 3, then 20", from: "N = 2;", to: ["N = 3;", "N = 20;"], holds: onePointIsClose },
  { says: 'try "cos"', from: 'weight = "sin"', to: ['weight = "cos"'], holds: bothSidesAreClose },
  { says: "try -2, then 0.1", from: "omega = 2", to: ["omega = -2", "omega = 0.1"], holds: bothSidesAreClose },
  { says: "Predict first, then run", from: "c = TODO", to: ["c = 4.5 * PI"] },
];
