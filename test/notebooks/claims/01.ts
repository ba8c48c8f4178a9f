import { type Amplitude, integrate, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/01.js";
import { cutsUpTo, near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, abs, exp, sqrt } = Math;

export const claims = ({ exact, f, halfCycle, shareLost, tail, truncated }: Variables): Claim[] => [
  {
    says: "\\sqrt{\\pi/2} = 1.253314137",
    holds: () => [exact, sqrt(PI / 2)].every((x) => near(x, 1.253314137, 5e-10)),
  },
  {
    says: "should match the last total above",
    holds: () =>
      near(
        range(0, 5).reduce((sum, k) => sum + halfCycle(k), 0),
        truncated(6),
        5e-5,
      ),
  },
  {
    says: "twenty half-cycles leave an error of 10%, and forty still leave 7%",
    holds: () => near(tail(20) / exact, 0.1, 0.02) && near(tail(40) / exact, 0.07, 0.02),
  },
  {
    says: "five half-cycles are enough",
    holds: () => range(1, 20).every((N) => shareLost((x) => exp(-x), N) < 1e-6 === N >= 5),
  },
  {
    says: "For $1/x$ it takes about 200,000.",
    holds: () =>
      near(
        shareLost((x) => 1 / x, 2e5),
        1e-6,
        0.02,
      ) && cutsUpTo(2e5).every((N) => shareLost((x) => 1 / x, N) > 1e-6),
  },
  {
    says: "about 200,000,000,000, and each further digit costs a hundred times more",
    holds: () =>
      near(tail(2e11) / exact, 1e-6, 0.02) &&
      near(tail(2e9) / tail(2e11), 10, 0.01) &&
      cutsUpTo(2e11).every((N) => abs(tail(N)) / exact > 1e-6),
  },
  { says: "closes in on **one half**", holds: () => near(tail(1000) / halfCycle(1000), 0.5, 1e-3) },
  {
    says: "close to $20\\%$ divided by $N$. At $N = 20$ it is still 1.01%",
    holds: () =>
      near(
        shareLost((x) => 1 / x, 20),
        0.0101,
        5e-3,
      ) && range(1, 100).every((N) => shareLost((x) => 1 / x, N) < 0.01 === N >= 21),
  },
  { says: "truncation is off by 14%", holds: () => near(tail(10) / exact, 0.14, 0.03) },
  { says: "The error falls to 0.3%", holds: () => near((tail(10) + tail(11)) / 2 / exact, 0.003, 0.15) },
  { says: "The next notebook gets 0.01%", holds: () => near((f(10 * PI) - tail(10)) / exact, 1e-4, 0.1) },
];

const upTo = (g: Amplitude, N: number) => integrate(g, { weight: "sin", to: N * PI }).value;

export const mistakes = ({ halfCycle, truncated }: Variables): Mistake[] => [
  { exercise: "1.1", answer: "c", reply: /near 0/ },
  { exercise: "1.2", answer: 20, reply: /just over 1%/ },
  { exercise: "1.3", answer: upTo, reply: /truncated integral/ },
  { exercise: "1.3", answer: (g, N) => (upTo(g, N - 1) + upTo(g, N)) / 2, reply: /one step early/ },
  { exercise: "1.3", answer: (g, N) => upTo(g, N) + g(N * PI), reply: /N is odd/ },
  { exercise: "1.3", answer: (g) => integrate(g, { weight: "sin" }), reply: /finite ranges/ },
  { exercise: "1.3", answer: (_, N) => truncated(N) + halfCycle(N) / 2, reply: /never calls the g/ },
  { exercise: "1.3", answer: (g, N) => upTo(g, N) + halfCycle(N) / 2, reply: /belong to f/ },
  { exercise: "1.4", answer: 0, reply: /alternated/ },
];

export const edits: Edit<Variables>[] = [
  {
    says: "try 1 / x or exp(-x / 20)",
    from: "1 / sqrt(x);",
    to: ["1 / x;", "exp(-x / 20);"],
    holds: ({ halfCycle, tail }) => near(tail(25) / halfCycle(25), 0.5, 0.1),
  },
  { says: "try 8", from: "r: 4", to: ["r: 8"] },
  { says: "then find the exact one", from: "tryN = TODO", to: ["tryN = 21"] },
];
