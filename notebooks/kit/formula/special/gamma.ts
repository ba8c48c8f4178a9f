/** The gamma function, from Cephes. That of mathjs has only six digits beside a pole, as at −1 + 1e-10. */
import { compose, exponential, type Series } from "../taylor.js";
import { cephes } from "./cephes.js";

/** Γ overflows above this, and underflows below its negative. Cephes gives NaN further out, as for Γ(1e290). */
const LAST = 190;

/** Infinity at the poles, so that 1/Γ is 0 there. */
export function gamma(x: number): number {
  if (x === -Infinity) return NaN;
  if (x > LAST || (x <= 0 && Number.isInteger(x))) return Infinity;
  return x < -LAST ? 0 : cephes().gamma(x);
}

/** Γ = exp(log Γ), and the derivatives of log Γ are ψ(x) and then (−1)ᵏ (k − 1)! ζ(k, x): DLMF 25.11.12. */
export function gammaSeries(u: Series): Series {
  const [x] = u;
  if (x < -LAST) return u.map((d) => 0 * d);
  const { psi, zeta } = cephes();
  const logGamma = u.map((_, k) => (k === 0 ? 0 : k === 1 ? psi(x) : (-1) ** k * gamma(k) * zeta(k, x)));
  return exponential(gamma(x), compose(logGamma, u));
}
