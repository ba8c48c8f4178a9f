/** What the driver works with: pieces of one integral, each with a value, an error and a way to do better. */
import type { Complex } from "../types.js";
import { denser, type Fit } from "./legendre.js";
import { oscillatory, phase } from "./moments.js";
import type { Panel } from "./panel.js";
import { type Rule, UNEVEN } from "./rules.js";

/** One integral in progress. */
export interface Job {
  /** Never negative. */
  readonly omega: number;
  readonly sine: boolean;
  /** Asks, at ω = 0, for plain panels whose error bound holds at every frequency: no power laws and no fades. */
  readonly plain?: boolean;
  /** An error that f's own inaccuracy is known to cause. Nothing smaller is aimed at or followed up. */
  readonly noise?: number;
  /** The error being aimed at. It follows the value as that settles. */
  tolerance: number;
  /** An error too small to be worth a second look, whatever the tolerance. */
  negligible: number;
  /** Whether a piece that looks fine could hide something that matters. */
  mayHide?(piece: Piece): boolean;
}

export interface Piece {
  a: number;
  b: number;
  value: number;
  error: number;
  fit?: Fit;
  /** The fit is to the whole integrand against log(distance), not to f against x. */
  logarithmic: boolean;
  /** Something here looks like the edge of a feature that the samples mostly missed. */
  suspect: boolean;
  /** How many splits in a row have failed to make this piece any smoother. */
  stalls: number;
  /** How many splits in a row have failed to turn up larger values of f. */
  blanks: number;
  /** Why splitting would not help. */
  limit?: "round-off" | "noise" | "resolution";
  split(): Piece[];
}

/** A stretch of the range with its samples. They are kept, so another frequency gets its piece for nothing. */
export type Stretch = (job: Job) => Piece;

/** A rough fit's error in units of misfit × half-width. The worst seen, beside an unnamed singularity, is near 2. */
const ROUGH = 4;

/** The same for a smooth fit: the most that a jump too small to show in the coefficients could add. */
const SMOOTH = 0.5;

/** The same for noise: about ten standard deviations of its effect. */
const NOISY = 2;

/** The part of an integral against e^(iωx) that the job asks for. */
export function part(job: Job, { re, im }: Complex): number {
  return job.sine ? im : re;
}

export function weightAt(job: Job, x: number): number {
  const angle = job.omega * x;
  if (Math.abs(angle) > 4) return part(job, phase(job.omega, x));
  return job.sine ? Math.sin(angle) : Math.cos(angle);
}

/** The largest size of the weight between 0 and x. */
export function weightBound(job: Job, x: number): number {
  return job.sine ? Math.min(1, job.omega * Math.abs(x)) : 1;
}

/**
 * The error of integrating a fit, where z is ω × half-width. Once z passes the degree only the panel's ends count,
 * and the error falls as 1/z. A rough fit gets no such credit: what it missed may resonate with the weight.
 */
export function errorOf({ smooth, noise, misfit, size, rule }: Fit, half: number, z: number): number {
  const damping = Math.min(1, rule.nodes.length / z);
  return (
    half *
    (misfit *
      (smooth
        ? SMOOTH * rule.caution * damping
        : noise
          ? NOISY * (noise === "certain" ? rule.caution * damping : 1)
          : ROUGH) +
      2 * Number.EPSILON * size * damping)
  );
}

/** A piece that takes more samples aims at this share of the tolerance, which leaves room for the others. */
const SHARE = 0.5;

/** The denser rule that should make a piece good enough, if there is one. */
export function betterRule(job: Job, { error, suspect }: Piece, fit: Fit): Rule | undefined {
  const caution = UNEVEN / fit.rule.caution;
  return denser(fit, (caution * error) / (suspect ? job.negligible : SHARE * job.tolerance));
}

/** A piece with no fit behind it. Every piece starts as one, so that all have the same shape in memory. */
export function bare(
  a: number,
  b: number,
  { value, error }: { value: number; error: number },
  split: () => Piece[],
  limit?: Piece["limit"],
): Piece {
  return { a, b, value, error, fit: undefined, logarithmic: false, suspect: false, stalls: 0, blanks: 0, limit, split };
}

export function limitOf({ rounded, smooth, noise }: Fit): Piece["limit"] {
  if (rounded) return smooth ? "round-off" : "resolution";
  return noise ? "noise" : undefined;
}

export function pieceOf(job: Job, { a, b, fit }: Panel, split: () => Piece[]): Piece {
  const half = (b - a) / 2;
  const value = part(job, oscillatory(fit.coefficients, a, b, job.omega));
  const error = errorOf(fit, half, job.omega * half) * weightBound(job, Math.max(-a, b));
  const piece = bare(a, b, { value, error }, split, limitOf(fit));
  piece.fit = fit;
  return piece;
}
