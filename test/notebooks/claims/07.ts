import { cutPoint, integrate, onePoint, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/07.js";
import { near } from "./near.js";
import type { Claim, Mistake } from "./types.js";

const { PI, abs, cos, sin, sqrt } = Math;

export const claims = ({
  attempt,
  error,
  gain,
  half,
  relative,
  second,
  sure,
  table3,
  tail,
  third,
  truncated,
  wave,
  whole,
}: Variables): Claim[] => [
  {
    says: "misses 4% of the tail, however far out you cut",
    holds: () => [100, 1000, 5000].every((N) => near(error(0.2, N) / tail(0.2, N), 0.04, 2e-3)),
  },
  {
    says: "each further term divides the error by $1/\\alpha^2 = 25$",
    holds: () =>
      near(gain, 25, 0.01) && near((error(0.2, 100) - second) / (error(0.2, 100) - second - third), 25, 0.01),
  },
  {
    says: "\\frac{\\pi}{4} \\ \\text{ for } \\alpha = 1, \\qquad 0 \\ \\text{ for } \\alpha > 1",
    holds: () => [0, 0.2, 0.95, 1, 1.05, 2].every((a) => abs(truncated(a, 1000) - whole(a)) < 0.004),
  },
  {
    says: "It needs $|1 - \\alpha|\\,N$ to be well above 1",
    holds: () =>
      [0.5, 0.7, 1.3, 0.99, 1.01].every(
        (a) => abs(tail(a, 20) - onePoint(wave(a), 20) / (1 - a * a)) < 0.002 === abs(1 - a) * 20 > 5,
      ),
  },
  {
    says: "an error of 25 times the tail has become one of about 4%",
    holds: () =>
      near(attempt(wave(5), "sin").share, 25, 0.01) && near(attempt((y) => sin(y / 5) / y, "cos").share, 0.04, 0.1),
  },
  {
    says: "from over 0.1 to under $10^{-5}$ in all",
    holds: () =>
      abs(error(0.95, 20)) > 0.1 &&
      abs(
        [1.95, 0.05].reduce(
          (left, w) =>
            left -
            onePoint(half, 20, { omega: w }) -
            integrate(half, { weight: "sin", omega: w, to: (20 * PI) / w }).value,
          PI / 2,
        ),
      ) < 1e-5,
  },
  { says: "its 20th zero is at $400\\pi$", holds: () => near(cutPoint(20, { omega: 1 - 0.95 }), 400 * PI, 1e-12) },
  {
    says: "all ten entries agree to the digits printed",
    holds: () =>
      table3.every(
        ([N, e, t]) => Number(relative(error(0.2, N)).toPrecision(2)) === e && abs(relative(tail(0.2, N)) - t) < 5e-5,
      ),
  },
  {
    says: "the first two terms of the error series (9) are",
    holds: () =>
      [100 * PI].every(
        (x) =>
          near(second, 0.04 / x - 2 / x ** 3, 1e-10) && near(third, 0.0016 / x - 0.48 / x ** 3 + 24 / x ** 5, 1e-10),
      ),
  },
  {
    says: "They are those of $N = 100$",
    holds: () =>
      near(second, 0.0001273, 4e-4) && near(third, 5.07749e-6, 1e-6) && near(second + third, error(0.2, 100), 2e-3),
  },
  {
    says: "You can skip this section if you are not comparing",
    holds: () =>
      [
        [tail(0.2, 6), 0.0278],
        [tail(0.2, 100), 0.0021],
        [error(0.2, 6), 0.00051],
        [error(0.2, 100), 0.000084],
      ].every(([value, target]) => near(relative(value), target, 0.01)),
  },
  {
    says: "one in terms of the sine integral",
    holds: () =>
      [
        [0.2, 6],
        [0.95, 21],
      ].every(([a, N]) => {
        const Si = (z: number) => sure(integrate((t) => 1 / t, { weight: "sin", to: z }));
        return near((PI - Si((1 + a) * N * PI) - Si((1 - a) * N * PI)) / 2, tail(a, N), 1e-7);
      }),
  },
  {
    says: "That is 1% at $\\alpha = 0.6$",
    holds: () =>
      [(x: number) => cos(0.6 * x) / sqrt(x)].every((g) =>
        near(
          1 -
            onePoint(g, 600, { omega: 6 }) /
              integrate(g, { weight: "sin", omega: 6, from: 100 * PI, relTol: 1e-7 }).value,
          0.01,
          0.01,
        ),
      ),
  },
  {
    says: "one point with $\\omega = 2$ gives $1/(4N\\pi)$",
    holds: () => [20, 21].every((N) => near(tail(1, N), 1 / (4 * N * PI), 1e-3)),
  },
  {
    says: "This is *resonance*: the integral does not exist",
    holds: () => !integrate((x) => sin(x) / x, { weight: "sin" }).converged,
  },
  {
    says: "That is 1% at $x = 400$, or $N \\approx 127$",
    holds: () =>
      [(x: number) => cos(4 * sqrt(x)) / x].every(
        (g) =>
          [range(105, 120), range(128, 160)]
            .map((cuts) =>
              cuts.every(
                (N) =>
                  abs(
                    integrate(g, { weight: "sin", from: N * PI, relTol: 1e-6, absTol: 1e-9 }).value - onePoint(g, N),
                  ) *
                    N *
                    PI <
                  0.01,
              ),
            )
            .join() === "false,true",
      ),
  },
  {
    says: "that is $4.08 \\times 10^{-4}$, and the true tail is $4.06 \\times 10^{-4}$",
    holds: () => near(1 / (0.75 * 21 * PI) ** 2, 4.08e-4, 1.3e-3) && near(tail(0.5, 21), 4.06e-4, 1.3e-3),
  },
];

export const mistakes = (): Mistake[] => [
  { exercise: "7.1", answer: 0.1, reply: /six times as fast/ },
  { exercise: "7.1", answer: 0.06, reply: /square of the ratio/ },
  {
    exercise: "7.2",
    answer: (f, a, N, w) => ((-1) ** N * f((N * PI) / w)) / w / (1 - a * a),
    reply: /right for ω = 1/,
  },
  {
    exercise: "7.2",
    answer: (f, a, N, w) => ((-1) ** N * f((N * PI) / w)) / (1 - (a / w) ** 2),
    reply: /1\/ω is missing/,
  },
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
