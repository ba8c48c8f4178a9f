import assert from "node:assert/strict";
import { test } from "node:test";
import { eulerAverage, oouraMori, sidiW, wynnEpsilon } from "../../../src/index.js";
import { assertClose } from "../../support/close.js";

const { PI } = Math;
const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1);
const partialSums = (count: number, term: (k: number) => number) => {
  let sum = 0;
  return upTo(count).map((k) => (sum += term(k)));
};

/** ∫ sin(x)/x dx over the k-th half-cycle, by Simpson's rule. */
function sincHalfCycle(k: number) {
  const [steps, a] = [2000, (k - 1) * PI];
  const sinc = (x: number) => (x === 0 ? 1 : Math.sin(x) / x);
  const at = (i: number) => sinc(a + (PI * i) / steps);
  return (upTo(steps).reduce((sum, i) => sum + at(i - 1) + 4 * at(i - 0.5) + at(i), 0) * PI) / (6 * steps);
}
const SINC_SUMS = partialSums(300, sincHalfCycle);
const CUTS = upTo(300).map((n) => n * PI);

test("Euler's averaging weights the sums by a row of Pascal's triangle, and leaves them as they were", () => {
  const sums = [3, -1, 4, 1, -5];
  assert.equal(eulerAverage(sums), (3 - 4 + 6 * 4 + 4 - 5) / 16);
  assert.deepEqual(sums, [3, -1, 4, 1, -5]);
  assert.equal(eulerAverage([7]), 7);
});

test("Euler's averaging turns 1 − 1/2 + 1/3 − … into the series of 1/(k·2^k)", () => {
  const sums = [0, ...partialSums(20, (k) => (-1) ** (k + 1) / k)];
  for (const [j, expected] of partialSums(20, (k) => 1 / (k * 2 ** k)).entries()) {
    assertClose(eulerAverage(sums.slice(0, j + 2)), expected, 1e-15);
  }
});

test("Euler's averaging finds the integral of sin(x)/x, and the Abel limit of 1 − 2 + 3 − …", () => {
  assertClose(eulerAverage(SINC_SUMS.slice(10, 30)), PI / 2, 1e-12);
  assert.equal(eulerAverage(partialSums(3, (k) => (-1) ** (k + 1) * k)), 1 / 4);
});

test("Euler's averaging does not overflow on the largest numbers", () => {
  assert.equal(eulerAverage([Number.MAX_VALUE, Number.MAX_VALUE]), Number.MAX_VALUE);
});

test("Wynn's ε algorithm gives the Padé approximants of ln 2", () => {
  const sums = partialSums(7, (k) => (-1) ** (k + 1) / k);
  assertClose(wynnEpsilon(sums.slice(0, 3)), 7 / 10, 1e-15);
  assertClose(wynnEpsilon([0, ...sums.slice(0, 4)]), 9 / 13, 1e-15);
  assertClose(wynnEpsilon([0, ...sums.slice(0, 6)]), 131 / 189, 1e-15);
});

test("Wynn's ε algorithm removes k geometric sequences with 2k + 1 sums", () => {
  assertClose(wynnEpsilon(upTo(5).map((k) => 3 + (-0.9) ** k - 2 * 0.5 ** k)), 3, 1e-14);
});

test("Sidi's W transformation is exact when the tail is a step times a polynomial in 1/x", () => {
  // Build sums that satisfy 1 − sum = step · (0.5 + 2/x − 3/x²) at each cut.
  const sums = [0];
  for (const x of CUTS.slice(0, 4))
    sums.push(sums[sums.length - 1] + (1 - sums[sums.length - 1]) / (0.5 + 2 / x - 3 / x ** 2));
  assertClose(sidiW(sums, CUTS.slice(0, 5)), 1, 1e-14);
});

test("both extrapolations find π/2 from half-cycles of sin(x)/x, and stay there as more are added", () => {
  assertClose(sidiW(SINC_SUMS.slice(0, 6), CUTS.slice(0, 6)), PI / 2, 1e-5);
  assertClose(sidiW(SINC_SUMS.slice(0, 12), CUTS.slice(0, 12)), PI / 2, 1e-11);
  assertClose(wynnEpsilon(SINC_SUMS.slice(0, 12)), PI / 2, 1e-8);
  for (const count of [20, 21, 30, 55, 100, 300]) {
    assertClose(sidiW(SINC_SUMS.slice(0, count), CUTS.slice(0, count)), PI / 2, 1e-13);
    assertClose(wynnEpsilon(SINC_SUMS.slice(0, count)), PI / 2, 1e-13);
  }
});

test("both extrapolations cope with sums that are short, constant or already settled", () => {
  const settled = upTo(40).map((n) => (1 - (-Math.exp(-PI)) ** n) / 2);
  for (const [sums, limit] of [
    [[2], 2],
    [[1, 2], 2],
    [[0, 0, 0, 0], 0],
    [[1, 3, 3, 3], 3],
    [settled, 0.5],
  ] as const) {
    assertClose(wynnEpsilon(sums), limit, 1e-15);
    assertClose(sidiW(sums, CUTS.slice(0, sums.length)), limit, 1e-15);
  }
});

test("the Ooura–Mori rule reaches known integrals, singular ends included", () => {
  const cases = [
    [(x: number) => 1 / x, {}, PI / 2],
    [(x: number) => 1 / Math.sqrt(x), { weight: "cos", omega: 7 }, Math.sqrt(PI / 14)],
    [(x: number) => x ** -1.5, {}, Math.sqrt(2 * PI)],
    [(x: number) => x ** -0.75, { weight: "cos" }, 3.349626787076346],
    [(x: number) => 1 / (1 + x * x), { weight: "cos", omega: -1 }, PI / (2 * Math.E)],
    [(x: number) => Math.exp(-x), { omega: -2 }, -0.4],
  ] as const;
  for (const [f, options, exact] of cases) assertClose(oouraMori(f, 1 / 20, options).value, exact, 1e-13);
});

test("the Ooura–Mori rule starts anywhere, and never calls f at the start", () => {
  for (const from of [-3, -1e-7, 1e-12, 2e-4, 1, PI / 2, PI, 40]) {
    const f = (x: number) => (x > from ? Math.exp(from - x) : assert.fail(`called at ${x}`));
    const [sin, cos] = [Math.sin(from), Math.cos(from)];
    assertClose(oouraMori(f, 0.1, { from }).value, (sin + cos) / 2, 0, 1e-11);
    assertClose(oouraMori(f, 0.1, { from, weight: "cos" }).value, (cos - sin) / 2, 0, 1e-11);
  }
});

test("halving the Ooura–Mori step about doubles the digits, and the evaluations are counted", () => {
  for (const [step, tolerance] of [
    [1, 1e-2],
    [0.5, 1e-4],
    [0.25, 1e-8],
    [0.125, 1e-14],
  ]) {
    let calls = 0;
    const { value, evaluations } = oouraMori((x) => (calls++, 1 / x), step);
    assertClose(value, PI / 2, tolerance);
    assert.equal(evaluations, calls);
    assert.ok(calls < 12 / step);
  }
});

test("a bad argument to a classic method is named", () => {
  assert.throws(() => eulerAverage([]), /RangeError: sums/);
  assert.throws(() => eulerAverage([1, Infinity]), /RangeError: sums\[1\]/);
  assert.throws(() => wynnEpsilon([]), /RangeError: sums/);
  assert.throws(() => wynnEpsilon([1, NaN]), /RangeError: sums\[1\]/);
  assert.throws(() => wynnEpsilon(Math.sin as never), /TypeError: sums must be an array/);
  assert.throws(() => sidiW([1, 2], [1]), /RangeError: cuts/);
  assert.throws(() => sidiW(CUTS, SINC_SUMS), /The order is sidiW\(sums, cuts\)/);
  assert.throws(() => oouraMori(Math.exp, 0), /RangeError: step/);
  assert.throws(() => oouraMori(Math.exp, 0.1, { omega: 0 }), /RangeError: omega/);
  assert.throws(() => oouraMori(Math.exp, 0.1, { to: 3 } as never), /TypeError.*"to"/);
  assert.throws(() => oouraMori((x) => Math.sqrt(1 - x), 0.1), /RangeError.*is NaN/);
});
