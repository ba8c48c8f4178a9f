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

/** Asserts that an integral which exists is not denied, and that `error` covers the truth unless there is no value. */
export function assertCovers(result: Result, exact: number, slack: number, story = JSON.stringify(result)) {
  assert.notEqual(result.cause, "diverges", story);
  assert.doesNotMatch(result.reason ?? "", /does not (seem to )?exist/, story);
  if (Number.isNaN(result.value)) assert.deepEqual([result.converged, result.error], [false, Infinity], story);
  else assert.ok(Math.abs(result.value - exact) <= result.error + slack, story);
}
