import {
  characteristicFunction,
  compoundPoisson,
  distribution,
  integrate,
  range,
} from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/09.js";
import { near } from "./near.js";
import type { Claim, Mistake } from "./types.js";

const { PI, abs, exp, log, max, sqrt } = Math;

export const claims = ({
  amplitude,
  best,
  call,
  corrected,
  density,
  exponential,
  guess,
  losses,
  median,
  options,
  p,
  phi,
  price,
  rate,
  solve,
  trial,
  truncated,
  years,
}: Variables): Claim[] => [
  {
    says: "Half of the losses are below 1, yet the largest of these 200 is above 100",
    holds: () => near(median, 1, 0.01) && max(...losses) > 100,
  },
  {
    says: "Even in 100,000 years, which took ten million losses, only 100 lie beyond the quantile",
    holds: () => years.length === 1e5 && rate * years.length === 1e7 && years.filter((Z) => Z > guess).length === 100,
  },
  {
    says: "typically puts the answer off by 4%",
    holds: () =>
      near(
        sqrt((p * (1 - p)) / years.length) /
          best.value /
          distribution(compoundPoisson(rate, phi), { from: 0, relTol: 1e-3 }).pdf(best.value).value,
        0.04,
        0.12,
      ) && near(guess, best.value, 0.08),
  },
  {
    says: "the two curves differ by less than 0.001",
    holds: () => range(0.75, 1.5, 0.03).every((share) => abs(amplitude(share * guess)(32 * PI)) < 0.001),
  },
  {
    says: "just reaches the level near 6,500, and then *falls*, which no true $F$ can do. It crosses for good only near 8,800",
    holds: () =>
      [6450, 6550, 8000, 8750, 8850].map((z) => truncated(z, 32) > p).join() === "false,true,false,false,true",
  },
  {
    says: "the library's whole quantile about as cheap as one of our values of $F$",
    holds: () => best.evaluations < trial(corrected, 48).cost,
  },
  {
    says: "**The bank must hold 5853.06**, about eight times what it loses in an average year",
    holds: () => near(best.value, 5853.06, 1e-6) && near(best.value / (rate * exp(2)), 8, 0.02),
  },
  {
    says: "With 32 half-cycles, truncation asks for half as much again, or 11% too much if you take its first touch. Either is worse than the simulation. One more value of $f$ brings the error under 0.1%",
    holds: () =>
      near(
        solve((z) => truncated(z, 32), guess),
        1.5 * 5853.06,
        0.02,
      ) &&
      truncated(1.105 * 5853.06, 32) < p &&
      truncated(1.115 * 5853.06, 32) > p &&
      near(guess, 5853.06, 0.1) &&
      near(
        solve((z) => corrected(z, 32), guess),
        5853.06,
        1e-3,
      ),
  },
  {
    says: "one point needs at most half as many half-cycles for each of these goals",
    holds: () =>
      [0.1, 0.01, 0.001, 0.0001].every((goal) => {
        const [cut, mended] = (["cut", "mended"] as const).map((method) =>
          Number(/\d+/.exec(price(method, goal))?.[0]),
        );
        return cut >= 2 * mended;
      }),
  },
  {
    says: "truncation is still wrong by more than 10% at $N = 128$, while one point is within 0.1% by $N = 32$",
    holds: () =>
      (() => {
        const chi = compoundPoisson(1, characteristicFunction(density));
        const q = distribution(chi, { from: 0 }).quantile(p).value;
        const F = (z: number, N: number, corrected: boolean) => {
          const f = (x: number) => ((2 / PI) * chi(x / z).re) / x;
          return integrate(f, { weight: "sin", to: N * PI }).value + (corrected ? (-1) ** N * f(N * PI) : 0);
        };
        const error = (N: number, corrected: boolean) => abs(solve((z) => F(z, N, corrected), q) / q - 1);
        return !(error(128, false) <= 0.1) && error(32, true) < 1e-3;
      })(),
  },
  {
    says: "$\\alpha$ is near 1, and one point gains little",
    holds: () =>
      (() => {
        const chi = compoundPoisson(100, characteristicFunction(exponential));
        const q = distribution(chi, { from: 0 }).quantile(p).value;
        const F = (z: number, N: number, corrected: boolean) => {
          const f = (x: number) => ((2 / PI) * chi(x / z).re) / x;
          return integrate(f, { weight: "sin", to: N * PI }).value + (corrected ? (-1) ** N * f(N * PI) : 0);
        };
        const error = (N: number, corrected: boolean) => abs(solve((z) => F(z, N, corrected), q) / q - 1);
        return 100 / q > 0.6 && [8, 12].every((N) => error(N, true) > error(N, false) / 5);
      })(),
  },
  {
    says: "give prices of 1.17751562 and 0.0495211472",
    holds: () =>
      options
        .map(call)
        .every(
          ({ price, converged }, i) => converged && near(price, [1.1775156238361373, 0.04952114720879765][i], 1e-9),
        ),
  },
  { says: "e^{-2} \\approx 0.135$", holds: () => near(exp(-2), 0.135, 5e-3) },
  { says: "a rate of about $0.001$ or less", holds: () => near(-log(0.999), 0.001, 1e-3) },
  {
    says: "about 74,500. With one point, 64 half-cycles do better",
    holds: () =>
      near(2e6 / (Math.E * PI ** 2), 74500, 1e-3) &&
      (() => {
        const chi = compoundPoisson(1, characteristicFunction(density));
        const q = distribution(chi, { from: 0 }).quantile(p).value;
        const F = (z: number, N: number, corrected: boolean) => {
          const f = (x: number) => ((2 / PI) * chi(x / z).re) / x;
          return integrate(f, { weight: "sin", to: N * PI }).value + (corrected ? (-1) ** N * f(N * PI) : 0);
        };
        return abs(F(q, 64, true) - p) < 1e-6;
      })(),
  },
  {
    says: "this is within 1% for $a = 0.8$",
    holds: () =>
      near(
        (1e5 ** (1 / 0.8) - 1) /
          distribution(
            compoundPoisson(
              100,
              characteristicFunction((x) => 0.8 / (1 + x) ** (0.8 + 1)),
            ),
            { from: 0, relTol: 1e-4 },
          ).quantile(p).value,
        1,
        0.01,
      ),
  },
  {
    says: "For $a = 3$ it gives less than half of the true quantile",
    holds: () =>
      (1e5 ** (1 / 3) - 1) /
        distribution(
          compoundPoisson(
            100,
            characteristicFunction((x) => 3 / (1 + x) ** (3 + 1)),
          ),
          { from: 0, relTol: 1e-4 },
        ).quantile(p).value <
      0.5,
  },
];

export const mistakes = (): Mistake[] => [
  { exercise: "9.1", answer: 1 - exp(-2), reply: /at least one loss/ },
  { exercise: "9.1", answer: 0.001, reply: /last question/ },
  { exercise: "9.2", answer: 234000, reply: /That is the cut/ },
  {
    exercise: "9.3",
    answer: (re, z, N) => {
      const [f, b] = [(t: number) => ((2 / PI) * re(t)) / t, (N * PI) / z];
      return integrate(f, { weight: "sin", omega: z, to: b }).value + 0;
    },
    reply: /truncated integral/,
  },
  {
    exercise: "9.3",
    answer: (re, z, N) => {
      const [f, b] = [(t: number) => ((2 / PI) * re(t)) / t, (N * PI) / z];
      return integrate(f, { weight: "sin", omega: z, to: b }).value + f(b) / z;
    },
    reply: /sign \(−1\)\^N is missing/,
  },
  {
    exercise: "9.3",
    answer: (re, z, N) => {
      const [f, b] = [(t: number) => ((2 / PI) * re(t)) / t, (N * PI) / z];
      return integrate(f, { weight: "sin", omega: z, to: b }).value + (-1) ** N * f(b);
    },
    reply: /1\/ω is missing/,
  },
  { exercise: "9.4", answer: (rate, a, p) => (1 - p) ** (-1 / a) - 1, reply: /single loss/ },
];
