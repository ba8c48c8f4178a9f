import { integrate, onePoint, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/06.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, abs, ceil, log2, round, sqrt } = Math;

/** The powers of N by which the errors fall for x^(−p), without and with one point, measured by doubling N. */
function slopes(p: number) {
  const f = (x: number) => x ** -p;
  const tail = (N: number) => integrate(f, { weight: "sin", from: N * PI }).value;
  const error = (N: number) => tail(N) - onePoint(f, N);
  return [tail, error].map((size) => log2(size(50) / size(100)));
}

export const claims = ({
  cost,
  directError,
  error,
  errorSeries,
  exact,
  f,
  powers,
  table2,
  tail,
  term,
  toMatch,
}: Variables): Claim[] => {
  /** By what factor equation (7) divides the error of one point. */
  const gain = (N: number) => abs(error(N) / (error(N) - term(1, N)));
  return [
    { says: "= \\sqrt{\\frac{\\pi}{2}}", holds: () => near(exact, sqrt(PI / 2), 1e-10) },
    { says: "still more than 4% short", holds: () => near(tail(100) / exact, 0.045, 1e-3) },
    {
      says: "-\\frac{3}{4\\,x^{5/2}} + \\frac{105}{16\\,x^{9/2}}",
      holds: () =>
        near(term(1, 2), -0.75 * (2 * PI) ** -2.5, 1e-12) && near(term(2, 2), (105 / 16) * (2 * PI) ** -4.5, 1e-12),
    },
    {
      says: "At $N = 2$ the terms grow again after the third, and the sums move away from the true error",
      holds: () =>
        [2, 4].every((k) => abs(term(k, 2)) > abs(term(3, 2))) &&
        [1.1e-3, -5.4e-4, 5.1e-4, -7.9e-4, 1.9e-3, -6.3e-3].every((left, i) =>
          near(error(2) - errorSeries(i + 1, 2), left, 0.04),
        ),
    },
    { says: "the first term alone has the error to within 0.3%", holds: () => near(term(1, 20), error(20), 3e-3) },
    { says: "\\approx 173\\,N^5", holds: () => near(toMatch(100) / 100 ** 5, 173, 2e-3) },
    {
      says: "needs $1.7 \\times 10^{12}$ half-cycles. At a million a second, that is nearly three weeks' work",
      holds: () => near(toMatch(100), 1.7e12, 0.02) && round(toMatch(100) / 1e6 / 86400) === 20,
    },
    {
      says: "takes them about 7,700 to match",
      holds: () =>
        near(toMatch(2), 7666, 2e-4) && range(1, 7700).every((M) => abs(tail(M)) > abs(error(2)) === M < toMatch(2)),
    },
    {
      says: "the last two rows, which go on agreeing as the cut moves out",
      holds: () => [7700, 1e6, 1e9].every((N) => near(directError(N), term(1, N), 1e-6)),
    },
    {
      says: "takes the error from 0.5% to below $10^{-11}$",
      holds: () => near(tail(7700) / exact, 0.005, 0.03) && near(-directError(7700) / exact, 6.58e-12, 1e-3),
    },
    {
      says: "the error is $3 \\times 10^{-17}$ of the whole",
      holds: () => abs(directError(1e6) / exact).toPrecision(1) === "3e-17" && exact + directError(1e6) === exact,
    },
    {
      says: "falls as $N^{-p}$, and one point an error that falls as $N^{-(p+2)}$",
      holds: () => powers.every((p) => slopes(p).every((slope, i) => near(slope, p + 2 * i, 1e-3))),
    },
    {
      says: "ten billion times as many half-cycles for each further digit. The one point needs three times as many",
      holds: () => slopes(0.1).every((slope, i) => near(cost(slope), [1e10, 3][i], 0.01)),
    },
    { says: "The measured ratio is $-31.96$", holds: () => near(error(25) / error(100), -31.96, 2e-4) },
    { says: "that gives $N = 72$", holds: () => range(1, 200).every((N) => abs(error(N)) < 1e-6 === N >= 72) },
    {
      says: "= -0.1262$. The true value is $-0.1258$",
      holds: () => near(onePoint(f, 5) / 2, -0.1262, 4e-4) && near(tail(5) / 2, -0.1258, 4e-4),
    },
    {
      says: "the one point is always a little larger in size than the tail",
      holds: () => range(1, 200).every((N) => onePoint(f, N) / tail(N) > 1),
    },
    {
      says: "Both fall as $N^{-9/2}$",
      holds: () => {
        const left = (N: number) => tail(N) - f(N * PI + 3 / (2 * N * PI));
        return near(log2(left(10) / left(20)), 4.5, 0.01);
      },
    },
    {
      says: "every entry agrees but the last: 0.0318 is the value at $200\\pi$",
      holds: () =>
        table2
          .slice(0, 5)
          .every(
            ([N, printedError, printedTail]) =>
              Number((-error(N) / exact).toPrecision(2)) === printedError &&
              Number((tail(N === 100 ? 200 : N) / exact).toFixed(4)) === printedTail,
          ),
    },
    {
      says: "The numbers in the text of Example 2 hold",
      holds: () =>
        near(tail(2) / exact, 0.313, 1e-3) &&
        near(-error(20) / exact, 2e-5, 0.05) &&
        near(-error(100) / exact, 3.42e-7, 1e-3),
    },
    { says: "| $-2.391 \\times 10^{-5}$ |", holds: () => near(errorSeries(3, 20), -2.391e-5, 2e-4) },
    { says: "| 0.51% |", holds: () => near(-error(2) / exact, 0.0051, 0.01) },
    { says: "| 5.7 times |", holds: () => near(gain(2), 5.7, 0.009) },
    { says: "| 453 times |", holds: () => round(gain(20)) === 453 },
    {
      says: "Its $-0.00695$ at $N = 2$ is the sum of three terms, and the true error is $-0.00644$",
      holds: () => near(errorSeries(3, 2), -0.00695, 7e-4) && near(error(2), -0.00644, 7e-4),
    },
  ];
};

const reach = (p: number, tolerance: number) => ((p * (p + 1)) / tolerance) ** (1 / (p + 2));

export const mistakes = (): Mistake[] => [
  { exercise: "6.1", answer: 16, reply: /halves as well/ },
  { exercise: "6.1", answer: 2, reply: /truncation error/ },
  { exercise: "6.1", answer: 1 / 32, reply: /divided by/ },
  { exercise: "6.2", answer: (p, tolerance) => ceil(reach(p, tolerance)), reply: /N counts half-cycles/ },
  { exercise: "6.2", answer: (p, tolerance) => round(reach(p, tolerance) / PI), reply: /round up/ },
  { exercise: "6.3", answer: 0.126, reply: /sign \(−1\)\^N is missing/ },
  { exercise: "6.3", answer: -1 / sqrt(5 * PI), reply: /dx = 2t dt/ },
  { exercise: "6.3", answer: -1 / (2 * sqrt(sqrt(5 * PI))), reply: /cut is at x = 5π/ },
  { exercise: "6.4", answer: (N) => 1.5 / N, reply: /not at N/ },
  { exercise: "6.4", answer: (N) => -1.5 / (N * PI), reply: /bigger still/ },
];

/** Γ(1 − p) cos(πp/2), from mpmath. */
const WHOLE: Record<number, number> = { 1: PI / 2, 0.1: 1.0554721095085662 };

export const edits: Edit<Variables>[] = [
  {
    says: "try 1, then 0.1",
    from: "p = 0.5",
    to: ["p = 1", "p = 0.1"],
    holds: ({ p, exact, f, error, toMatch }) =>
      near(exact, WHOLE[p], 1e-10) && near(f(toMatch(10) * PI), abs(error(10)), 1e-9),
  },
  { says: "try range(1, 30)", from: "cuts = range(4, 100, 2)", to: ["cuts = range(1, 30)"] },
  { says: "try 3, then 20", from: "N = 2", to: ["N = 3", "N = 20"] },
  {
    says: "try 100, then 1000000",
    from: "far = 7700",
    to: ["far = 100", "far = 1000000"],
    holds: ({ far, directError, term }) => near(directError(far), term(1, far), 1e-3),
  },
  { says: "try adding 5 and 0.05", from: "[2, 1, 0.5, 0.1]", to: ["[5, 2, 1, 0.5, 0.1, 0.05]"] },
  { says: "The cell draws your errors", from: "(N: number) => TODO", to: ["(N: number) => 1.5 / (N * PI)"] },
];
