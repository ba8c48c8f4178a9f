import assert from "node:assert/strict";
import { test } from "node:test";
import { logRange, range, seededRandom } from "../../../notebooks/kit/notebook/index.js";

test("range includes both ends, and gives the numbers as they would be typed", () => {
  assert.deepEqual(range(1, 4), [1, 2, 3, 4]);
  assert.deepEqual(range(-0.3, 0.3, 0.1), [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  assert.deepEqual(range(5, 0, -2), [5, 3, 1]);
  assert.deepEqual(range(1, 0), []);
  assert.deepEqual(range(0, 2 * Math.PI, Math.PI), [0, Math.PI, 2 * Math.PI]);
});

test("logRange lands on round numbers", () => {
  assert.deepEqual(logRange(0.01, 1000, 6), [0.01, 0.1, 1, 10, 100, 1000]);
  assert.deepEqual(logRange(16, 2, 4), [16, 8, 4, 2]);
});

test("ranges refuse what has no answer, or would fill the memory", () => {
  assert.throws(() => range(0, 1, 0), /step/);
  assert.throws(() => range(0, 1e12), /at most/);
  assert.throws(() => logRange(0, 1, 5), /from/);
  assert.throws(() => logRange(1, 2, 1), /count/);
});

test("seeded numbers repeat with their seed, and neighbours fill the unit square evenly", () => {
  const first = (seed: number) => range(1, 3).map(seededRandom(seed));
  assert.deepEqual(first(7), first(7));
  assert.equal(new Set([7, 8, 2 ** 32 + 7].flatMap(first)).size, 9);
  const [random, counts] = [seededRandom(1), new Array(100).fill(0)];
  for (let i = 0; i < 100_000; i++) counts[10 * Math.floor(10 * random()) + Math.floor(10 * random())]++;
  const chiSquared = counts.reduce((sum, n) => sum + (n - 1000) ** 2 / 1000, 0);
  assert.ok(chiSquared > 61 && chiSquared < 149, `${chiSquared}`); // the 0.1% and 99.9% points, for 99 degrees of freedom
});
