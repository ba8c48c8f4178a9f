/** Checks on the kinds of option that only the notebook helpers take. */
import { describe } from "../../../src/arguments.js";
import type { Estimate, Result } from "../../../src/types.js";

export function checkText(name: string, value: unknown): asserts value is string {
  if (typeof value !== "string") throw new TypeError(`${name} must be text, but got ${describe(value)}`);
}

export function checkFlag(name: string, value: unknown): asserts value is boolean {
  if (typeof value !== "boolean") throw new TypeError(`${name} must be true or false, but got ${describe(value)}`);
}

export function checkNumbers(name: string, values: unknown): asserts values is ArrayLike<number> {
  if (!isList(values)) throw new TypeError(`${name} must be an array of numbers, but got ${describe(values)}`);
  for (let i = 0; i < values.length; i++) {
    if (typeof values[i] !== "number") throw new TypeError(`${name} must hold numbers, but has ${describe(values[i])}`);
  }
}

/** True for an array, typed or not. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** True for an object written as `{ … }`, and not for an array, a Map or a promise. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function isResult(value: unknown): value is Result {
  return (
    isRecord(value) &&
    typeof value.converged === "boolean" &&
    [value.value, value.error, value.evaluations].every((field) => typeof field === "number")
  );
}

export function isEstimate(value: unknown): value is Estimate {
  return isRecord(value) && [value.value, value.tail, value.error].every((field) => typeof field === "number");
}
