/** The integrals of test/cases/integrals.json, with their limits and exact values as numbers. */
import { readFileSync } from "node:fs";
import type { Amplitude, Weight } from "../../src/types.js";

export const TOLERANCES = { relTol: 1e-10, absTol: 1e-13 };

export interface Case {
  f: string;
  weight: Weight;
  omega: number;
  from: number;
  to: number;
  expect: "value" | "value-or-flag" | "flag";
  /** NaN if the integral does not exist. */
  exact: number;
}

const rows: Case[] = JSON.parse(readFileSync(new URL("../cases/integrals.json", import.meta.url), "utf8"));
export const INTEGRALS = rows.map((row) => ({
  ...row,
  from: Number(row.from),
  to: Number(row.to),
  exact: Number(row.exact),
}));

/** The absolute error that a right answer may have. */
export const allowedError = ({ exact }: Pick<Case, "exact">) =>
  Math.max(TOLERANCES.absTol, TOLERANCES.relTol * (Math.abs(exact) || 0));

/** f as a programmer would write it. */
export const toJavaScript = (f: string) =>
  new Function("x", `return ${f.replace(/\b(\w+)\(/g, "Math.$1(")};`) as Amplitude;
