/** The function f in ∫ f(x) sin(ωx) dx: the factor that the weight multiplies. */
export type Amplitude = (x: number) => number;

/** The oscillating factor: sin(ωx) or cos(ωx). */
export type Weight = "sin" | "cos";

/** A computed number, with how far to trust it and what it cost. */
export interface Result {
  /** The best estimate; NaN when the integral does not exist. */
  value: number;
  /** An estimate of the error in `value` that errs on the high side. */
  error: number;
  /** How many times this call evaluated your function. */
  evaluations: number;
  /** True promises that the true error is at most max(absTol, relTol·|value|). */
  converged: boolean;
  /** When not converged: what was seen, where, and what to try. */
  reason?: string;
  /** With `reason`, for a program to read. "diverges" means that f keeps a divergent pattern as far as was looked. */
  cause?: "diverges" | "round-off" | "noise" | "budget" | "not finite" | "unresolved";
}

/** A transform of measured data, with how far to trust it. */
export interface Estimate {
  value: number;
  /** The part of `value` that comes from beyond the last sample. */
  tail: number;
  /** Interpolation, noise and tail together, if f goes on as it ends. */
  error: number;
  /** When `error` cannot be vouched for: why, and what would help. */
  warning?: string;
}

/** A complex number, re + i·im. */
export interface Complex {
  re: number;
  im: number;
}
