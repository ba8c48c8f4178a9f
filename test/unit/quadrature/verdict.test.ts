/** What `integrate` says when it does not converge: the cause is true, and the advice works when it is followed. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { integrate, type IntegrateOptions, type Result, transform } from "../../../src/index.js";
import { seeded } from "../../support/random.js";
import { assertCovers, assertRight } from "../../support/results.js";
import { compile, ENTRIES, instance } from "../../support/tables.js";

const { cos, exp, floor, log, PI, sin, sqrt } = Math;
const SIN = { weight: "sin" } as const;
const COS = { weight: "cos" } as const;
const PLAIN = { weight: "cos", omega: 0 } as const;

const CAUSES: [string, IntegrateOptions, Result["cause"]][] = [
  ["sqrt(x)", SIN, "diverges"],
  ["1 + 1/x", SIN, "diverges"],
  ["sin(x)/x", SIN, "diverges"],
  ["1/x", COS, "diverges"],
  ["exp(-x*x)", { ...COS, omega: 20 }, "round-off"],
  ["exp(-x) * (1 + 1e-6*noise(x))", SIN, "noise"],
  ["cos(0.999*x)/x", SIN, "budget"],
  ["sqrt(5 - x)", SIN, "not finite"],
  ["1/(x * log(x)**2)", { ...PLAIN, to: 0.5 }, "unresolved"],
];

for (const [f, options, cause] of CAUSES) {
  test(`${f} against ${options.weight}(${options.omega ?? 1}x) fails with the cause "${cause}"`, () => {
    const result = integrate(compile(f), options);
    assert.deepEqual([result.converged, result.cause], [false, cause]);
    if (cause === "diverges") assert.ok(Number.isNaN(result.value));
  });
}

test("a converged result has neither a cause nor a reason", () => {
  assert.deepEqual(Object.keys(integrate((x) => 1 / x, SIN)), ["value", "error", "evaluations", "converged"]);
});

test("each tolerance that is advised is then met, and leaves an answer worth having", () => {
  let followed = 0;
  for (const [index, entry] of ENTRIES.entries()) {
    if (!entry.exact || entry.expect === "honesty") continue;
    for (let seed = 0; seed < 4; seed++) {
      const { f, options, exact, parameters } = instance(entry, seeded(seed + 31 * index));
      const first = integrate(f, { ...options, relTol: seed % 2 ? 1e-10 : 1e-14, maxEvaluations: 10_000 });
      for (const [, name, text] of first.reason?.matchAll(/(relTol|absTol): (1e-?\d+)/g) ?? []) {
        const second = integrate(f, { ...options, maxEvaluations: 10_000, [name]: Number(text) });
        const story = `${entry.f} with ${JSON.stringify(parameters)}: ${first.reason} That gave ${JSON.stringify(second)}`;
        assert.ok(second.converged, story);
        assertCovers(second, exact, 4e-15 * Math.max(1, Math.abs(exact)), story);
        assert.ok(Number(text) <= 0.01 * (name === "relTol" ? 1 : Math.max(10 * Math.abs(exact), 1)), story);
        followed++;
      }
    }
  }
  assert.ok(followed > 300, `${followed}`);
});

test("no tolerance is advised that is as large as the answer", () => {
  assert.doesNotMatch(integrate((x) => cos(0.99999999 * x) / x, SIN).reason ?? "", /Tol/);
});

test("near resonance, the two waves written as a sum converge", () => {
  assert.match(integrate((x) => cos(0.999 * x) / x, SIN).reason ?? "", /as a sum/);
  for (const omega of [1.999, 0.001])
    assertRight(
      integrate((x) => 0.5 / x, { ...SIN, omega }),
      PI / 4,
    );
});

test("an interpolated table is not called noise, and converges once its places are named", () => {
  for (const step of [0.1, 0.01, 0.002]) {
    const rows = Math.round(8 / step);
    const f = (x: number) => exp(-step * floor(x / step)) * (1 + Math.expm1(-step) * (x / step - floor(x / step)));
    // The trapezoidal sum is exact for it.
    const exact = (step / 2 / Math.tanh(step / 2)) * -Math.expm1(-8);
    const first = integrate(f, { ...PLAIN, to: 8 });
    assertCovers(first, exact, 1e-14);
    assert.notEqual(first.cause, "noise");
    assert.doesNotMatch(first.reason ?? "", /nois/);
    if (!first.converged) assert.match(first.reason ?? "", /table.*points/);
    const points = Array.from({ length: rows - 1 }, (_, i) => (i + 1) * step);
    assertRight(integrate(f, { ...PLAIN, to: 8, points, maxEvaluations: 1e6 }), exact, 1e-10, 1e-14);
  }
});

test("trouble away from 0 is to be moved there, and trouble at 0 is not", () => {
  const shifted = integrate((x) => log(x - 3) / (x - 3) ** 0.9, { ...PLAIN, from: 3, to: 4 });
  assert.match(shifted.reason ?? "", /Shift x/);
  assertRight(
    integrate((x) => log(x) / x ** 0.9, { ...PLAIN, to: 1 }),
    -100,
    1e-10,
    1e-12,
  );

  const atZero = integrate((x) => 1 / (x * log(x) ** 2), { ...PLAIN, to: 0.5 });
  assert.match(atZero.reason ?? "", /x = exp\(-u\)/);
  assert.doesNotMatch(atZero.reason ?? "", /Shift/);
  assertRight(
    integrate((u) => 1 / u ** 2, { ...PLAIN, from: log(2) }),
    1 / log(2),
  );
});

test("oscillation at an end is to be turned into a tail", () => {
  assert.match(integrate((x) => sin(1 / x), { ...PLAIN, to: 1 }).reason ?? "", /u = 1\//);
  assert.match(integrate((x) => cos(1 / x ** 2), { ...COS, to: 1 }).reason ?? "", /u = 1\//);
  assert.match(integrate((x) => exp(-300 * x) * cos(1e7 * x), PLAIN).reason ?? "", /make that wave the weight/);
  // sin 1 − Ci(1).
  assertRight(
    integrate((u) => sin(u) / u ** 2, { ...PLAIN, from: 1 }),
    0.5040670619069284,
  );
});

test("a simple pole inside the range gets a way to its principal value, and no other pole does", () => {
  const f = (x: number) => 1 / (4 - x * x);
  assert.match(integrate(f, COS).reason ?? "", /principal value.*c = 2\b/);
  const g = (x: number) => f(x) * cos(x);
  const across = integrate((t) => g(2 + t) + g(2 - t), { ...PLAIN, to: 2 });
  const value = across.value + integrate(f, { ...COS, from: 4 }).value;
  assert.ok(Math.abs(value - (PI / 4) * sin(2)) < 1e-9, JSON.stringify(across));
  for (const other of [(x: number) => f(x) ** 2, (x: number) => 1 / x]) {
    assert.doesNotMatch(integrate(other, COS).reason ?? "converged", /principal|converged/);
  }
});

test("the way to a principal value works at an irrational pole, with c as it is printed", () => {
  const g = (x: number) => 1 / (x * x - 2);
  const c = Number(/c = ([\d.]+)/.exec(integrate(g, { ...PLAIN, to: 3 }).reason ?? "")?.[1]);
  const exact = log((2 * Math.SQRT2 - 1) / (2 * Math.SQRT2 + 1)) / (2 * Math.SQRT2);
  assertRight(
    integrate((t) => g(c + t) + g(c - t), { ...PLAIN, to: 1 }),
    exact,
  );
});

test("a chirp that is too fast to follow is to have its phase made the variable", () => {
  assert.match(integrate((x) => sin(exp(x)), PLAIN).reason ?? "", /u = exp\(x\)/);
  // π/2 − Si(1).
  assertRight(
    integrate((u) => 1 / u, { ...SIN, from: 1 }),
    0.6247132564277136,
  );
});

test("an integral that is 0 converges with an absTol of 1e-13", () => {
  const result = integrate((x) => sin(0.1 * x) / x, { ...COS, absTol: 1e-13 });
  assert.ok(result.converged && Math.abs(result.value) <= 1e-13, JSON.stringify(result));
});

test("transform of a formula that loses its digits stops early at every frequency", () => {
  const transformed = transform((x) => (exp(-x) - exp(-2 * x)) / x ** 1.5);
  let evaluations = 0;
  for (let omega = 0.1; omega < 10; omega += 0.1) {
    const result = transformed.cos(omega);
    const exact = sqrt(2 * PI) * (sqrt(Math.hypot(2, omega) + 2) - sqrt(Math.hypot(1, omega) + 1));
    assertCovers(result, exact, 1e-14);
    assert.ok(result.error < 1e-7, JSON.stringify(result));
    evaluations += result.evaluations;
  }
  assert.ok(evaluations < 2000, `${evaluations}`);
});
