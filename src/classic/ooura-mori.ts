import { checkChoice, checkFunction, checkNumber, checkOptions, evaluate, FINITE, type Rule } from "../arguments.js";
import { FREQUENCY } from "../tail/cut.js";
import type { Amplitude, Weight } from "../types.js";

/** A step of 1e-4 already costs over 100,000 evaluations, and one above 2 leaves a mere handful of nodes. */
const STEP: Rule = ["a number from 0.0001 to 2", (step) => step >= 1e-4 && step <= 2];
/** Ooura and Mori's choice of how fast the nodes close in on the zeros. */
const BETA = 1 / 4;
/** Nearer to t = 0 than this, the formula for φ′ cancels so badly that two terms of its Taylor series do better. */
const NEAR_ZERO = 1e-5;

/** The map φ(t) = t / (1 − e^(−g(t))), its slope, and φ(t) − t. It tends to 0 on the left and to t on the right. */
function map(t: number, alpha: number): { phi: number; slope: number; excess: number } {
  const g = 2 * t - alpha * Math.expm1(-t) + BETA * Math.expm1(t);
  const [a, b, c] = [2 + alpha + BETA, (BETA - alpha) / 2, (alpha + BETA) / 6]; // g = at + bt² + ct³ + …
  const [phi, excess] = t === 0 ? [1 / a, 1 / a] : [-t / Math.expm1(-g), t / Math.expm1(g)];
  const slope =
    Math.abs(t) < NEAR_ZERO
      ? 1 / 2 - b / a ** 2 + 2 * t * (b ** 2 / a ** 3 - c / a ** 2 + a / 12)
      : (phi / t) * (1 - excess * (2 + alpha * Math.exp(-t) + BETA * Math.exp(t)));
  return { phi, slope, excess };
}

/**
 * ∫ f(x)·weight(ωx) dx from `from` to ∞, by Ooura and Mori's double-exponential rule (1999). It is the trapezoidal
 * rule after a change of variable that moves the far nodes onto the zeros of the weight, so that they can be dropped,
 * and crowds the near ones against `from`, where f may be singular.
 *
 * Halving `step` a little more than doubles both the cost and, for a smooth f, the number of correct digits.
 * It has no error estimate, and gives a tidy number even where the integral does not exist.
 *
 * @example oouraMori((x) => 1 / x, 0.25) // { value: 1.5707963268, evaluations: 39 }
 */
export function oouraMori(
  f: Amplitude,
  step: number,
  options: { weight?: Weight; omega?: number; from?: number } = {},
): { value: number; evaluations: number } {
  checkFunction("f", f);
  checkNumber("step", step, STEP);
  checkOptions(options, ["weight", "omega", "from"]);
  const { weight = "sin", omega = 1, from = 0 } = options;
  checkChoice("weight", weight, ["sin", "cos"]);
  checkNumber("omega", omega, FREQUENCY);
  checkNumber("from", from, FINITE);

  // With x = from + Mφ(t)/|ω|, the weight is ±sin(Mφ + phase). The nodes are placed where Mt + phase = jπ.
  const M = Math.PI / step;
  const alpha = BETA / Math.sqrt(1 + (M * Math.log1p(M)) / (4 * Math.PI));
  const start = Math.abs(omega) * from;
  const [sine, cosine] = [Math.sin(start), Math.cos(start)];
  const phase = weight === "sin" ? Math.atan2(sine, cosine) : Math.atan2(cosine, -sine);
  // At best the rule's error is about e^(−2M), so smaller terms are not worth an evaluation.
  const negligible = Math.max(Math.exp(-2 * M), Number.EPSILON);

  let [sum, evaluations] = [0, 0];
  for (const direction of [1, -1]) {
    for (let j = direction > 0 ? 0 : -1; ; j += direction) {
      const t = (j * Math.PI - phase) / M;
      const { phi, slope, excess } = map(t, alpha);
      const x = from + (M * phi) / Math.abs(omega);
      const wave = t > 0 ? (-1) ** j * Math.sin(M * excess) : Math.sin(M * phi + phase);
      if (direction > 0 ? t > 0 && M * excess < negligible : x === from) break;
      const y = evaluate(f, x);
      if (!Number.isFinite(y)) throw new RangeError(`f must be finite beyond ${from}, but f(${x}) is ${y}`);
      evaluations++;
      sum += y * wave * slope;
      if (direction < 0 && phi < Math.sqrt(negligible) && Math.abs(y * wave * slope) <= negligible * Math.abs(sum))
        break;
    }
  }
  return { value: (sum * Math.PI) / (weight === "sin" ? omega : Math.abs(omega)), evaluations };
}
