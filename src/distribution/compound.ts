/** The sum of a Poisson number of independent losses. */
import { checkNumber, FINITE, NOT_NEGATIVE } from "../arguments.js";
import { readCharacteristic, startOf } from "./characteristic.js";
import type { CharacteristicFunction, GivenFunction, Located, Phi } from "./types.js";

/**
 * The characteristic function of a sum of independent losses, exp(rate·(φ(t) − 1)), when their number is Poisson.
 *
 * @param rate the mean number of losses
 * @param severity φ, the characteristic function of one loss
 */
export function compoundPoisson(rate: number, severity: GivenFunction): CharacteristicFunction {
  checkNumber("rate", rate, NOT_NEGATIVE);
  const oneLoss = readCharacteristic("severity", severity);
  const sum: Phi = (t) => {
    checkNumber("t", t, FINITE);
    if (t === 0 || rate === 0) return { re: 1, im: 0, error: 0 };
    const { re, im, error } = oneLoss(t);
    const size = Math.exp(rate * (re - 1));
    // An error of `slip` in the exponent moves the value by at most size·(e^slip − 1).
    const slip = rate * (error + Number.EPSILON);
    return {
      re: size * Math.cos(rate * im),
      im: size * Math.sin(rate * im),
      error: slip < 1 ? size * Math.expm1(slip) : Math.exp(rate * (re - 1) + slip),
    };
  };
  return Object.assign(sum, { startsAt: startOf(severity) >= 0 ? 0 : -Infinity }) satisfies Located;
}
