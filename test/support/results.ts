import assert from "node:assert/strict";
import type { Result } from "../../src/types.js";

/** Asserts that a result is converged, within `relTol`, and within its own error but for `slack` in the exact value. */
export function assertRight(
  result: Result,
  exact: number,
  relTol = 1e-10,
  slack = 4 * Number.EPSILON * Math.abs(exact),
) {
  const miss = Math.abs(result.value - exact) - slack;
  const story = `${JSON.stringify(result)}, but should be ${exact}`;
  assert.ok(result.converged && miss <= result.error && miss <= relTol * Math.abs(exact), story);
}
