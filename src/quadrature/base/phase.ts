import { times } from "../../complex.js";
import type { Complex } from "../../types.js";

/** 2²⁷ + 1. It splits a number into two halves whose products are exact (Dekker, 1971). */
const SPLITTER = 134217729;

/** Past this angle the exact product overflows. What it multiplies, f/ω, is by then nothing beside the rest. */
const HUGE = 1e299;

/** e^(iωx), with the digits of ωx that rounding would lose. At ωx = 10⁶ they are worth 10⁻¹⁰. */
export function phase(omega: number, x: number): Complex {
  const angle = omega * x;
  if (!(Math.abs(angle) < HUGE)) return { re: 1, im: 0 };
  const re = Math.cos(angle);
  const im = Math.sin(angle);
  const a = SPLITTER * omega - (SPLITTER * omega - omega);
  const b = SPLITTER * x - (SPLITTER * x - x);
  const lost = a * b - angle + a * (x - b) + (omega - a) * b + (omega - a) * (x - b);
  // Below 10⁻⁸, cos(lost) rounds to 1 and sin(lost) to lost.
  if (Math.abs(lost) < 1e-8) return { re: re - lost * im, im: im + lost * re };
  return times({ re, im }, { re: Math.cos(lost), im: Math.sin(lost) });
}
