import assert from "node:assert/strict";
import { test } from "node:test";
import { hideBump } from "../../../notebooks/kit/exercises/08.js";
import { integrate } from "../../../src/index.js";

test("exercise 8.4 takes a far bump for a right answer, even from an integrator that finds it", () => {
  const told = (c: number) => hideBump(c, (f, options) => integrate(f, { ...options, points: [c] }));
  assert.equal(told(5000).status, "right");
  assert.match(told(5000).message, /noticed the bump/);
  assert.equal(told(20).status, "wrong");
});

test("exercise 8.4 takes a near bump for a right answer only from an integrator that misses it", () => {
  const blind = (c: number) => hideBump(c, (_, options) => integrate((x) => 1 / x, options));
  assert.equal(blind(20).status, "right");
  assert.match(blind(20).message, /between the samples/);
});
