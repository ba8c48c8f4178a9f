/** The half-line integrals of the case file, and how each is written for C++. */
import { allowedError, type Case, INTEGRALS, TOLERANCES } from "../support/integrals.js";

export const CASES = INTEGRALS.filter(({ from, to }) => Number.isFinite(from) !== Number.isFinite(to));

/** One line for peers.cpp. The peers integrate only from a to +∞, so a left range is mirrored and a reversed one turned. */
export function toCpp(row: Case): string {
  const { f, weight, omega, from, to, exact } = row;
  const [end, infinity] = Number.isFinite(from) ? [from, to] : [to, from];
  const side = Math.sign(infinity);
  const sign = Math.sign(to - from) * (weight === "sin" ? side : 1);
  const body = `${side < 0 ? "x = -x; " : ""}return ${f.replace(/(?<![\w.])\d+(?![\w.])/g, "$&.0")};`;
  const relTol = allowedError(row) / Math.abs(exact) || TOLERANCES.relTol;
  // An integral that does not exist has no size to go by, so its tolerance is that of an answer of size 1.
  const absTol = Number.isNaN(exact) ? TOLERANCES.relTol : allowedError(row);
  return `bench({${weight === "sin"}, ${omega}, ${side * end}, ${sign}, ${absTol}, ${relTol}}, [](double x) { ${body} });`;
}
