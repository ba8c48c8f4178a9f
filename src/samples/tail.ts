/** Beyond the last sample b: the series (8) and (11) together, with derivatives from a fit. */
import type { Complex } from "../types.js";
import type { Fit } from "./fits.js";

export interface Tail {
  /** The integral of f(x) e^(iω(x − b)) from b on. */
  value: Complex;
  /** The likely size of its error, with no margin. */
  error: number;
}

/** By parts again and again: (i/ω) q + (i/ω)² q′ + (i/ω)³ q″ + …, which for a polynomial comes to an end. */
function series(derivatives: number[], width: number, omega: number): Complex {
  const step = 1 / (omega * width);
  let re = 0;
  let im = 0;
  for (let j = derivatives.length - 1; j >= 0; j--) {
    const sum = re + derivatives[j];
    re = -im * step;
    im = sum * step;
  }
  return { re: re * width, im: im * width };
}

/**
 * Of every fit and every degree, the tail whose estimated error is least. A high degree on few samples follows f best,
 * and a low degree on many takes in the least noise.
 */
export function bestTail(fits: Fit[], omega: number): Tail {
  let best: Tail = { value: { re: 0, im: 0 }, error: Infinity };
  for (const { width, noise, terms } of fits) {
    const tails = terms.map(({ derivatives }) => series(derivatives, width, omega));
    const gains = tails.map(({ re, im }) => Math.sqrt(re * re + im * im));
    const size = (k: number): number => Math.abs(terms[k].coefficient) * gains[k];
    let [re, im, gain] = [0, 0, gains[0]];
    for (let degree = 0; degree + 2 < terms.length; degree++) {
      re += terms[degree].coefficient * tails[degree].re;
      im += terms[degree].coefficient * tails[degree].im;
      gain = Math.sqrt(gain ** 2 + gains[degree + 1] ** 2);
      // Three parts: the next two terms, as one may be 0 by chance; the noise, up to the first of them; and whatever
      // even they leave unfitted, which has a tail of its own, of its size over ω.
      const { residual } = terms[degree + 2];
      const unfitted = Math.max(0, residual - noise);
      const error = size(degree + 1) + size(degree + 2) + noise * gain + unfitted * Math.max(gain, 1 / omega);
      if (error < best.error) best = { value: { re, im }, error };
    }
  }
  return best;
}
