/** Checks what the caller wrote for one series. */
import { checkChoice, checkNumber, checkOptions, describe, FINITE, type Rule } from "../../../../src/arguments.js";
import { checkFlag, checkNumbers, isList, isRecord } from "../options.js";
import { PENS } from "./pens.js";
import type { Series, Trace } from "./types.js";

const BINS: Rule = ["a whole number from 1 to 500", (value) => Number.isInteger(value) && value >= 1 && value <= 500];

const KINDS = ["line", "dots", "area", "bars", "guide", "histogram", "x", "y"] as const;

export interface Entry extends Series {
  name: string;
  kind: Trace["kind"];
  data: unknown;
}

export function readEntry(name: string, given: unknown): Entry {
  if (typeof given === "function" || isList(given)) return { name, kind: "joined dots", data: given };
  const subject = describe(name);
  if (!isRecord(given)) {
    const advice = typeof given === "number" ? `For a horizontal rule, write { y: ${given} }` : "See the help for plot";
    throw new TypeError(`${subject} must be a function or a list of points, but got ${describe(given)}. ${advice}`);
  }
  checkOptions(given, [...KINDS, "from", "to", "at", "bins", "color", "label"]);
  const kinds = KINDS.filter((kind) => kind in given);
  if (kinds.length !== 1) throw new TypeError(`${subject} must have exactly one of ${KINDS.join(", ")}`);
  const [series, kind] = [given as Series, kinds[0]];
  for (const key of ["from", "to", "at"] as const) {
    if (series[key] === undefined) continue;
    if (typeof series[kind] !== "function") throw new TypeError(`${key} is for functions, and ${subject} is not one`);
    if (key === "at") checkNumbers(`at in ${subject}`, series.at);
    else checkNumber(`${key} in ${subject}`, series[key], FINITE);
  }
  if (series.bins !== undefined && kind !== "histogram") throw new TypeError(`bins is for histograms, not ${subject}`);
  if (series.bins !== undefined) checkNumber(`bins in ${subject}`, series.bins, BINS);
  if (series.color !== undefined) checkChoice(`color in ${subject}`, series.color, Object.keys(PENS));
  if (series.label !== undefined) checkFlag(`label in ${subject}`, series.label);
  return { ...series, name, kind, data: series[kind] };
}
