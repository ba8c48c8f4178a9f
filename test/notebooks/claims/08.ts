import {
  eulerAverage,
  integrate,
  onePoint,
  range,
  seededRandom,
  sidiW,
  wynnEpsilon,
} from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/08.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, abs, cos, exp, log10, sin, sqrt } = Math;

const ROOT = sqrt(PI / 2);
/** The Abel limit for √x: Γ(3/2) sin(3π/4). */
const ABEL = sqrt(PI / 8);
const CLASSIC = ["Euler", "Wynn", "Sidi", "Ooura–Mori"];

/** A row of one of the notebook's tables, whose entries under the methods' names are numbers. */
const numbers = (row: object) => row as Record<string, number>;

const lastError = (line: number[][]) => line[line.length - 1][1];

/** The race plot's alt text: each classic method ends far below one point. */
const classicsWin = ({ race }: Variables) =>
  CLASSIC.every((name) => lastError(race[name]) < lastError(race["one point"]) / 1000);

export const claims = (variables: Variables): Claim[] => {
  const { f, S, sums, cuts, u, uSlope, times, byHand, race, errors, estimates, noisy, computed, bumpy } = variables;
  const gain = (method: (sums: number[]) => number, N: number) =>
    log10(abs((method(sums(N)) - ROOT) / (method(sums(N + 2)) - ROOT)));
  const wavy = (alpha: number) => numbers(errors("", (x) => cos(alpha * x) / x));
  const sinc = (x: number) => sin(x) / x;
  const withBump = PI / 2 + 3 * sqrt(PI) * exp(-9 / 4) * sin(150);

  return [
    {
      says: "one point needs over two thousand half-cycles to reach ten decimal places",
      holds: () => abs(S(2000) + onePoint(f, 2000) - ROOT) > 1e-10,
    },
    {
      says: "gets there with about 50 values",
      holds: () => times(0.1).length === 51 && abs(byHand(0.1) - ROOT) < 5e-11,
    },
    {
      says: "four decimal places with one point, and eight with averaging",
      holds: () =>
        near(abs(S(16) + onePoint(f, 16) - ROOT), 4e-5, 0.15) && near(abs(variables.list[0] - ROOT), 8e-9, 0.1),
    },
    {
      says: "With three sums, Wynn's algorithm is Aitken's formula",
      holds: () => near(wynnEpsilon(sums(3)), variables.aitken(S(1), S(2), S(3)), 1e-13),
    },
    {
      says: "eleven sums give Sidi at least three more digits than Wynn",
      holds: () => abs(wynnEpsilon(sums(11)) - ROOT) > 1000 * abs(sidiW(sums(11), cuts(11)) - ROOT),
    },
    {
      says: "two more sums give Wynn another digit and a half, about twice what they give Euler",
      holds: () =>
        [3, 5, 7, 9].every((N) => near(gain(wynnEpsilon, N), 1.5, 0.05) && near(gain(eulerAverage, N), 0.8, 0.25)),
    },
    {
      says: "off by about $h^2/12$ times the change in slope across the strip",
      holds: () => near(0.05 * (1 + exp(0.1)) - (exp(0.1) - 1), (0.01 / 12) * (exp(0.1) - 1), 1e-3),
    },
    {
      says: "Twenty-five samples give all the digits that the computer has",
      holds: () =>
        near(
          range(-6, 6, 0.5).reduce((sum, t) => sum + exp(-t * t) / 2, 0),
          sqrt(PI),
          1e-15,
        ),
    },
    {
      says: "$dx = \\frac{\\pi}{h}\\,u'(t)\\,dt$",
      holds: () =>
        near(u(1e-7), u(0), 1e-6) &&
        [-0.5, 0, 0.3, 2].every((t) => near((u(t + 1e-4) - u(t - 1e-4)) / 2e-4, uSlope(t), 1e-6)),
    },
    {
      says: "one point is ahead of Euler, Wynn and Sidi up to about 20 values of $f$",
      holds: () =>
        ["Euler", "Wynn", "Sidi"].every((name) => [0, 1].every((j) => race["one point"][j][1] < race[name][j][1])) &&
        race.Sidi[1][0] < 20 &&
        race.Sidi[2][0] > 20 &&
        race.Sidi[2][1] < race["one point"][2][1],
    },
    {
      says: "twice the work divides its error by about 6",
      holds: () => near(abs(S(30) + onePoint(f, 30) - ROOT) / abs(S(60) + onePoint(f, 60) - ROOT), 6, 0.1),
    },
    {
      says: "twice the work gives them nearly twice as many correct *digits*",
      holds: () => {
        const digits = (name: string, N: number) => -log10(abs(S(1) + variables.methods(f, N, 3 / N)[name]() - ROOT));
        return classicsWin(variables) && CLASSIC.every((name) => near(digits(name, 9) / digits(name, 5), 2, 0.25));
      },
    },
    {
      says: "give each method about 90 values",
      holds: () =>
        [...CLASSIC, "one point"].every((name) => {
          let calls = 0;
          variables.methods((x) => (calls++, 1 / x), 12, 0.1)[name]();
          return near(calls, 90, 0.12);
        }),
    },
    {
      says: "Wynn and Sidi are exact but for round-off",
      holds: () => {
        const row = numbers(estimates("", (x) => exp(-x / 5)));
        return near(row.Wynn, 25 / 26, 1e-12) && near(row.Sidi, 25 / 26, 1e-12);
      },
    },
    { says: "defeats Sidi", holds: () => wavy(0.2).Sidi > 1e-3 && wavy(0.2).Wynn < 1e-6 },
    {
      says: "makes one point worse than none. It defeats Ooura–Mori too",
      holds: () => wavy(1.5)["one point"] > wavy(1.5).truncated && wavy(1.5)["Ooura–Mori"] > 1e-3,
    },
    { says: "Wynn does best", holds: () => CLASSIC.every((name) => wavy(1.5).Wynn <= wavy(1.5)[name]) },
    {
      says: "Each round brings one more derivative",
      holds: () => {
        const [b, omega] = [50, 2];
        const series = (1 / (b * omega) - 2 / (b * omega) ** 3) * cos(omega * b) + sin(omega * b) / (b * omega) ** 2;
        return abs(integrate((x) => 1 / x, { weight: "sin", omega, from: b }).value - series) < 7 / (b * omega) ** 4;
      },
    },
    {
      says: "They do not fail",
      holds: () => CLASSIC.every((name) => numbers(errors("", noisy, f))[name] < 1e-5),
    },
    {
      says: "Wynn is over a thousand times closer than one point. (Sidi lags",
      holds: () => {
        const row = numbers(errors("", computed));
        return row["one point"] > 1000 * row.Wynn && row.Sidi > row["one point"];
      },
    },
    {
      says: "In three rows, the four classic methods agree to at least four digits",
      holds: () =>
        [() => 1, sqrt, bumpy].every((g) =>
          CLASSIC.every((name) => near(numbers(estimates("", g))[name], numbers(estimates("", g)).Wynn, 5e-5)),
        ),
    },
    {
      says: "The methods found this value, the **Abel limit**",
      holds: () =>
        near(numbers(estimates("", sqrt)).Wynn, ABEL, 1e-6) && near(numbers(estimates("", () => 1)).Wynn, 1, 1e-9),
    },
    {
      says: "none of these amplitudes fools it",
      holds: () =>
        [() => 1, sqrt, sinc].every((g) => !integrate(g, { weight: "sin" }).converged) &&
        near(integrate(bumpy, { weight: "sin" }).value, withBump, 1e-9),
    },
    { says: "Euler gets $1.2$ and $1.04$, then $1.12$", holds: () => near(eulerAverage([2, 0.4, 1.68]), 1.12, 1e-12) },
    {
      says: "7 unknowns, which take 7 sums",
      holds: () => {
        const rates = [1 / 50, 1 / 10, 1 / 2];
        const upTo = (N: number) => rates.reduce((sum, a) => sum + (1 - (-exp(-a * PI)) ** N) / (1 + a * a), 0);
        const error = (N: number) => abs(wynnEpsilon(range(1, N).map(upTo)) - upTo(1e4));
        return error(6) > 1e-9 && error(7) < 1e-12;
      },
    },
    { says: "The bump adds about $1.38 \\sin c$", holds: () => near(sqrt(PI) * exp(-1 / 4), 1.38, 1e-3) },
    {
      says: "this too is an *average* of the sums",
      holds: () => sidiW(sums(4), cuts(4)) > S(2) && sidiW(sums(4), cuts(4)) < S(1),
    },
  ];
};

export const mistakes = ({ aitken }: Variables): Mistake[] => [
  { exercise: "8.1", answer: 1.04, reply: /midpoint/ },
  { exercise: "8.1", answer: 1.12, reply: /Euler's average/ },
  { exercise: "8.2", answer: 6, reply: /limit S is an unknown/ },
  {
    exercise: "8.3",
    answer: (d, b, w) => (d[2] - d[0]) * sin(w * b) - d[1] * cos(w * b),
    reply: /another factor 1\/ω/,
  },
  { exercise: "8.4", answer: 20, reply: /found the bump/ },
  { exercise: "8.4", answer: 2000 * PI, reply: /less than 0.1/ },
  { exercise: "8.4", answer: 2e6, reply: /between 10 and a million/ },
  { exercise: "8.5", answer: (_, S2, S3, S4) => aitken(S2, S3, S4), reply: /Aitken/ },
  {
    exercise: "8.5",
    answer: (a, b, c, d) => (a / (b - a) - (2 * b) / (c - b) + c / (d - c)) / (1 / (b - a) - 2 / (c - b) + 1 / (d - c)),
    reply: /straight line in 1\/N/,
  },
];

export const edits: Edit<Variables>[] = [
  {
    says: "later, try 1 / x or exp(-x / 20)",
    from: "=> 1 / sqrt(x)",
    to: ["=> 1 / x", "=> exp(-x / 20)"],
    holds: classicsWin,
  },
  {
    says: "Add a row of your own",
    from: 'errors("1/x", (x) => 1 / x),',
    to: ['errors("1/x", (x) => 1 / x), errors("mine", (x) => 1 / (1 + x * x)),'],
  },
  {
    says: "Add a row of your own",
    from: 'errors("1/x", (x) => 1 / x),',
    to: ['errors("1/x²", (x) => 1 / x ** 2),'],
    fails: /In the row 1\/x²: The integral does not exist/,
  },
  {
    says: "try 1e-3",
    from: "noise = 1e-6",
    to: ["noise = 1e-3"],
    // "It is luck that decides": over many draws of the noise, one point beats each of the others often.
    holds: ({ errors, noise, f }) => {
      const random = seededRandom(2);
      const rows = range(1, 100).map(() => numbers(errors("", (x) => f(x) * (1 + noise * (2 * random() - 1)), f)));
      return CLASSIC.every((name) => near(rows.filter((row) => row["one point"] < row[name]).length, 50, 0.4));
    },
  },
];
