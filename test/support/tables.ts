/**
 * The entries of test/cases/tables.json: classical transforms, typed as they are printed, with their closed forms.
 * In them 0 < a < b, 0 < p < 1, and w is the weight's frequency. Special functions come from Cephes.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { seeded } from "./random.js";

const cephes = createRequire(import.meta.url)("cephes");

const NAMES = {
  ...Object.fromEntries(Object.getOwnPropertyNames(Math).map((name) => [name, Math[name as keyof Math]])),
  EULER: 0.5772156649015329,
  /** Noise between −1 and 1 that is the same whenever x is. */
  noise: (x: number) => 2 * seeded(new Uint32Array(Float64Array.of(x).buffer).reduce((a, b) => a ^ b)).next() - 1,
  gamma: cephes.gamma,
  erf: (x: number) => (x > 25 ? 1 : cephes.erf(x)),
  erfc: (x: number) => (x > 25 ? 0 : cephes.erfc(x)),
  J0: cephes.j0,
  J1: cephes.j1,
  Jv: cephes.jv,
  Y0: cephes.y0,
  K0: cephes.k0,
  E1: (x: number) => cephes.expn(1, x),
  Si: (x: number) => cephes.sici(x)[1].si,
  Ci: (x: number) => cephes.sici(x)[1].ci,
  Ai: (x: number) => cephes.airy(x)[1].ai,
  FresnelS: (x: number) => cephes.fresnl(x)[1].ssa,
  FresnelC: (x: number) => cephes.fresnl(x)[1].cca,
};

export interface Entry {
  kind: string;
  f: string;
  /** "none" is a plain integral. */
  weight: "sin" | "cos" | "none";
  from?: string;
  to?: string;
  /** Left out when the integral does not exist. */
  exact?: string;
  /** Unless this says less, an integral gets ten digits, and one that does not exist is said to diverge. */
  expect?: "six digits" | "honesty";
  /** The most evaluations in the median, if not 10,000. */
  within?: number;
}

export const ENTRIES: Entry[] = JSON.parse(readFileSync(new URL("../cases/tables.json", import.meta.url), "utf8"));

/** A function of x from JavaScript text that may use Math's names, the special functions and the parameters. */
export function compile(text: string, parameters = {}): (x: number) => number {
  const names = { ...NAMES, ...parameters };
  return new Function(...Object.keys(names), `return (x) => ${text};`)(...Object.values(names));
}

/** An entry with parameters of two or three digits, as a person would choose them. */
export function instance(
  { f, weight, from = "0", to = "Infinity", exact = "NaN" }: Entry,
  r: ReturnType<typeof seeded>,
) {
  const typed = (x: number) => Number(x.toPrecision(r.pick([2, 3])));
  const a = typed(r.logUniform(0.2, 6));
  const [b, p, w] = [a * r.uniform(1.2, 4), r.uniform(0.1, 0.9), r.logUniform(0.2, 6)].map(typed);
  const parameters = { a, b, p, w };
  const number = (text: string) => compile(text, parameters)(0);
  const wave = weight === "none" ? ({ weight: "cos", omega: 0 } as const) : { weight, omega: w };
  return {
    f: compile(f, parameters),
    options: { ...wave, from: number(from), to: number(to) },
    exact: number(exact),
    parameters,
  };
}
