/** Checks on the kinds of option that only the notebook helpers take. */
import { describe } from "../../../src/arguments.js";
import type { Result } from "../../../src/types.js";

export function checkText(name: string, value: unknown): asserts value is string {
  if (typeof value !== "string") throw new TypeError(`${name} must be text, but got ${describe(value)}`);
}

export function checkFlag(name: string, value: unknown): asserts value is boolean {
  if (typeof value !== "boolean") throw new TypeError(`${name} must be true or false, but got ${describe(value)}`);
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
