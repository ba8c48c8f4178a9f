/** One integral in progress: its weight, and how accurate it has to be. */
import type { Complex } from "../../types.js";
import { phase } from "./phase.js";

export interface Task {
  /** Never negative. */
  readonly omega: number;
  readonly sine: boolean;
  /** Asks, at ω = 0, for polynomials alone, whose error bound then holds at every frequency. */
  readonly polynomialsOnly: boolean;
  /** An error that f's own inaccuracy is known to cause, or 0. Nothing smaller is aimed at or followed up. */
  readonly knownError: number;
  /** A factor that the integrand is multiplied by, smooth on each panel: see `tails/windowed-sum.ts`. */
  readonly window?: (x: number) => number;
  /** The absolute error being aimed at. It follows the value as that settles. */
  tolerance: number;
  /** An error too small to be worth a second look, whatever the tolerance. */
  negligible: number;
}

/** A part of the integral. */
export interface Part {
  value: number;
  error: number;
}

/** Of an integral against e^(iωx), the real part is the cosine's and the imaginary part the sine's. */
export function wanted(task: Task, { re, im }: Complex): number {
  return task.sine ? im : re;
}

export function weightAt(task: Task, x: number): number {
  const angle = task.omega * x;
  if (Math.abs(angle) > Math.PI) return wanted(task, phase(task.omega, x));
  return task.sine ? Math.sin(angle) : Math.cos(angle);
}

/** The largest size of the weight between 0 and x, since |sin ωx| ≤ ω|x|. */
export function weightBound(task: Task, x: number): number {
  return task.sine ? Math.min(1, task.omega * Math.abs(x)) : 1;
}
