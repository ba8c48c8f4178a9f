import {
  characteristicFunction,
  compoundPoisson,
  distribution,
  integrate,
  range,
} from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/09.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { E, PI, abs, exp, log, max, sqrt } = Math;

const GOALS = [0.1, 0.01, 0.001, 0.0001];

/**
 * Whether F, cut at Nπ, crosses p within a share `goal` of the reserve. It uses the notebook's open cells, and not the
 * grid from which its figure and table are made.
 */
function meets({ truncated, corrected, reserve, p }: Variables, goal: number, N: number, withPoint: boolean) {
  const isAbove = (share: number) => (withPoint ? corrected : truncated)(reserve.value * (1 + share * goal), N) > p;
  const first = isAbove(-1);
  return [1, 0, -0.5, 0.5].some((share) => isAbove(share) !== first);
}

/** Whether `from` is the N from which on, at every N as far as 128, the goal is met. */
const needs = (variables: Variables, goal: number, from: number, withPoint: boolean) =>
  variables.needed(goal, withPoint) === from &&
  range(from - 1, 128).every((N) => meets(variables, goal, N, withPoint) === N >= from);

const paretoReserve = (a: number) =>
  distribution(
    compoundPoisson(
      100,
      characteristicFunction((x) => a / (1 + x) ** (a + 1)),
    ),
  ).quantile(0.999).value;
const oneBigLoss = (a: number) => 1e5 ** (1 / a) - 1;

export const claims = (variables: Variables): Claim[] => {
  const { median, losses, years, simulated, rate, p, phi, chi, reserve, truncated, corrected, needed } = variables;
  return [
    {
      says: "Half of the losses are below 1, yet the largest of these 200 is above 100",
      holds: () => near(median, 1, 0.01) && max(...losses) > 100,
    },
    {
      says: "That took ten million losses, yet only 100 years lie beyond the red line",
      holds: () => rate * years.length === 1e7 && years.filter((Z) => Z > simulated).length === 100,
    },
    {
      says: "is typically 4% off",
      // One standard deviation of a sample quantile.
      holds: () => {
        const density = distribution(chi, { relTol: 1e-3 }).pdf(reserve.value).value;
        return near(sqrt((p * (1 - p)) / years.length) / reserve.value / density, 0.04, 0.12);
      },
    },
    {
      says: "Truncation gives some chances above 1. One point does much better",
      holds: () =>
        truncated(simulated, 8) > 1 &&
        [8, 9, 16, 17].every((N) => {
          const whole = distribution(chi).cdf(simulated).value;
          return abs(corrected(simulated, N) - whole) < abs(truncated(simulated, N) - whole) / 10;
        }),
    },
    {
      says: "One point multiplies the ripple by about $\\alpha^2$",
      holds: () =>
        [0.2, 0.5, 1.5].every((alpha) => {
          const wave = (x: number) => Math.cos(alpha * x) / x;
          const cut = 20 * PI;
          const ripple = (alpha < 1 ? PI / 2 : 0) - integrate(wave, { weight: "sin", to: cut }).value;
          return near((ripple - wave(cut)) / ripple, alpha ** 2, 0.05);
        }),
    },
    {
      says: "nearly all lie far below the reserve",
      holds: () => years.filter((Z) => Z < reserve.value / 4).length > 0.95 * years.length,
    },
    {
      says: "**The bank must hold 5853**, about eight times what it loses in an average year",
      holds: () => near(reserve.value, 5853.06, 1e-6) && near(reserve.value / (rate * exp(2)), 8, 0.02),
    },
    {
      says: "A few hundred values of $\\chi$ gave six digits, where ten million random losses gave one",
      holds: () => reserve.evaluations < 1000 && reserve.error < 0.006 && near(simulated, reserve.value, 0.1),
    },
    { says: "That is 740", holds: () => near(rate * exp(2), 740, 0.002) },
    { says: "At $N = 32$ part of it even *falls*", holds: () => truncated(7500, 32) < truncated(6600, 32) },
    {
      says: "To stay within 1%, truncation needs 48 half-cycles and one point needs 16",
      holds: () => needs(variables, 0.01, 48, false) && needs(variables, 0.01, 16, true),
    },
    {
      says: "For every goal in the table, one point saves at least half of the half-cycles",
      holds: () =>
        GOALS.every((goal) => {
          const [without, withPoint] = [Number(needed(goal, false)), Number(needed(goal, true))];
          return (
            without >= 2 * withPoint &&
            needs(variables, goal, without, false) &&
            needs(variables, goal, withPoint, true)
          );
        }),
    },
    { says: "e^{-2} \\approx 0.135$", holds: () => near(exp(-2), 0.135, 5e-3) },
    { says: "a rate of about $0.001$ or less", holds: () => near(-log(0.999), 0.001, 1e-3) },
    {
      says: "about 74,500. With one point, 64 half-cycles do better",
      holds: () => {
        const rare = compoundPoisson(1, phi);
        const z = distribution(rare).quantile(p).value;
        const f = (x: number) => ((2 / PI) * rare(x / z).re) / x;
        const F = integrate(f, { weight: "sin", to: 64 * PI }).value + f(64 * PI);
        return near(2e6 / (E * PI ** 2), 74500, 1e-3) && abs(F - p) < 1e-6;
      },
    },
    { says: "This is within 1% for $a = 0.8$", holds: () => near(oneBigLoss(0.8), paretoReserve(0.8), 0.01) },
    {
      says: "$a = 1.5$ gives 2353.4 against the true 2352.9",
      holds: () => near(oneBigLoss(1.5) + 200, 2353.4, 2e-5) && near(paretoReserve(1.5), 2352.9, 2e-5),
    },
    {
      says: "For $a = 3$ it is still 5% short",
      holds: () => near(1 - (oneBigLoss(3) + 50) / paretoReserve(3), 0.05, 0.05),
    },
    {
      says: "e^{-x} e^{itx}\\,dx = 1/(1 - it)$",
      holds: () => {
        const { re, im } = characteristicFunction(variables.exponential)(2);
        return near(re, 1 / 5, 1e-9) && near(im, 2 / 5, 1e-9);
      },
    },
    {
      says: "Does it really jump like that?",
      holds: () =>
        [0.2, 0.9, 1.1, 3].every(
          (alpha) =>
            abs(
              integrate((x) => Math.cos(alpha * x) / x, { weight: "sin", absTol: 1e-9 }).value -
                (alpha < 1 ? PI / 2 : 0),
            ) < 1e-8,
        ),
    },
  ];
};

/** An answer to exercise 9.3, with this in place of the one point. */
const inversion =
  (tail: (value: number, z: number, N: number) => number) => (re: (t: number) => number, z: number, N: number) => {
    const [g, b] = [(t: number) => ((2 / PI) * re(t)) / t, (N * PI) / z];
    return integrate(g, { weight: "sin", omega: z, to: b }).value + tail(g(b), z, N);
  };

export const mistakes = (): Mistake[] => [
  { exercise: "9.1", answer: 1 - exp(-2), reply: /at least one loss/ },
  { exercise: "9.1", answer: 0.001, reply: /last question/ },
  { exercise: "9.2", answer: 234000, reply: /That is the cut/ },
  { exercise: "9.2", answer: 1e6 / PI, reply: /two more factors/ },
  { exercise: "9.3", answer: inversion(() => 0), reply: /truncated integral/ },
  { exercise: "9.3", answer: inversion((value, z) => value / z), reply: /sign \(−1\)\^N is missing/ },
  { exercise: "9.3", answer: inversion((value, _, N) => (-1) ** N * value), reply: /1\/ω is missing/ },
  { exercise: "9.4", answer: (_, a, p) => (1 - p) ** (-1 / a) - 1, reply: /single loss/ },
];

export const edits: Edit<Variables>[] = [
  {
    says: "try exponential",
    from: "density = lognormal",
    to: ["density = exponential"],
    // "One point saves almost nothing."
    holds: ({ needed }) => GOALS.every((goal) => Number(needed(goal, true)) > 0.8 * Number(needed(goal, false))),
  },
  { says: "or pareto", from: "density = lognormal", to: ["density = pareto"] },
  {
    says: "try 1",
    from: "rate = 100",
    to: ["rate = 1"],
    // What the prose says under "Set the rate to 1".
    holds: (variables) =>
      range(4, 128).every((N) => !meets(variables, 0.1, N, false)) && needs(variables, 0.01, 14, true),
  },
  { says: "try 0.99", from: "p = 0.999", to: ["p = 0.99"] },
  { says: "try 0.01, then 100", from: "const t = 1;", to: ["const t = 0.01;", "const t = 100;"] },
];
