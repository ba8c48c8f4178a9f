import type { Complex } from "./types.js";

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** The modulus, |z|. */
export function size({ re, im }: Complex): number {
  return Math.hypot(re, im);
}
