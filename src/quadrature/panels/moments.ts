/**
 * The exact integral of a polynomial against e^(iωx). This is Filon's idea (1928), in the form with Legendre
 * polynomials that Bakhvalov and Vasil'eva gave it (1968): only f is approximated, so the cost does not depend on ω.
 */
import { times } from "../../complex.js";
import type { Complex } from "../../types.js";
import { phase } from "../base/phase.js";
import { DENSEST } from "./rules.js";

/**
 * Integration by parts, repeated until the polynomial Σ c_k P_k runs out of derivatives: equations (8) and (11).
 * `left` and `right` are e^(iωx) at the two ends, z is ω times the half-width. Stable once z passes the degree.
 */
export function byParts(c: number[], z: number, omega: number, left: Complex, right: Complex): Complex {
  // m_k = ω∫ P_k e^(iωx) dx obeys m_(k+1) = m_(k−1) + i(2k + 1) m_k / z.
  const step = 1 / z;
  let previousRe = right.im + left.im;
  let previousIm = -right.re - left.re;
  let mRe = right.im - left.im;
  let mIm = left.re - right.re;
  let re = 0;
  let im = 0;
  for (let k = 0; k < c.length; k++) {
    re += c[k] * mRe;
    im += c[k] * mIm;
    const nextRe = previousRe - (2 * k + 1) * step * mIm;
    const nextIm = previousIm + (2 * k + 1) * step * mRe;
    previousRe = mRe;
    previousIm = mIm;
    mRe = nextRe;
    mIm = nextIm;
  }
  return { re: re / omega, im: im / omega };
}

/** 1/((2k + 3)(2k + 5)), the factor in both recurrences below. */
const FACTORS = Float64Array.from({ length: 2 * DENSEST.nodes.length }, (_, k) => 1 / ((2 * k + 3) * (2 * k + 5)));

/**
 * ∫ Σ c_k P_k(t) e^(iz(t + 1)) dt over [−1, 1] for smaller z, from ∫ P_k(t) e^(izt) dt = 2 i^k j_k(z), where j_k is the
 * spherical Bessel function. Miller's downward recurrence gives u_k = j_k(z)·(2k + 1)!!/z^k, which cannot overflow
 * however small z is.
 */
function byBessel(c: number[], z: number): Complex {
  const square = z * z;
  let u = 1;
  let above = 1;
  let sum = 0; // Horner sums over every other k
  let otherSum = 0;
  // This far up j_k(z) is below 10⁻¹⁶, so neither the terms left out nor the wrong starting values matter.
  for (let k = Math.ceil(z + 5.5 * Math.sqrt(z)) + 9; k >= 0; k--) {
    const factor = square * FACTORS[k];
    const below = u - factor * above;
    above = u;
    u = below;
    const next = (k < c.length ? c[k] * u : 0) - factor * otherSum;
    otherSum = sum;
    sum = next;
  }
  const re = Math.cos(z);
  const im = Math.sin(z);
  // The recurrence leaves a common factor open. j₀ fixes it, or j₁ near a zero of j₀.
  const j0 = z === 0 ? 1 : im / z;
  const scale = 2 * (z < 2 || Math.abs(im) > Math.abs(re) ? j0 / u : (3 * (j0 - re)) / (square * above));
  return times({ re, im }, { re: scale * sum, im: (scale * otherSum * z) / 3 });
}

/**
 * ∫ p(x) e^(iωx) dx from a to b, for ω ≥ 0, where p has the Legendre coefficients c on that interval.
 * A caller who already has e^(iωx) at the ends may pass it.
 */
export function oscillatory(
  c: number[],
  a: number,
  b: number,
  omega: number,
  atA = phase(omega, a),
  atB?: Complex,
): Complex {
  const half = (b - a) / 2;
  const z = omega * half;
  if (z >= Math.max(c.length, 2)) return byParts(c, z, omega, atA, atB ?? phase(omega, b));
  const { re, im } = times(atA, byBessel(c, z));
  return { re: half * re, im: half * im };
}
