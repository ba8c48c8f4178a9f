import { integrate, logRange, onePoint, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/05.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, abs, exp } = Math;

export const claims = ({ afterTerms, error, point, table1, tail, whole, worth }: Variables): Claim[] => [
  {
    says: "a hundred times too big, and still give you fifty correct digits",
    holds: () => point(10, 4) / tail(10, 4) > 100 && abs(error(10, 4) / whole(10)) < 1e-50,
  },
  {
    says: "the dot is 101 times as high as the curve",
    holds: () =>
      near(point(10, 4) / integrate((x) => exp(-10 * x), { weight: "sin", omega: 1, from: 4 * PI }).value, 101, 1e-8),
  },
  {
    says: "the error is 100 times the tail, and $2.7 \\times 10^{-53}$ of the whole",
    holds: () => near(-error(10, 4) / tail(10, 4), 100, 1e-12) && near(-error(10, 4) / whole(10), 2.66e-53, 2e-3),
  },
  {
    says: "loses 88% of the integral. One value of $f$ brings that below 0.01%",
    holds: () =>
      near(
        integrate((x) => exp(-0.01 * x), { weight: "sin", omega: 1, from: 4 * PI }).value / whole(0.01),
        0.88,
        5e-3,
      ) && abs(error(0.01, 4) / whole(0.01)) < 1e-4,
  },
  {
    says: "does the work of 293 more half-cycles",
    holds: () => Math.round(worth(0.01)) === 293 && near(tail(0.01, 4 + 293), error(0.01, 4), 0.01),
  },
  {
    says: "After $k$ terms the error is $\\alpha^{2k}$ times the tail",
    holds: () => [0.3, 0.7, 1, 1.5].every((a) => range(1, 6).every((k) => near(afterTerms(a)(k), a ** (2 * k), 1e-6))),
  },
  {
    says: "Both of its columns are those of $N = 20$",
    holds: () =>
      table1
        .slice(0, 4)
        .every(([a, e, t]) => near(-error(a, 20), e, 0.03) && near(tail(a, 20), t, a < 0.1 ? 1e-4 : 0.03)),
  },
  {
    says: "The numbers in the text of Example 1 all hold",
    holds: () =>
      tail(0.01, 10) / whole(0.01) > 0.7 &&
      tail(0.01, 4) / whole(0.01) > 0.88 &&
      near(4 + worth(0.01), 300, 0.01) &&
      [4, 10].every(
        (N) => abs(error(0.01, N) / whole(0.01)) < 1e-4 && near(-error(0.01, N) / tail(0.01, N), 1e-4, 1e-9),
      ),
  },
  {
    says: "to get $-0.007187$",
    holds: () =>
      near(integrate((x) => exp(-0.5 * x), { weight: "sin", omega: 1, from: 3 * PI }).value, -0.007187, 1e-4),
  },
  {
    says: "$(3/20)^2 = 0.0225$",
    holds: () =>
      near(
        onePoint((x) => exp(-3 * x), 7, { omega: 20 }) /
          integrate((x) => exp(-3 * x), { weight: "sin", omega: 20, from: (7 * PI) / 20 }).value -
          1,
        0.0225,
        1e-6,
      ),
  },
  {
    says: "= 234.2$, so $N = 235$",
    holds: () =>
      near(2000 / (Math.E * PI), 234.2, 2e-4) &&
      [234, 235].map((N) => logRange(1e-4, 1, 1000).every((a) => abs(error(a, N) / whole(a)) <= 1e-6)).join() ===
        "false,true",
  },
];

export const mistakes = (): Mistake[] => [
  { exercise: "5.1", answer: 0.00719, reply: /sign \(−1\)\^N is missing/ },
  { exercise: "5.1", answer: -exp(-1.5 * PI), reply: /one-point estimate/ },
  { exercise: "5.2", answer: 9, reply: /20 times as fast/ },
  { exercise: "5.2", answer: 2.25, reply: /percentage/ },
  { exercise: "5.3", answer: 234, reply: /a shade too high/ },
  { exercise: "5.3", answer: 100, reply: /top of the hump/ },
  { exercise: "5.4", answer: (value, bend, N) => (-1) ** N * (value - bend), reply: /equation \(7\)/ },
  { exercise: "5.4", answer: (value, bend) => value / (1 + bend / value), reply: /sign \(−1\)\^N is missing/ },
];

export const edits: Edit<Variables>[] = [
  { says: "try 0.001, then 2", from: "alpha = 0.1", to: ["alpha = 0.001", "alpha = 2"] },
  { says: "try 5, or 20", from: "N = 4", to: ["N = 5", "N = 20"] },
];
