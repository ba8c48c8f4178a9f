/** Characteristic functions as people type them, and questions that have no cheap answer. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { characteristicFunction, compoundPoisson, distribution } from "../../../src/index.js";
import { gamma, mixture, normal, uniform } from "../../support/laws.js";
import { assertRight } from "../../support/results.js";

const { cos, exp, log, PI, sin, sinh, sqrt } = Math;
const NORMAL_AT_1_96 = 0.9750021048517795;
const bell = (t: number) => exp((-t * t) / 2);

test("a real φ may be a plain number, also as the losses of a sum", () => {
  assertRight(distribution(bell).cdf(1.96), NORMAL_AT_1_96, 1e-6);
  assertRight(distribution((t) => 1 / (1 + t * t)).quantile(0.9), log(5), 1e-6);
  assertRight(distribution(compoundPoisson(2, bell)).cdf(0), (1 + exp(-2)) / 2, 1e-6);
});

test("a φ that is 0/0 at t = 0 is taken, even if it loses its digits on the way there", () => {
  const laws: [Parameters<typeof distribution>[0], number, number, number][] = [
    [(t) => sin(t) / t, 0.3, 0.65, 0.5],
    [(t) => sin(1e6 * t) / (1e6 * t), 3e5, 0.65, 0.5e-6],
    [uniform, 0.2, 0.2, 1],
    [(t) => (2 * (1 - cos(t))) / t ** 2, 0.5, 0.875, 0.5],
    [(t) => (3 * (sin(t) - t * cos(t))) / t ** 3, 0.5, 0.84375, 0.5625],
    [(t) => (PI * t) / sinh(PI * t), log(9), 0.9, 0.09],
  ];
  for (const [cf, x, p, density] of laws) {
    const law = distribution(cf);
    assertRight(law.cdf(x), p, 1e-6);
    assertRight(law.pdf(x), density, 1e-6);
    assertRight(law.quantile(p), x, 1e-6);
  }
  // Below 1, a Poisson(2) sum of uniform losses has F = e⁻² I₀(2√(2x)).
  assertRight(distribution(compoundPoisson(2, uniform)).cdf(0.5), exp(-2) * 2.2795853023360673, 1e-6);
});

test("a φ may be 0/0 away from t = 0 too, but may not have a pole", () => {
  // The raised cosine, whose density is (1 + cos x)/2π from −π to π.
  const law = distribution((t) => sin(PI * t) / (PI * t * (1 - t * t)));
  assertRight(law.cdf(1), (PI + 1 + sin(1)) / (2 * PI), 1e-6);
  assertRight(law.pdf(1), (1 + cos(1)) / (2 * PI), 1e-6);
  assertRight(law.quantile(0.75 + 1 / (2 * PI)), PI / 2, 1e-6);
  assert.throws(() => distribution((t) => 1 / (1 - t * t)).cdf(1), /cannot exceed 1/);
});

test("a formula that is 0/0 at t = 0 and does not tend to 1 is refused", () => {
  for (const cf of [(t: number) => (0.99 * sin(t)) / t, (t: number) => (1 - cos(t)) / t ** 2, () => NaN]) {
    assert.throws(() => distribution(cf), /is NaN, and its values do not tend to 1/);
  }
});

test("a φ may miss 1 at t = 0 by round-off, but not by more", () => {
  for (const miss of [2e-16, -1e-15, 1e-12, -1e-10]) {
    assertRight(distribution((t) => (1 + miss) * bell(t)).quantile(NORMAL_AT_1_96), 1.96, 1e-6);
  }
  assertRight(distribution((t) => (1 + 2 ** -23) * bell(t), { relTol: 1e-4 }).cdf(1.96), NORMAL_AT_1_96, 1e-4);
  assert.throws(() => distribution((t) => 1.00001 * bell(t)), /φ\(0\) must be 1/);
});

test("the density at a law's start is the limit from the right, whether or not φ is wrapped in another function", () => {
  const exponential = (from: number) => characteristicFunction((x) => exp(from - x), { from });
  const starts = [
    ...[0, 3, -2, 1 / 3, PI].map((from) => [exponential(from), from, 1] as const),
    [gamma(1), 0, 1],
    [characteristicFunction((x) => 1.5 * x ** -2.5, { from: 1 }), 1, 1.5],
    [characteristicFunction((x) => sqrt(2 / PI) * bell(x)), 0, sqrt(2 / PI)],
    [characteristicFunction(() => 1, { to: 1 }), 0, 1],
    [characteristicFunction((x) => 0.1 + 1.8 * x, { to: 1 }), 0, 0.1],
    ...[1, 2].map((rate) => [compoundPoisson(rate, exponential(0)), 0, rate * exp(-rate)] as const),
  ] as const;
  for (const [cf, start, density] of starts) {
    assertRight(distribution(cf).pdf(start), density, 1e-6);
    assertRight(distribution((t) => cf(t)).pdf(start), density, 1e-6);
  }
});

test("no other place is taken for the start", () => {
  assertRight(distribution(gamma(1)).pdf(1e-20), 1, 1e-6);
  assertRight(distribution(gamma(3)).pdf(1e-2), (1e-4 / 2) * exp(-1e-2), 1e-6);
  assertRight(distribution(bell).pdf(-5), bell(5) / sqrt(2 * PI), 1e-6);
  assertRight(distribution((t) => 1 / (1 + t * t)).pdf(0), 0.5, 1e-6);
  assertRight(distribution(uniform).pdf(1), 0.5, 1e-6); // the mean of the two sides
});

test("F at an atom that is not the law's only one, or is far from its middle, is never given as the mean of its sides", () => {
  const poisson = distribution(compoundPoisson(3, normal(1, 0)));
  assertRight(poisson.cdf(2.5), 8.5 * exp(-3), 1e-6);
  for (const [result, exact] of [
    [poisson.cdf(2), 8.5 * exp(-3)],
    [distribution(cos).cdf(1), 1],
    ...[0.3, 1e-3].map((w) => {
      const law = distribution(mixture(w, normal(1.96, 0), normal()));
      return [law.cdf(1.96), w + (1 - w) * NORMAL_AT_1_96] as const;
    }),
  ] as const) {
    assert.ok(Math.abs(result.value - exact) <= result.error, JSON.stringify(result));
    assert.ok(result.converged || /atom/.test(String(result.reason)));
  }
});

test("a hopeless call gives up within a third of the budget, and a dear one goes on to its answer", () => {
  const flat = () => distribution(characteristicFunction(() => 1, { to: 1 }));
  for (const result of [flat().quantile(1e-5), flat().quantile(1 - 1e-5), flat().cdf(1e-5), flat().pdf(1e-5)]) {
    assert.ok(result.cause === "budget" && result.evaluations < 33_000, JSON.stringify(result));
    assert.match(String(result.reason), /more than the budget.*an end of the law/);
  }
  assertRight(flat().cdf(1e-3), 1e-3, 1e-6);
});

test("a result that has not converged has a cause, and no other has", () => {
  const noisy = (t: number) => ({ re: bell(t), im: 0, error: 1e-5 });
  assert.equal(distribution(bell).cdf(1).cause, undefined);
  assert.equal(distribution(noisy).cdf(1).cause, "noise");
  assert.equal(distribution(bell).quantile(1e-18).cause, "round-off");
  assert.equal(distribution(bell, { maxEvaluations: 5 }).cdf(1).cause, "budget");
  assert.equal(distribution((t) => (t > 3 ? NaN : bell(t))).cdf(1).cause, "not finite");
  assert.equal(distribution(gamma(0.5)).pdf(0).cause, "unresolved");
});
