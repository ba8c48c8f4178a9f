import type { Variables } from "./.variables/00.js";
import { cutsUpTo, near } from "./near.js";
import type { Claim, Edit } from "./types.js";

const { PI, abs, sqrt } = Math;

export const claims = ({ corrected, exact, truncated }: Variables): Claim[] => [
  { says: "known to be $\\sqrt{\\pi/2}$", holds: () => near(exact, sqrt(PI / 2), 1e-10) },
  { says: "leaves an error of 14%", holds: () => near(1 - truncated(10) / sqrt(PI / 2), 0.14, 0.03) },
  { says: "brings that down to 0.01%", holds: () => near(corrected(10) / sqrt(PI / 2) - 1, 1e-4, 0.1) },
  {
    says: "more than ten million half-cycles",
    holds: () => cutsUpTo(1e7).every((N) => abs(truncated(N) - sqrt(PI / 2)) > abs(corrected(10) - sqrt(PI / 2))),
  },
];

const correctionHelps = ({ N, corrected, exact, truncated }: Variables) =>
  abs(corrected(N) - exact) < abs(truncated(N) - exact) / 100;

export const edits: Edit<Variables>[] = [
  { says: "try 1 / x", from: "1 / sqrt(x);", to: ["1 / x;"], holds: correctionHelps },
  { says: "try 11, then 1000", from: "N = 10;", to: ["N = 11;", "N = 1000;"], holds: correctionHelps },
  {
    says: 'try "np.exp(-x**2)"',
    from: '"exp(-x^2) / √x"',
    to: ['"np.exp(-x**2)"'],
    holds: ({ g }) => near(g(2), Math.exp(-4), 1e-14),
  },
  {
    says: "take the `//` off the next cell",
    from: '// truncated("ten")',
    to: ['truncated("ten")'],
    fails: /not assignable/,
  },
];
