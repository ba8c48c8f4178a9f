import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { type Amplitude, dissect, integrate, onePoint, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/14.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, abs, cos, sin, sqrt } = Math;

const root = (x: number) => 1 / sqrt(x);
const RACE = [3, 10, 100, 1000, 10000];

export const claims = (variables: Variables): Claim[] => {
  const { E, both, derivatives, edge, exact, f, fit, inside, mine, myIntegrate, panel, pulse, valueAt } = variables;
  const library = (g: Amplitude, omega: number) => dissect(g, { weight: "sin", omega });
  const gap = (a: number, b: number, n: number) => abs(valueAt(fit(f, a, b, n), 1) - f(b));
  const errorOf = (value: number, omega: number) => abs(value / exact(omega) - 1);
  /** The reader's integrator misses by more than a thousandth, and the library's gets ten digits. */
  const breaks = (g: Amplitude, omega: number, truth: number) =>
    abs(myIntegrate(g, omega, 12).value / truth - 1) > 1e-3 && near(library(g, omega).result.value, truth, 1e-10);
  const agree = ([first, second]: number[]) => abs(first / second - 1) < 1e-6;
  return [
    {
      says: "Most half-cycles get no sample at all, and yet the answer has ten correct digits",
      holds: () =>
        inside.samples.filter((x) => x > 4 && x < 40).length < (36 * 10) / PI / 2 &&
        near(inside.result.value, exact(10), 1e-10),
    },
    {
      says: "the table shows that it goes on shrinking",
      holds: () => {
        const largest = (n: number) => {
          const c = fit(f, 1, 7, n);
          return Math.max(...range(1, 7, 0.01).map((x) => abs(f(x) - valueAt(c, (x - 4) / 3))));
        };
        return range(3, 12).every((n) => largest(n) < largest(n - 1));
      },
    },
    {
      says: "So, **exactly**",
      holds: () =>
        range(0, 6).every((k) => {
          const c = range(0, k).map((j) => (j === k ? 1 : 0));
          const moment = integrate((x) => ((x - 4) / 3) ** k, { weight: "sin", omega: 2, from: 1, to: 7 });
          return near(panel(c, 1, 7, 2), moment.value, 1e-10);
        }),
    },
    { says: "holds 19 half-cycles when $\\omega = 10$", holds: () => Math.floor((6 * 10) / PI) === 19 },
    {
      says: "The last panel is 128 times as long as the first, and is fitted no worse",
      holds: () => edge(8) - edge(7) === 128 && gap(127, 255, 12) / f(255) < 2 * (gap(0, 1, 12) / f(1)),
    },
    {
      says: "At a zero of the sine, the terms with $\\sin \\omega b$ drop out",
      holds: () => near(E([f(3 * PI), 99], 3 * PI, 1), onePoint(f, 3), 1e-12),
    },
    {
      says: "the panels alone are off by $2 \\times 10^{-4}$. With the tail, the error is below $10^{-9}$, from 96 values",
      holds: () => {
        let calls = 0;
        const { value, tail } = myIntegrate((x) => (calls++, f(x)), 10, 12);
        const errors = near(exact(10) - (value - tail), 2e-4, 0.15) && abs(value - exact(10)) < 1e-9;
        return errors && calls === 96 && mine.evaluations === calls;
      },
    },
    {
      says: "Your integrator is not far behind, and is cheaper when a few digits will do",
      holds: () =>
        RACE.every((omega) => {
          const rough = myIntegrate(f, omega, 8);
          const loosest = integrate(f, { weight: "sin", omega, relTol: 1e-2 });
          const cheap = errorOf(rough.value, omega) < 1e-5 && rough.evaluations < loosest.evaluations;
          return cheap && errorOf(myIntegrate(f, omega, 16).value, omega) < 1e-10;
        }),
    },
    {
      says: "A faster sine makes little or no extra work",
      holds: () => RACE.every((omega) => library(f, omega).samples.length < 1.3 * library(f, 3).samples.length),
    },
    { says: "cross 800,000 half-cycles", holds: () => near((edge(8) * 10000) / PI, 800000, 0.02) },
    {
      says: "Its panels grow fourfold",
      holds: () =>
        inside.tails[0].method === "series" && inside.panels.slice(1).every(({ from, to }) => to === 4 * from),
    },
    {
      says: "$E(a)$ and $E(b)$ are huge, and nearly equal",
      holds: () => {
        const c = fit(f, 0, 1, 12);
        const [left, right] = [0, 1].map((x) => E(derivatives(c, 2 * x - 1, 0.5), x, 0.02));
        return abs(left) > 1e20 && near(left, right, 1e-14) && breaks(f, 0.02, exact(0.02));
      },
    },
    {
      says: "finds the jump and puts an edge there",
      holds: () =>
        breaks(pulse, 10, (1 - cos(50)) / 10) && library(pulse, 10).panels.some(({ to }) => abs(to - 5) < 1e-12),
    },
    {
      says: "the first two digits are right",
      holds: () => myIntegrate(root, 10, 12).value.toPrecision(2) === sqrt(PI / 20).toPrecision(2),
    },
    {
      says: "with panels that shrink towards 0",
      holds: () => breaks(root, 10, sqrt(PI / 20)) && library(root, 10).panels[0].to < 1e-3,
    },
    {
      says: "by multiplying it with a *window*",
      holds: () => {
        const wavy = (x: number) => f(x) * cos(3 * x);
        return breaks(wavy, 4, (exact(7) + exact(1)) / 2) && library(wavy, 4).tails[0].method === "fade";
      },
    },
    {
      says: "Your $1/\\omega$ is the middle of the swing",
      holds: () =>
        near(myIntegrate(() => 1, 10, 12).value, 0.1, 1e-9) && library(() => 1, 10).result.cause === "diverges",
    },
    {
      says: "start at `src/quadrature/loop.ts`. Beside it is a folder for each break",
      holds: () => {
        const names = readdirSync(new URL("../../../src/quadrature", import.meta.url));
        const folders = names.filter((name) => !name.includes(".")).sort();
        assert.deepEqual(folders, ["base", "ends", "mesh", "panels", "tails"]);
        return names.includes("loop.ts");
      },
    },
    {
      says: "a narrow peak between them can be missed, with no warning",
      holds: () => {
        const { result } = library((x) => f(x) + Math.exp(-((x - 5000) ** 2)), 1);
        return result.converged && near(result.value, exact(1), 1e-10);
      },
    },
    {
      says: "Which of these breaks slips through?",
      holds: () => agree(both(() => 1, 10)) && ![both(f, 0.02), both(pulse, 10), both(root, 10)].some(agree),
    },
    {
      says: "call this in place of `panel` whenever $\\omega(b - a) \\le \\pi$. A slow sine also needs more panels",
      holds: () => {
        const mended = (count: number, omega: number) =>
          range(0, count - 1).reduce((sum, j) => {
            const [a, b] = [edge(j), edge(j + 1)];
            const c = fit(f, a, b, 12);
            const tail = j === count - 1 ? E(derivatives(c, 1, (b - a) / 2), b, omega) : 0;
            return (
              sum + tail + (omega * (b - a) <= PI ? slowPanel(fit, (b - a) / 2)(f, a, b, omega) : panel(c, a, b, omega))
            );
          }, 0);
        return errorOf(mended(14, 0.02), 0.02) < 1e-8 && errorOf(mended(8, 0.02), 0.02) > 1e-5;
      },
    },
  ];
};

/** An answer to exercise 14.5, which takes dx to be `scale` times dt. */
const slowPanel = (fit: Variables["fit"], scale: number) => (f: Amplitude, a: number, b: number, omega: number) =>
  scale * fit((x) => f(x) * sin(omega * x), a, b, 12).reduce((sum, c, k) => sum + (k % 2 ? 0 : (2 * c) / (k + 1)), 0);

export const mistakes = ({ E, fit }: Variables): Mistake[] => [
  { exercise: "14.1", answer: 20, reply: /number of panels/ },
  { exercise: "14.1", answer: 228, reply: /524,287/ },
  { exercise: "14.2", answer: 4 - PI ** 2, reply: /lower limit comes first/ },
  { exercise: "14.2", answer: PI ** 2, reply: /p″ is missing/ },
  { exercise: "14.2", answer: PI ** 2 - 2, reply: /E\(0\) is not zero/ },
  { exercise: "14.3", answer: E, reply: /for the sine/ },
  { exercise: "14.3", answer: (d, x, omega) => E(d, x + PI / 2, omega), reply: /added to ωx/ },
  { exercise: "14.3", answer: (d, x, omega) => E(d, x - PI / (2 * omega), omega), reply: /sign is wrong/ },
  { exercise: "14.3", answer: (d, x, omega) => E(d.slice(0, 3), x + PI / (2 * omega), omega), reply: /whole list/ },
  { exercise: "14.4", answer: "a", reply: /Rounding/ },
  { exercise: "14.4", answer: "b", reply: /miss the jump/ },
  { exercise: "14.4", answer: "c", reply: /nearer to 0/ },
  { exercise: "14.5", answer: slowPanel(fit, 1), reply: /dx = h dt/ },
  { exercise: "14.5", answer: (f, a, b, omega) => slowPanel(fit, b - a)(f, a, b, omega), reply: /twice too much/ },
];

export const edits: Edit<Variables>[] = [
  {
    says: "try 3, then 1000",
    from: "omega = 10;",
    to: ["omega = 3;", "omega = 1000;"],
    holds: ({ exact, mine, omega }) => near(mine.value, exact(omega), 1e-8),
  },
  { says: "try 0.2, then 1", from: "slow = 0.02", to: ["slow = 0.2", "slow = 1"] },
];
