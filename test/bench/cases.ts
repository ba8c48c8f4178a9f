/** The half-line integrals of the case file, ready for JavaScript and for C++. */
import { readFileSync } from "node:fs";
import type { Amplitude, Weight } from "./library.js";
import { here } from "./tools.js";

export const TOLERANCES = { relTol: 1e-10, absTol: 1e-13 };

export interface Case {
  f: string;
  weight: Weight;
  omega: number;
  from: number;
  to: number;
  /** NaN if the integral does not exist. */
  exact: number;
}

export const CASES = (JSON.parse(readFileSync(here("../cases/integrals.json"), "utf8")) as Case[])
  .map((row) => ({ ...row, from: Number(row.from), to: Number(row.to), exact: Number(row.exact) }))
  .filter(({ from, to }) => Number.isFinite(from) !== Number.isFinite(to));

/** The absolute error that a right answer may have. */
export const allowedError = ({ exact }: Case) =>
  Math.max(TOLERANCES.absTol, TOLERANCES.relTol * (Math.abs(exact) || 0));

/** f as a programmer would write it. */
export const toJavaScript = (f: string) =>
  new Function("x", `return ${f.replace(/\b(\w+)\(/g, "Math.$1(")};`) as Amplitude;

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
