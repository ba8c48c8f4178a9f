import type { Variables } from "./.variables/00.js";
import { near } from "./near.js";
import type { Claim } from "./types.js";

const { PI, abs, sqrt } = Math;

export const claims = ({ corrected, exact, truncated }: Variables): Claim[] => [
  { says: "= \\sqrt{\\frac{\\pi}{2}}", holds: () => near(exact.value, sqrt(PI / 2), 1e-10) },
  { says: "leaves an error of 14%", holds: () => near(1 - truncated(10) / sqrt(PI / 2), 0.14, 0.03) },
  { says: "brings that down to 0.01%", holds: () => near(corrected(10) / sqrt(PI / 2) - 1, 1e-4, 0.1) },
  {
    says: "more than ten million half-cycles",
    holds: () => abs(truncated(1e7) - sqrt(PI / 2)) > abs(corrected(10) - sqrt(PI / 2)),
  },
];
