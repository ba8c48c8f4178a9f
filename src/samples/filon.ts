/** Filon's method: the exact integral of each interval's quintic against e^(iωx), however fast that turns. */
import { times } from "../complex.js";
import { phase } from "../quadrature/index.js";
import type { Complex } from "../types.js";
import type { Interpolant } from "./interpolant.js";
import { cosine, sine } from "./sine.js";

/**
 * Below this z the recurrence loses digits going up. Going down from a short Taylor series, it is exact to rounding.
 * Needed for: e^(−x) at ω = 0.001.
 */
const SMALL_ANGLE = 0.25;

/** Intervals are summed so many at a time: V8 optimises many short calls sooner than one long one. */
const RUN = 500;

/**
 * The integral across a run of intervals, with the phase counted from the middle of the first. It is Horner's rule, from
 * the last interval back. Over half an interval the wave turns by z. So turn the sum by the z of the interval just done
 * and of this one, from middle to middle, and add this interval's own integral about its middle.
 *
 * All the time goes here, which is why it uses plain numbers throughout.
 */
function addUp({ halfWidths, powers: p }: Interpolant, omega: number, first: number, last: number): Complex {
  // prettier-ignore
  let half = 0, cos = 0, sin = 0, m0 = 0, m1 = 0, m2 = 0, m3 = 0, m4 = 0, m5 = 0, re = 0, im = 0;
  for (let k = last, i = 6 * k; k >= first; k--, i -= 6) {
    const lastCos = cos;
    const lastSin = sin;
    if (halfWidths[k] !== half) {
      half = halfWidths[k];
      const z = omega * half;
      // The plus signs tell V8 that these are numbers. Without them it may box every variable, and take five times as long.
      sin = +sine(z);
      cos = +cosine(z);
      // The moments: m_k is ∫ tᵏ cos zt dt for even k, and ∫ tᵏ sin zt dt for odd k, from −1 to 1.
      // By parts, z·m_k is 2 sin z − k·m_(k−1) for even k, and k·m_(k−1) − 2 cos z for odd k.
      if (z >= SMALL_ANGLE) {
        const inverse = 1 / z;
        m0 = 2 * sin * inverse;
        m1 = (m0 - 2 * cos) * inverse;
        m2 = (2 * sin - 2 * m1) * inverse;
        m3 = (3 * m2 - 2 * cos) * inverse;
        m4 = (2 * sin - 4 * m3) * inverse;
        m5 = (5 * m4 - 2 * cos) * inverse;
      } else {
        const square = z * z;
        m5 = z * (2 / 7 - square * (1 / 27 - square * (1 / 660 - square * (1 / 32760))));
        m4 = (2 * cos + z * m5) * (1 / 5);
        m3 = (2 * sin - z * m4) * (1 / 4);
        m2 = (2 * cos + z * m3) * (1 / 3);
        m1 = (2 * sin - z * m2) * (1 / 2);
        m0 = 2 * cos + z * m1;
      }
    }
    const turnRe = lastCos * cos - lastSin * sin;
    const turnIm = lastSin * cos + lastCos * sin;
    const turned = re * turnRe - im * turnIm;
    im = re * turnIm + im * turnRe + half * (p[i + 1] * m1 + p[i + 3] * m3 + p[i + 5] * m5);
    re = turned + half * (p[i] * m0 + p[i + 2] * m2 + p[i + 4] * m4);
  }
  return { re, im };
}

/** The integral across the data, for ω ≥ 0. */
export function filon(interpolant: Interpolant, x: number[], omega: number): Complex {
  const { halfWidths } = interpolant;
  const total = { re: 0, im: 0 };
  for (let first = 0; first < halfWidths.length; first += RUN) {
    const sum = addUp(interpolant, omega, first, Math.min(first + RUN, halfWidths.length) - 1);
    const { re, im } = times(times(sum, phase(omega, halfWidths[first])), phase(omega, x[first]));
    total.re += re;
    total.im += im;
  }
  return total;
}
