import assert from "node:assert/strict";

/** Asserts |actual − expected| ≤ max(absTol, relTol·|expected|). NaN never passes. */
export function assertClose(actual: number, expected: number, relTol: number, absTol = 0, label = "") {
  const allowed = Math.max(absTol, relTol * Math.abs(expected));
  assert.ok(Math.abs(actual - expected) <= allowed, `${label} got ${actual}, expected ${expected} ± ${allowed}`.trim());
}
