/** Filon's method: the exact integral of each interval's quintic against e^(iωx), however fast that turns. */
import { times } from "../complex.js";
import { phase } from "../quadrature/index.js";
import type { Complex } from "../types.js";
import type { Interpolant } from "./interpolant.js";

/**
 * Below this z the recurrence loses digits going up. Going down from a short Taylor series, it is exact to rounding.
 * Needed for: e^(−x) at ω = 0.001.
 */
const SMALL_ANGLE = 0.25;

/** With 2¹⁰ angles in a table, three terms of Taylor's series reach any angle between them. */
const ANGLES = 1024;
const STEP = (2 * Math.PI) / ANGLES;
const SINES = Float64Array.from({ length: ANGLES }, (_, j) => Math.sin(j * STEP));
const QUARTER = ANGLES / 4;

/** sin(z + shift·STEP), to rounding. Math.sin and Math.cos would take longer than all the rest together. */
function sine(z: number, shift: number): number {
  const place = z * (1 / STEP);
  const steps = Math.floor(place + 0.5);
  const rest = (place - steps) * STEP;
  const square = rest * rest;
  const cosRest = 1 - square * (1 / 2 - square * (1 / 24));
  const sinRest = rest * (1 - square * (1 / 6 - square * (1 / 120)));
  const j = (steps & (ANGLES - 1)) + shift;
  return SINES[j & (ANGLES - 1)] * cosRest + SINES[(j + QUARTER) & (ANGLES - 1)] * sinRest;
}

/**
 * Horner's rule, from the last interval back. Over half an interval the wave turns by z. So turn the sum by z, add the
 * interval's own integral about its middle, and turn it by z again.
 *
 * All the time goes here. That is why it uses plain numbers throughout, and why nothing follows the loop: V8 compiles
 * it during the first call, and would drop that work on meeting code that had not yet run.
 */
function addUp({ halfWidths, powers: p }: Interpolant, omega: number, sum: Complex): void {
  // prettier-ignore
  let half = 0, cos = 0, sin = 0, m0 = 0, m1 = 0, m2 = 0, m3 = 0, m4 = 0, m5 = 0;
  for (let k = halfWidths.length - 1, i = 6 * k; k >= 0; k--, i -= 6) {
    if (halfWidths[k] !== half) {
      half = halfWidths[k];
      const z = omega * half;
      sin = sine(z, 0);
      cos = sine(z, QUARTER);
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
    const re = sum.re * cos - sum.im * sin + half * (p[i] * m0 + p[i + 2] * m2 + p[i + 4] * m4);
    const im = sum.re * sin + sum.im * cos + half * (p[i + 1] * m1 + p[i + 3] * m3 + p[i + 5] * m5);
    sum.re = re * cos - im * sin;
    sum.im = re * sin + im * cos;
  }
}

/** The integral across the data, which begin at `start`, for ω ≥ 0. */
export function filon(interpolant: Interpolant, start: number, omega: number): Complex {
  const sum = { re: 0, im: 0 };
  addUp(interpolant, omega, sum);
  return times(sum, phase(omega, start));
}
