import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { FUNCTIONS } from "../../../notebooks/kit/formula/functions.js";
import { formula } from "../../../notebooks/kit/formula/index.js";
import { assertClose } from "../../support/close.js";

type Case = { f: string; x: number; derivatives: number[] };
const { sound, cancelling }: Record<string, Case[]> = JSON.parse(
  readFileSync(new URL("../../cases/derivatives.json", import.meta.url), "utf8"),
);

test("derivatives to order 20 agree with mpmath, at ordinary points and far out", () => {
  for (const { f, x, derivatives } of sound) {
    const found = formula(f).derivatives(x, 20);
    assert.equal(found.length, 21);
    assert.equal(found[0], formula(f)(x));
    derivatives.forEach((d, k) => assertClose(found[k], d, 1e-9, d === 0 ? 1e-12 : 0, `${f} at ${x}, order ${k}:`));
  }
});

test("every listed function is among those checked against mpmath", () => {
  const unchecked = [...FUNCTIONS.keys()].filter(
    (name) => /\w/.test(name) && !sound.some(({ f }) => f.startsWith(`${name}(`)),
  );
  assert.deepEqual(unchecked, []);
});

test("where terms cancel, a derivative is right to five digits or is NaN", () => {
  for (const { f, x, derivatives } of cancelling) {
    formula(f)
      .derivatives(x, 20)
      .forEach((d, k) => {
        if (!Number.isNaN(d)) assertClose(d, derivatives[k], 1e-5, 0, `${f} at ${x}, order ${k}:`);
      });
  }
  assert.ok(formula("sin(x)/x").derivatives(0.5, 4).every(Number.isFinite));
  assert.ok(formula("atan(exp(x))").derivatives(400, 12).every(Number.isFinite));
});

test("a derivative that does not exist is NaN, and those below it are kept", () => {
  const cases: [string, number, number[]][] = [
    ["|x - 3|", 3, [0, NaN, NaN, NaN]],
    ["|x^3|", 0, [0, 0, 0, NaN]],
    ["max(0, 1 - x/7)", 7, [0, NaN, NaN, NaN]],
    ["max(0, x^2)", 0, [0, 0, 2, 0]],
    ["sign(x)", 0, [0, NaN, NaN, NaN]],
    ["sqrt(x)", 0, [0, NaN, NaN, NaN]],
    ["sqrt(x^2)", 0, [0, NaN, NaN, NaN]],
    ["x^2.5", 0, [0, 0, 0, NaN]],
    ["x^x", 0, [1, NaN, NaN, NaN]],
    ["x^0", 0, [1, 0, 0, 0]],
    ["1/x", 0, [Infinity, NaN, NaN, NaN]],
    ["log(x)", -1, [NaN, NaN, NaN, NaN]],
    ["atanh(x)", 2, [NaN, NaN, NaN, NaN]],
    ["acot(x)", 0, [Math.PI / 2, NaN, NaN, NaN]],
    ["atan2(x, -1)", 0, [Math.PI, NaN, NaN, NaN]],
    ["sqrt(0) + abs(0)", 1, [0, 0, 0, 0]],
  ];
  for (const [f, x, expected] of cases) assert.deepEqual(formula(f).derivatives(x, 3), expected, f);
});

test("a derivative that is zero by an identity comes out as round-off, not NaN", () => {
  for (const f of ["x^2/x", "sqrt(x^2)", "exp(log(x))", "x + sin(x)^2 + cos(x)^2"]) {
    const [, first, ...rest] = formula(f).derivatives(2.3, 3);
    assertClose(first, 1, 1e-14, 0, f);
    for (const d of rest) assertClose(d, 0, 0, 1e-13, f);
  }
});

test("the 100th derivative of 1/x is 100!/x^101, and the order stops there", () => {
  const f = formula("1/x");
  assertClose(f.derivatives(10, 100)[100], 9.332621544394415e157 / 1e101, 1e-12);
  assert.deepEqual(f.derivatives(2, 0), [0.5]);
  for (const order of [101, -1, 1.5, NaN]) assert.throws(() => f.derivatives(1, order), /RangeError: order/);
  assert.throws(() => f.derivatives("1" as never, 2), /TypeError: x/);
});
