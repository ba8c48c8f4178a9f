/** What mathjs lacks of the error function: its complement, and its derivatives. */
import { exponential, multiply, power, scale, type Series } from "../taylor.js";
import { cephes } from "./cephes.js";

/** From here on erfc is below the least normal float. Cephes throws soon after, as for erfc(27). */
const UNDERFLOW = 26.6;

export const erfc = (x: number): number => (Math.abs(x) > UNDERFLOW ? 1 - Math.sign(x) : cephes().erfc(x));

/** erf′(u) = (2/√π) e^(−u²). */
export function erfSeries(u: Series): Series {
  const height = (2 / Math.sqrt(Math.PI)) * Math.exp(-(u[0] ** 2));
  if (height === 0) return u.map((d) => 0 * d);
  return [0, ...multiply(u.slice(1), exponential(height, scale(-1, power(u, 2))))];
}
