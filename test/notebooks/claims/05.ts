import { integrate, logRange, onePoint, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/05.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { E, PI, abs, exp, max, round } = Math;

/** The tail of e^(−αx) sin ωx by quadrature, to hold the notebook's closed forms against. */
const measured = (alpha: number, from: number, omega = 1) =>
  integrate((x) => exp(-alpha * x), { weight: "sin", omega, from }).value;

export const claims = ({ errorFor, exactFor, pointFor, saved, shareLeft, table1, tailFor }: Variables): Claim[] => {
  const errorShare = (alpha: number, N: number) => abs(errorFor(alpha, N) / exactFor(alpha));
  const tailShare = (alpha: number, N: number) => measured(alpha, N * PI) / exactFor(alpha);
  const peak = (N: number) => max(...logRange(1e-4, 1, 2000).map((alpha) => errorShare(alpha, N)));
  return [
    {
      says: "a hundred times too big, and still give you fifty correct digits",
      holds: () => pointFor(10, 4) / tailFor(10, 4) > 100 && errorShare(10, 4) < 1e-50,
    },
    { says: "As $\\alpha \\to 0$ it tends to 1", holds: () => near(measured(1e-4, 0), 1, 1e-7) },
    {
      says: "the dot is 101 times as high as the curve",
      holds: () => near(pointFor(10, 4) / measured(10, 4 * PI), 101, 1e-8),
    },
    {
      says: "the error is 100 times the tail, and $2.7 \\times 10^{-53}$ of the whole",
      holds: () => near(-errorFor(10, 4) / tailFor(10, 4), 100, 1e-12) && near(errorShare(10, 4), 2.66e-53, 2e-3),
    },
    {
      says: "Past $N = 22$, this tail is too small even for the computer's numbers",
      holds: () => tailFor(10, 22) > 2 ** -1022 && abs(tailFor(10, 23)) < 2 ** -1022,
    },
    {
      says: "loses 88% of the integral. One value of $f$ brings that below 0.01%",
      holds: () => near(tailShare(0.01, 4), 0.88, 5e-3) && errorShare(0.01, 4) < 1e-4,
    },
    {
      says: "does the work of 293 more half-cycles",
      holds: () => round(saved(0.01)) === 293 && near(measured(0.01, (4 + 293) * PI), errorFor(0.01, 4), 0.01),
    },
    {
      says: "Beyond $\\alpha = 1$ the saving is negative: the one point makes the answer worse",
      holds: () =>
        [1.01, 2, 10].every((alpha) => saved(alpha) < 0 && abs(errorFor(alpha, 4)) > measured(alpha, 4 * PI)),
    },
    {
      says: "after $k$ terms the error has the size $\\alpha^{2k}$ times the tail",
      holds: () =>
        [0.3, 0.7, 1, 1.5].every((alpha) =>
          range(1, 8).every((k) => near(shareLeft(alpha, k), alpha ** (2 * k), 1e-6)),
        ),
    },
    { says: "to get $-0.007187$", holds: () => near(measured(0.5, 3 * PI), -0.007187, 1e-4) },
    {
      says: "$(3/20)^2 = 0.0225$",
      holds: () =>
        near(onePoint((x) => exp(-3 * x), 7, { omega: 20 }) / measured(3, (7 * PI) / 20, 20) - 1, 0.0225, 1e-6),
    },
    {
      says: "= 234.2$, so $N = 235$",
      holds: () => near(2000 / (E * PI), 234.2, 2e-4) && range(1, 300).every((N) => peak(N) <= 1e-6 === N >= 235),
    },
    {
      says: "Both of its columns are those of $N = 20$",
      holds: () =>
        table1
          .slice(0, 4)
          .every(
            ([alpha, error, tail]) =>
              near(-errorFor(alpha, 20), error, 0.03) && near(tailFor(alpha, 20), tail, alpha < 0.1 ? 1e-4 : 0.03),
          ),
    },
    {
      says: "Truncation loses 73% at $10\\pi$ and 88% at $4\\pi$. With one point, the error is 0.01% of the tail",
      holds: () =>
        near(tailShare(0.01, 10), 0.73, 5e-3) &&
        [4, 10].every((N) => near(-errorFor(0.01, N) / tailFor(0.01, N), 1e-4, 1e-9)),
    },
  ];
};

export const mistakes = (): Mistake[] => [
  { exercise: "5.1", answer: 0.00719, reply: /sign \(−1\)\^N is missing/ },
  { exercise: "5.1", answer: -exp(-1.5 * PI), reply: /one-point estimate/ },
  { exercise: "5.1", answer: -exp(-1.5 * PI) / 1.5, reply: /not 1 \+ α\./ },
  { exercise: "5.1", answer: -exp(-1.5 * PI) * 1.25, reply: /divide by it/ },
  { exercise: "5.2", answer: 9, reply: /20 times as fast/ },
  { exercise: "5.2", answer: 2.25, reply: /percentage/ },
  { exercise: "5.3", answer: 234, reply: /slightly too high/ },
  { exercise: "5.3", answer: 736, reply: /position x/ },
  { exercise: "5.3", answer: 637, reply: /other factor/ },
  { exercise: "5.3", answer: 100, reply: /peak first drops/ },
  { exercise: "5.4", answer: (value, bend, N) => (-1) ** N * (value - bend), reply: /equation \(7\)/ },
  { exercise: "5.4", answer: (value, bend) => value / (1 + bend / value), reply: /sign \(−1\)\^N is missing/ },
];

const formulasAgree = ({ alpha, N, beyond, exactFor, tailFor }: Variables) =>
  near(beyond(0), exactFor(alpha), 1e-9) && near(beyond(N * PI), tailFor(alpha, N), 1e-9);

export const edits: Edit<Variables>[] = [
  { says: "try 0.001, then 2", from: "alpha = 0.1", to: ["alpha = 0.001", "alpha = 2"], holds: formulasAgree },
  { says: "try 5, then 20", from: "N = 4", to: ["N = 5", "N = 20"], holds: formulasAgree },
  { says: "try [0.9, 1.1]", from: "[0.3, 0.7, 1, 1.5]", to: ["[0.9, 1.1]"] },
  { says: "The cell draws the errors for your $N$", from: "safeN = TODO", to: ["safeN = 235"] },
];
