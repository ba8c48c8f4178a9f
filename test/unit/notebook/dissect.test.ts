import assert from "node:assert/strict";
import { test } from "node:test";
import { type Amplitude, integrate, type IntegrateOptions } from "../../../src/index.js";
import { dissect } from "../../../notebooks/kit/notebook/dissect.js";

const { abs, cos, exp, sin, sqrt } = Math;

const CASES: [Amplitude, IntegrateOptions][] = [
  [(x) => 1 / sqrt(x), { weight: "sin" }],
  [(x) => 1 / sqrt(x), { weight: "sin", omega: -3, relTol: 1e-5 }],
  [(x) => 1 / (1 + x * x), { weight: "cos", omega: -2, from: -Infinity }],
  [(x) => 1 / x, { weight: "sin", from: Infinity, to: 1 }],
  [(x) => cos(0.2 * x) / x, { weight: "sin" }],
  [(x) => abs(x - 2), { weight: "cos", to: 5, points: [2] }],
];

test("dissect gives the result of integrate, and every x at which f was called", () => {
  for (const [f, options] of [...CASES, [sqrt, { weight: "sin" }] as (typeof CASES)[0]]) {
    const calls: number[] = [];
    const expected = integrate((x) => (calls.push(x), f(x)), options);
    const { result, samples } = dissect(f, options);
    assert.deepEqual(result, expected);
    assert.deepEqual(samples, calls);
  }
});

test("the panels join up, stop at the cuts, and with the tails add up to the integral", () => {
  for (const [f, options] of CASES) {
    const { result, panels, tails } = dissect(f, options);
    panels.slice(1).forEach(({ from }, i) => assert.equal(from, panels[i].to));
    const limits = [options.from ?? 0, options.to ?? Infinity].filter(Number.isFinite);
    const ends = [...limits, ...tails.map(({ cut }) => cut)].sort((a, b) => a - b);
    assert.deepEqual([panels[0].from, panels[panels.length - 1].to], ends);
    const sum = [...panels, ...tails].reduce((total, { value }) => total + value, 0);
    assert.ok(abs(sum - result.value) < 1e-13, `${sum} is not ${result.value}`);
  }
});

test("each panel and the tail hold their own share of ∫ exp(−x/100) sin ωx dx, whatever the sign of ω", () => {
  for (const omega of [2, -2]) {
    const beyond = (x: number): number =>
      (exp(-x / 100) * (omega * cos(omega * x) + sin(omega * x) / 100)) / (omega ** 2 + 1e-4);
    const { panels, tails } = dissect((x) => exp(-x / 100), { weight: "sin", omega });
    for (const { from, to, value } of panels) assert.ok(abs(value - beyond(from) + beyond(to)) < 1e-10);
    assert.ok(abs(tails[0].value - beyond(tails[0].cut)) < 1e-10);
  }
});

test("a tail that does not exist has no value, and an empty range has no parts", () => {
  const [{ value, method }] = dissect(sqrt, { weight: "sin" }).tails;
  assert.deepEqual([value, method], [NaN, "none"]);
  const { samples, panels, tails } = dissect(sqrt, { weight: "sin", from: 1, to: 1 });
  assert.deepEqual([samples, panels, tails], [[], [], []]);
});

test("dissect refuses the arguments that integrate refuses, in the same words", () => {
  const bad = [
    ["1/x", { weight: "sin" }],
    [sqrt],
    [sqrt, { weight: "sin", reltol: 1 }],
    [sqrt, { weight: "sin", omega: NaN }],
  ];
  for (const [f, options] of bad as typeof CASES) {
    assert.throws(
      () => integrate(f, options),
      (error: Error) => (assert.throws(() => dissect(f, options), error), true),
    );
  }
});
