import { cutPoint, formula, integrate, onePoint, range, tailTerms } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/07.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, abs, cos, max, sin } = Math;

const wave = (alpha: number) => formula("cos(alpha * x) / x", { alpha });
const upTo = (f: (x: number) => number, to: number, omega = 1) =>
  integrate(f, { weight: "sin", omega, to, absTol: 1e-11 }).value;
const Si = (z: number) => upTo((t) => 1 / t, z);

export const claims = ({
  amplitude,
  chirpShare,
  error,
  exactFor,
  gPoint,
  gTail,
  pointFor,
  table3,
  tail,
  tailFor,
  whole,
}: Variables): Claim[] => {
  const errorFor = (alpha: number, N: number) => tailFor(alpha, N) - pointFor(alpha, N);
  const relative = (x: number) => abs(x) / (PI / 2);
  /** By what factor each term of (8) divides the error, at α = 0.2. */
  function gains(N: number, count: number) {
    let left = tailFor(0.2, N);
    const errors = [left, ...tailTerms(wave(0.2), N, count).map((term) => (left -= term))];
    return errors.slice(1).map((after, k) => abs(errors[k] / after));
  }
  return [
    { says: "The whole integral is then $\\pi/2$", holds: () => whole.converged && near(whole.value, PI / 2, 1e-10) },
    {
      says: "misses 4% of the tail, however far out you cut",
      holds: () => [100, 1000, 5000].every((N) => near(error(N) / tail(N), 0.04, 2e-3)),
    },
    {
      says: "f'' = -\\frac{\\alpha^2 \\cos \\alpha x}{x} + \\frac{2\\alpha \\sin \\alpha x}{x^2} + \\frac{2 \\cos \\alpha x}{x^3}",
      holds: () => {
        const [a, x] = [0.3, 2];
        const [, slope, bend] = wave(a).derivatives(x, 2);
        const [c, s] = [cos(a * x), sin(a * x)];
        return (
          near(slope, (-a * s) / x - c / x ** 2, 1e-12) &&
          near(bend, (-a * a * c) / x + (2 * a * s) / x ** 2 + (2 * c) / x ** 3, 1e-12)
        );
      },
    },
    { says: "Check that they add up to the tail that we had", holds: () => near(tailFor(0.2, 20), tail(20), 1e-8) },
    {
      says: "make the tail five times the one point",
      holds: () => near(tailFor(0.9, 20) / pointFor(0.9, 20), 5, 0.02),
    },
    {
      says: "| $\\alpha < 1$ | $\\pi/4$ | $\\pi/4$ | $\\pi/2$ | | $\\alpha = 1$ | $\\pi/4$ | $0$ | $\\pi/4$ | | $\\alpha > 1$ | $\\pi/4$ | $-\\pi/4$ | $0$ |",
      holds: () =>
        [0, 0.2, 0.95, 1, 1.05, 2].every((alpha) => abs(upTo(wave(alpha), 1000 * PI) - exactFor(alpha)) < 0.004),
    },
    {
      says: "the largest still overshoots by about 9% of the jump",
      holds: () =>
        [10, 20, 60, 1000].every((N) =>
          near(max(...range(0.5, 1.5, 0.05).map((beats) => -tailFor(1 - beats / N, N))) / (PI / 2), 0.09, 0.07),
        ),
    },
    {
      says: "It needs the beat to have gone through several half-cycles before the cut",
      holds: () =>
        [0.5, 0.7, 1.3, 0.99, 1.01].every(
          (alpha) =>
            abs(tailFor(alpha, 20) - pointFor(alpha, 20) / (1 - alpha ** 2)) < 0.002 === abs(1 - alpha) * 20 > 5,
        ),
    },
    {
      says: "which is far less than the biggest ripples",
      holds: () => [10, 20, 60].every((N) => abs(tailFor(1 - 1 / N, N)) > 4 / (N * PI)),
    },
    {
      says: "The wave formula still holds",
      holds: () => [1.5, 3, 5].every((alpha) => near(pointFor(alpha, 20) / (1 - alpha ** 2), tailFor(alpha, 20), 0.01)),
    },
    {
      says: "an error of 25 times the tail has become one of 4%",
      holds: () => near(errorFor(5, 20) / tailFor(5, 20), 25, 0.01) && near(1 - gPoint / gTail, 0.04, 0.01),
    },
    {
      says: "from over 0.1 to under $10^{-5}$ in all",
      holds: () => {
        const [fast, beat] = [1.95, 0.05].map(
          (omega) => upTo(amplitude, (20 * PI) / omega, omega) + onePoint(amplitude, 20, { omega }),
        );
        return abs(errorFor(0.95, 20)) > 0.1 && abs(PI / 2 - fast - beat) < 1e-5;
      },
    },
    { says: "its 20th zero is at $400\\pi$", holds: () => near(cutPoint(20, { omega: 1 - 0.95 }), 400 * PI, 1e-12) },
    {
      says: "That is 1% at $\\alpha = 0.6$",
      holds: () => {
        const f = formula("cos(0.6 x) / sqrt(x)");
        const beyond = integrate(f, { weight: "sin", omega: 6, from: 100 * PI, relTol: 1e-7 }).value;
        return near(1 - onePoint(f, 600, { omega: 6 }) / beyond, 0.01, 0.01);
      },
    },
    {
      says: "one point with $\\omega = 2$ gives $1/(4N\\pi)$",
      holds: () => [20, 21].every((N) => near(PI / 4 - upTo(wave(1), N * PI), 1 / (4 * N * PI), 1e-3)),
    },
    {
      says: "its area is infinite, so the integral does not exist",
      holds: () => {
        const area = (N: number) => upTo((x) => sin(x) / x, N * PI);
        return near(area(200) - area(100), Math.LN2 / 2, 1e-4);
      },
    },
    {
      says: "That is 1% at $x = 400$, or $N \\approx 127$",
      holds: () =>
        range(128, 250).every((N) => chirpShare(N) < 0.01) && range(115, 127).some((N) => chirpShare(N) > 0.01),
    },
    {
      says: "that is $4.08 \\times 10^{-4}$, and the true tail is $4.06 \\times 10^{-4}$",
      holds: () => near(1 / (0.75 * 21 * PI) ** 2, 4.08e-4, 1.3e-3) && near(tailFor(0.5, 21), 4.06e-4, 1.3e-3),
    },
    {
      says: "all ten entries agree to the digits printed",
      holds: () =>
        table3.every(
          ([N, printedError, printedTail]) =>
            Number(relative(error(N)).toPrecision(2)) === printedError && abs(relative(tail(N)) - printedTail) < 5e-5,
        ),
    },
    {
      says: "The numbers in the text of Example 3 hold",
      holds: () =>
        [
          [tail(100), 0.0021],
          [error(6), 0.00051],
          [error(100), 0.000084],
        ].every(([value, target]) => near(relative(value), target, 0.01)),
    },
    { says: "at $6\\pi$ is 2.78%", holds: () => near(relative(tail(6)), 0.0278, 2e-3) },
    {
      says: "They are those of $N = 100$",
      holds: () => {
        const [, second, third] = tailTerms(wave(0.2), 100, 3);
        return near(second, 0.0001273, 4e-4) && near(third, 5.07749e-6, 1e-6);
      },
    },
    {
      says: "The gain is 25 times. Far out, each term of (8) divides the error by $1/\\alpha^2 = 25$",
      holds: () => [100, 1000].every((N) => gains(N, 3).every((gain) => near(gain, 25, 0.01))),
    },
    {
      says: "at $6\\pi$ the first four factors are 55, 71, 26 and 3.6",
      holds: () =>
        gains(6, 4)
          .map((gain) => gain.toPrecision(2))
          .join() === "55,71,26,3.6",
    },
    {
      says: "It can also be written with the **sine integral**",
      holds: () => [6, 21].every((N) => near((PI - Si(1.2 * N * PI) - Si(0.8 * N * PI)) / 2, tail(N), 1e-7)),
    },
  ];
};

export const mistakes = (): Mistake[] => {
  const point = (f: (x: number) => number, N: number, w: number) => ((-1) ** N * f((N * PI) / w)) / w;
  return [
    { exercise: "7.1", answer: 0.1, reply: /six times as fast/ },
    { exercise: "7.1", answer: 0.06, reply: /square of the ratio/ },
    { exercise: "7.2", answer: (f, a, N, w) => point(f, N, w) / (1 - a * a), reply: /right for ω = 1/ },
    { exercise: "7.2", answer: (f, a, N, w) => point(f, N, w) / (1 - a / w), reply: /square of the ratio/ },
    { exercise: "7.2", answer: (f, a, N, w) => point(f, N, w) * (1 - (a / w) ** 2), reply: /divides by it/ },
    { exercise: "7.2", answer: (f, a, N, w) => point(f, N, 1) / w / (1 - (a / w) ** 2), reply: /read f at Nπ/ },
    { exercise: "7.2", answer: (f, a, N, w) => (w * point(f, N, w)) / (1 - (a / w) ** 2), reply: /1\/ω is missing/ },
    {
      exercise: "7.2",
      answer: (f, a, N, w) => f((N * PI) / w) / w / (1 - (a / w) ** 2),
      reply: /sign \(−1\)\^N is missing/,
    },
    { exercise: "7.3", answer: "d", reply: /keep one sign/ },
    { exercise: "7.4", answer: 400, reply: /position x/ },
    { exercise: "7.4", answer: 20, reply: /crests in the plot/ },
    {
      exercise: "7.5",
      answer: (a, N) => (-4 * a * (-1) ** N * sin(a * N * PI)) / ((1 - a * a) * N * PI) ** 2,
      reply: /1\/\(2x\)/,
    },
  ];
};

export const edits: Edit<Variables>[] = [
  {
    says: "try 0.05, 0.6 and 1.5",
    from: "alpha = 0.2",
    to: ["alpha = 0.05", "alpha = 0.6", "alpha = 1.5"],
    holds: ({ alpha, whole, error, tail }) => whole.converged && near(error(1000) / tail(1000), alpha ** 2, 1e-3),
  },
  { says: "try 10, then 60", from: "N = 20", to: ["N = 10", "N = 60"] },
  {
    says: "try 3, then 1.5",
    from: "bigAlpha = 5",
    to: ["bigAlpha = 3", "bigAlpha = 1.5"],
    holds: ({ bigAlpha, gPoint, gTail }) => near(1 - gPoint / gTail, 1 / bigAlpha ** 2, 0.05),
  },
  {
    says: "try 0.2, 0.999, 1 and 5",
    from: "anyAlpha = 0.95",
    to: ["anyAlpha = 0.2", "anyAlpha = 0.999", "anyAlpha = 1", "anyAlpha = 5"],
  },
  { says: "the cell will draw the truth", from: "predictedN = TODO", to: ["predictedN = 127"] },
];
