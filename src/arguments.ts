/** Checks on what callers pass in. Each error names the argument and shows what arrived. */
import type { Amplitude } from "./types.js";

/** A value as it should appear in a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return "an array";
  if (value instanceof Promise) return "a promise";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The number of insertions, deletions, replacements and swaps of neighbours that turn a into b. */
function editDistance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }
  return d[a.length][b.length];
}

/** The known name that is closest in spelling, ignoring case; undefined if none is within `limit` edits. */
export function nearest(name: string, known: readonly string[], limit = 2): string | undefined {
  const distances = known.map((candidate) => editDistance(name.toLowerCase(), candidate.toLowerCase()));
  const least = Math.min(...distances);
  return least <= limit ? known[distances.indexOf(least)] : undefined;
}

/** Refuses anything but an object whose keys are all known: a misspelt option must not pass for its default. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`options must be an object with any of ${known.join(", ")}, but got ${describe(options)}`);
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const guess =
      known.find((name) => key.length > 2 && name.toLowerCase().includes(key.toLowerCase())) ??
      nearest(key, known, key.length > 3 ? 2 : key.length - 2);
    const advice = guess ? `Did you mean "${guess}"?` : `The options are ${known.join(", ")}.`;
    throw new TypeError(`Unknown option ${describe(key)}. ${advice}`);
  }
}

/** What a number must satisfy, and how to say so after "must be". */
export type Rule = readonly [wording: string, holds: (value: number) => boolean];

export const FINITE: Rule = ["a finite number", Number.isFinite];
export const NOT_NAN: Rule = ["a number or ±Infinity", (value) => !Number.isNaN(value)];
export const NOT_NEGATIVE: Rule = ["a finite number, 0 or more", (value) => value >= 0 && value < Infinity];
export const COUNT: Rule = ["a whole number, 1 or more", (value) => Number.isInteger(value) && value >= 1];

export function checkNumber(name: string, value: unknown, [wording, holds]: Rule): asserts value is number {
  if (typeof value !== "number") throw new TypeError(`${name} must be ${wording}, but got ${describe(value)}`);
  if (!holds(value)) throw new RangeError(`${name} must be ${wording}, but got ${value}`);
}

export function checkChoice<T extends string>(name: string, value: unknown, choices: readonly T[]): asserts value is T {
  if (choices.includes(value as T)) return;
  const message = `${name} must be ${choices.map(describe).join(" or ")}, but got ${describe(value)}`;
  throw typeof value === "string" ? new RangeError(message) : new TypeError(message);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value === "function") return;
  const advice = typeof value === "string" ? `. To turn text into a function, use formula(${describe(value)})` : "";
  throw new TypeError(`${name} must be a function, but got ${describe(value)}${advice}`);
}

/** The error for an answer from f that is not a number, such as the `undefined` of a missing `return`. */
export function notANumber(x: number, y: unknown, name = "f"): TypeError {
  const advice = y === undefined ? ". Is a `return` missing?" : "";
  return new TypeError(`${name} must return a number, but ${name}(${x}) returned ${describe(y)}${advice}`);
}

/** Calls f, and refuses an answer that is not a number. */
export function evaluate(f: Amplitude, x: number, name = "f"): number {
  const y: unknown = f(x);
  if (typeof y !== "number") throw notANumber(x, y, name);
  return y;
}
