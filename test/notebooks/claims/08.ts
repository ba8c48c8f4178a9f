import {
  dissect,
  formula,
  integrate,
  onePoint,
  oouraMori,
  range,
  seededRandom,
  wynnEpsilon,
} from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/08.js";
import { near } from "./near.js";
import type { Claim, Mistake } from "./types.js";

const { PI, abs, cos, exp, max, sin, sqrt } = Math;

export const claims = ({
  S,
  aitken,
  alpha,
  decay,
  f,
  fromPi,
  halfCycle,
  inside,
  limit,
  root,
  scores,
  series,
  sidi,
  sums,
  traps,
}: Variables): Claim[] => [
  {
    says: "one point needs over two thousand half-cycles to reach ten decimal places",
    holds: () => abs(integrate(root, { weight: "sin", from: 2000 * PI }).value - onePoint(root, 2000)) > 1e-10,
  },
  {
    says: "every two more sums give Wynn another digit and a half",
    holds: () =>
      [3, 5, 7, 9].every((N) =>
        near(Math.log10((wynnEpsilon(sums(f, N)) - limit) / (wynnEpsilon(sums(f, N + 2)) - limit)), 1.5, 0.05),
      ),
  },
  {
    says: "Sidi has over three digits more than Wynn",
    holds: () => abs(wynnEpsilon(sums(f, 11)) - limit) > 1000 * abs(sidi(f, 11) - limit),
  },
  {
    says: "Over one smooth half-cycle it gives about twelve digits",
    holds: () =>
      near(
        halfCycle((x: number) => exp(-x), 1),
        -(exp(-PI) + exp(-2 * PI)) / 2,
        1e-11,
      ),
  },
  {
    says: "With $\\beta_0$ alone it is Aitken's formula again",
    holds: () => near(sidi(f, 3), aitken(S(1), S(2), S(3)), 1e-13),
  },
  {
    says: "all three reach ten digits in under 130 evaluations",
    holds: () =>
      (["Wynn", "Sidi", "Ooura–Mori"] as const).every((name) =>
        scores(root, fromPi(root, sqrt(PI / 2)))[name].some(([cost, error]) => cost < 130 && error < 5e-11),
      ),
  },
  {
    says: "For the first few half-cycles, one point is ahead of Wynn and Sidi",
    holds: () =>
      [scores(root, fromPi(root, sqrt(PI / 2)))].every((runs) =>
        [0, 1].every((i) => [runs.Wynn, runs.Sidi].every((other) => runs["one point"][i][1] < other[i][1])),
      ),
  },
  {
    says: "Ooura–Mori needs fewer than 50",
    holds: () =>
      scores(root, fromPi(root, sqrt(PI / 2)))["Ooura–Mori"].some(([cost, error]) => cost < 50 && error < 5e-11),
  },
  {
    says: "It spends about a hundred evaluations however little you ask of it",
    holds: () => scores(root, fromPi(root, sqrt(PI / 2))).integrate.every(([cost]) => cost > 60 && cost < 160),
  },
  {
    says: "Each half-cycle is exactly $-e^{-\\alpha\\pi}$ times the one before",
    holds: () =>
      near(halfCycle(decay, 2) / halfCycle(decay, 1), -exp(-alpha * PI), 1e-12) &&
      [wynnEpsilon(sums(decay, 3)), sidi(decay, 3)].every((value) =>
        near(value, fromPi(decay, 1 / (1 + alpha ** 2)), 1e-12),
      ),
  },
  {
    says: "At $\\alpha = 0.2$, Sidi's method has gone from the front of the field to the back",
    holds: () =>
      !scores(
        (x: number) => cos(0.2 * x) / x,
        fromPi((x: number) => cos(0.2 * x) / x, PI / 2),
      ).Sidi.some(([cost, error]) => cost < 500 && error < 0.0001) &&
      scores(
        (x: number) => cos(0.2 * x) / x,
        fromPi((x: number) => cos(0.2 * x) / x, PI / 2),
      ).Wynn.some(([cost, error]) => cost < 200 && error < 1e-10),
  },
  {
    says: "Ooura–Mori leads at first, slows as $\\alpha$ nears 1, and fails beyond",
    holds: () =>
      scores(
        (x: number) => cos(0.2 * x) / x,
        fromPi((x: number) => cos(0.2 * x) / x, PI / 2),
      )["Ooura–Mori"].some(([cost, error]) => cost < 80 && error < 1e-10) &&
      !scores(
        (x: number) => cos(0.9 * x) / x,
        fromPi((x: number) => cos(0.9 * x) / x, PI / 2),
      )["Ooura–Mori"].some(([cost, error]) => cost < 400 && error < 1e-10) &&
      !scores(
        (x: number) => cos(1.3 * x) / x,
        fromPi((x: number) => cos(1.3 * x) / x, 0),
      )["Ooura–Mori"].some(([cost, error]) => cost < 2000 && error < 0.001),
  },
  {
    says: "Only Wynn and `integrate` survive there",
    holds: () =>
      [
        scores(
          (x: number) => cos(1.3 * x) / x,
          fromPi((x: number) => cos(1.3 * x) / x, 0),
        ),
        scores(
          (x: number) => cos(1.7 * x) / x,
          fromPi((x: number) => cos(1.7 * x) / x, 0),
        ),
      ].every(
        (runs) =>
          Object.entries(runs)
            .filter(([, line]) => line.some(([cost, error]) => cost < 10000 && error < 1e-7))
            .map(([name]) => name)
            .join() === "Wynn,integrate",
      ),
  },
  {
    says: "with noise of $10^{-3}$, one point is down to the noise by $N = 8$",
    holds: () => abs(S(8) + onePoint(f, 8) - limit) < 1e-3 * f(PI),
  },
  {
    says: "`integrate` recognises the noise, stops early and says `converged: false`",
    holds: () =>
      [1e-8, 1e-6, 1e-3].every((noise) => {
        const random = seededRandom(1);
        const result = integrate((x: number) => root(x) * (1 + noise * (2 * random() - 1)), {
          weight: "sin",
          from: PI,
          relTol: 1e-12,
        });
        return !result.converged && result.evaluations < 1000 && /nois/.test(result.reason ?? "");
      }),
  },
  {
    says: "it finds a bump whose width (its standard deviation) is 2% of its distance",
    holds: () =>
      range(10, 250, 7).every((c) => {
        const sd = 0.02 * c;
        const { value } = integrate((x: number) => 1 / x + exp(-(((x - c) / sd) ** 2) / 2), {
          weight: "sin",
          from: PI,
        });
        return (
          abs(value - fromPi((x: number) => 1 / x, PI / 2) - sd * sqrt(2 * PI) * exp(-(sd ** 2) / 2) * sin(c)) < 1e-9
        );
      }),
  },
  {
    says: "it crosses tens of thousands of half-cycles with fewer than 200 samples",
    holds: () =>
      [dissect(f, { weight: "sin", omega: 1000, from: 1 })].every(
        ({ samples, tails }) =>
          samples.length < 200 &&
          (tails[0].cut * 1000) / PI > 2e4 &&
          (tails[0].cut * 1000) / PI < 1e5 &&
          dissect(f, { weight: "sin", omega: 0.01, from: 1 }).samples.length > samples.length &&
          max(...samples) > 1e10,
      ),
  },
  {
    says: "five terms agree with it to ten decimal places",
    holds: () => inside.method === "series" && abs(series(5) - inside.value) < 5e-11,
  },
  {
    says: "the tail is `negligible`",
    holds: () => dissect((x: number) => exp(-x), { weight: "sin", from: 1 }).tails[0].method === "negligible",
  },
  {
    says: 'put `"cos(0.2 x) / x"` for $f$',
    holds: () => dissect(formula("cos(0.2 x) / x"), { weight: "sin", from: 1 }).tails[0].method === "fade",
  },
  {
    says: "In three of the rows, three unrelated methods agree to six digits",
    holds: () =>
      [0, 1, 3]
        .map((row) => formula(traps[row]))
        .every((trap) =>
          [sidi(trap, 20), oouraMori(trap, 0.2, { from: PI }).value].every((value) =>
            near(value, wynnEpsilon(sums(trap, 20)), 5e-7),
          ),
        ),
  },
  {
    says: "This is what the extra evaluations of `integrate` are for",
    holds: () =>
      traps
        .map((text) => integrate(formula(text), { weight: "sin", from: PI }))
        .every(({ value, converged }, row) =>
          row < 3
            ? !converged
            : converged &&
              near(value, fromPi((x: number) => 1 / x, PI / 2) + 3 * sqrt(PI) * exp(-9 / 4) * sin(150), 1e-9),
        ),
  },
  {
    says: "It looks closely out to about $x = 250$",
    holds: () => near(dissect(root, { weight: "sin", from: PI }).tails[0].cut, 250, 0.1),
  },
  {
    says: "7$ unknowns, which take 7 sums",
    holds: () =>
      [formula("exp(-x / 50) + exp(-x / 10) + exp(-x / 2)")].every((g) =>
        [6, 7].every(
          (N) => abs(wynnEpsilon(sums(g, N)) - integrate(g, { weight: "sin", from: PI }).value) < 1e-11 === (N === 7),
        ),
      ),
  },
  { says: "The bump adds about $1.38 \\sin c$", holds: () => near(sqrt(PI) * exp(-1 / 4), 1.38, 1e-3) },
];

export const mistakes = ({ aitken }: Variables): Mistake[] => [
  { exercise: "8.1", answer: 1.04, reply: /midpoint/ },
  { exercise: "8.2", answer: 6, reply: /limit S is an unknown/ },
  {
    exercise: "8.3",
    answer: (d, b, w) => (d[2] - d[0]) * sin(w * b) - d[1] * cos(w * b),
    reply: /another factor 1\/ω/,
  },
  { exercise: "8.4", answer: 20, reply: /found the bump/ },
  { exercise: "8.4", answer: 2000 * PI, reply: /less than 0.1/ },
  { exercise: "8.4", answer: 2e6, reply: /between 10 and a million/ },
  { exercise: "8.5", answer: (S1, S2, S3, S4) => aitken(S2, S3, S4), reply: /Aitken/ },
  {
    exercise: "8.5",
    answer: (a, b, c, d) => (a / (b - a) - (2 * b) / (c - b) + c / (d - c)) / (1 / (b - a) - 2 / (c - b) + 1 / (d - c)),
    reply: /straight line in 1\/N/,
  },
];
