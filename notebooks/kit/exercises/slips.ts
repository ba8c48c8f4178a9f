/** Mistakes that many readers make, each known by the number that it leads to. */
import type { Amplitude } from "../../../src/types.js";

export interface Slip<Given> {
  /** The number that this mistake gives. */
  gives: (given: Given, right: number) => number;
  /** What to tell a reader who made it. */
  say: string;
}

type Cut = { N?: number; omega?: number };

const LOST_SIGN = "The sign (−1)^N is missing: when N is odd, the tail starts with a half-cycle below the axis.";
const LOST_OMEGA = "The factor 1/ω is missing: with y = ωx, dx becomes dy/ω.";

/** Tried on every exercise. One that needs an N or an ω gives NaN without it, and so matches nothing. */
export const USUAL_SLIPS: Slip<Cut>[] = [
  { gives: ({ N = NaN }, right) => right * (-1) ** N, say: `The size is right. ${LOST_SIGN}` },
  { gives: (_, right) => -right, say: "The size is right, but the sign is not." },
  { gives: ({ omega = NaN }, right) => right * omega, say: LOST_OMEGA },
  { gives: ({ omega = NaN }, right) => right * Math.abs(omega), say: LOST_OMEGA },
  {
    gives: ({ omega = NaN }, right) => right * omega * omega,
    say: "You have multiplied by ω. Divide by it: dx = dy/ω.",
  },
  {
    gives: ({ N = NaN, omega = NaN }, right) => right * (-1) ** N * omega,
    say: `Two things. ${LOST_SIGN} ${LOST_OMEGA}`,
  },
];

/** For an exercise on the one-point tail of a cosine: the cut at Nπ, whatever became of the sign and of 1/ω. */
export const COSINE_CUT_AT_N_PI: Slip<{ f: Amplitude; N: number; omega?: number }>[] = [-1, 1].flatMap((sign) =>
  [1, 0].map((power) => ({
    gives: ({ f, N, omega = 1 }) => (sign ** N * f((N * Math.PI) / Math.abs(omega))) / Math.abs(omega) ** power,
    say: "You have cut at Nπ, where the cosine has a crest or a trough. Its N-th zero is at (N − ½)π.",
  })),
);
