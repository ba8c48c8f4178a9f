import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  type CharacteristicFunction,
  characteristicFunction,
  compoundPoisson,
  distribution,
} from "../../../src/index.js";
import { assertClose } from "../../support/close.js";
import { cauchy, gamma, lognormal, normal, polar } from "../../support/laws.js";
import { seeded } from "../../support/random.js";
import { assertRight } from "../../support/results.js";

const { abs, atan, exp, hypot, log, PI, sqrt } = Math;
const cases = JSON.parse(readFileSync(new URL("../../cases/distributions.json", import.meta.url), "utf8"));

/** Checks cdf and quantile against one point of a law. */
function assertPoint(cf: CharacteristicFunction, x: number, p: number, options = {}) {
  const law = distribution(cf, options);
  assertRight(law.cdf(x), p, 1e-6, 1e-14);
  assertRight(law.quantile(p), x, 1e-6, 1e-12 * abs(x) + 1e-12);
}

test("the compound quantiles of the case file are right to 1e-6, whether or not the start is given", () => {
  const severity = characteristicFunction(lognormal);
  for (const { rate, p, quantile } of cases.compoundPoisson) {
    for (const options of [{ from: 0 }, {}]) {
      const result = distribution(compoundPoisson(rate, severity), options).quantile(p);
      assert.ok(result.converged, result.reason);
      assertClose(result.value, quantile, 1e-6);
    }
  }
});

test("the benchmark's quantile, 5853.06, takes no more calls of φ than the 332 of the first release", () => {
  const result = distribution(compoundPoisson(100, characteristicFunction(lognormal)), { from: 0 }).quantile(0.999);
  assert.ok(result.converged && result.evaluations <= 332, JSON.stringify(result));
});

test("the closed forms of the case file are right to 1e-8 when that is asked for", () => {
  [normal(), cauchy(), gamma(1)].forEach((cf, i) => {
    const { x, cdf } = cases.closedForms[i];
    assertRight(distribution(cf, { relTol: 1e-8 }).cdf(x), cdf, 1e-8);
    assertRight(distribution(cf, { relTol: 1e-8 }).quantile(cdf), x, 1e-8, 1e-13 * x);
  });
});

/** Panjer's recursion on a grid that keeps the mean, for Lomax losses with P(X > x) = (1 + x)^(−a). */
function panjer(rate: number, a: number, x: number, steps: number) {
  const h = x / (steps + 0.5);
  const limited = (j: number) => ((1 + j * h) ** (1 - a) - 1) / (1 - a) / h;
  const mass = Array.from({ length: steps + 1 }, (_, j) => (j ? 2 * limited(j) - limited(j - 1) - limited(j + 1) : 0));
  const total = [exp(-rate * limited(1))];
  for (let n = 1; n <= steps; n++) {
    let sum = 0;
    for (let j = 1; j <= n; j++) sum += j * mass[j] * total[n - j];
    total.push((rate / n) * sum);
  }
  return total.reduce((sum, p) => sum + p);
}

test("Panjer's recursion agrees, also for losses with no mean", () => {
  for (const [rate, a, x] of [
    [0.1, 0.5, 20],
    [3, 0.8, 60],
    [20, 2.5, 30],
  ]) {
    const law = distribution(
      compoundPoisson(
        rate,
        characteristicFunction((y) => a * (1 + y) ** (-a - 1)),
      ),
      { from: 0 },
    );
    const p = panjer(rate, a, x, 4000);
    assertClose(law.cdf(x).value, p, 1e-6);
    assertClose(law.quantile(p).value, x, 1e-4);
  }
});

test("sums of exponential losses match their series, at rates from 0.1 to 1,000", () => {
  const weights = (mean: number) => {
    const logs = [-mean];
    for (let n = 1; n < 2000; n++) logs.push(logs[n - 1] + log(mean / n));
    return logs.map(exp);
  };
  for (const rate of [0.1, 1, 30, 1000]) {
    const x = rate + 2 * sqrt(rate) + 1;
    // n losses stay below x when a Poisson(x) count reaches n.
    const [losses, count] = [weights(rate), weights(x)];
    const p = losses.reduce((sum, w, n) => sum + w * count.slice(n).reduce((a, b) => a + b), 0);
    const density = losses.reduce((sum, w, n) => sum + w * (count[n - 1] ?? 0), 0);
    for (const severity of [gamma(1), characteristicFunction((y) => exp(-y))]) {
      const law = distribution(compoundPoisson(rate, severity));
      assertRight(law.cdf(x), p, 1e-6, 1e-11);
      assertRight(law.pdf(x), density, 1e-6, 1e-13);
      assertRight(law.quantile(p), x, 1e-6, 1e-8);
    }
  }
});

test("the atom at 0 has probability e^(−rate), and a quantile inside it is exactly 0", () => {
  for (const severity of [characteristicFunction(lognormal), gamma(0.3)]) {
    for (const rate of [0.1, 1, 10]) {
      for (const options of [{ from: 0 }, {}]) {
        const law = distribution(compoundPoisson(rate, severity), options);
        assertRight(law.cdf(0), exp(-rate), 1e-6);
        assertClose(law.cdf(-1e-3).value, 0, 0, 1e-12);
        assert.deepEqual([law.quantile(exp(-rate) / 2).value, law.quantile(exp(-rate) / 2).converged], [0, true]);
      }
    }
    assertRight(distribution(compoundPoisson(100, severity), { from: 0 }).cdf(0), exp(-100), 1e-6);
  }
  assertRight(distribution(compoundPoisson(30, gamma(0.3))).quantile(1 - 1e-6), 33.8106694624, 1e-6, 1e-9); // SciPy
});

// The probabilities below are from mpmath at 30 digits.
test("normal and Cauchy laws are found wherever they lie and however wide they are", () => {
  const r = seeded(5);
  const points = [
    [-4, 3.1671241833119924e-5],
    [-1, 0.15865525393145705],
    [0.3, 0.6179114221889527],
    [3, 0.9986501019683699],
  ];
  for (let i = 0; i < 30; i++) {
    const width = r.logUniform(1e-4, 1e8);
    const centre = r.pick([-1, 1]) * width * r.logUniform(1e-3, 1e6);
    const [z, p] = r.pick(points);
    const law = distribution(normal(centre, width));
    assertRight(law.quantile(p), centre + z * width, 1e-6);
    assertRight(law.pdf(centre + width), exp(-0.5) / (width * sqrt(2 * PI)), 1e-6, 1e-9 / width);
    assertRight(distribution(cauchy(centre, width)).cdf(centre + 30 * width), 0.5 + atan(30) / PI, 1e-6, 1e-12);
  }
});

test("slowly decaying characteristic functions are inverted: gamma with a shape below 1, and stable laws", () => {
  for (const [shape, x, p] of [
    [0.1, 1e-30, 0.0010511370061117775],
    [0.1, 0.01, 0.6626212599544798],
    [0.1, 3, 0.9984347282528856],
    [0.9, 8, 0.9997478525322722],
  ]) {
    assertPoint(gamma(shape), x, p, { from: 0 });
    assertPoint(gamma(shape), x, p);
  }
  assertPoint(gamma(0.5, 100), 100.2, 0.4729107431344619);
  for (const [x, p] of [
    [0.1, 0.0015654022580025497],
    [2, 0.4795001221869535],
    [1e6, 0.9992021155721779],
  ])
    assertPoint((t) => polar(exp(-sqrt(t)), sqrt(t)), x, p);
  for (const [a, x, p] of [
    [0.5, 3, 0.8164545081514663],
    [1.5, 1, 0.7563420243992705],
    [1.5, 20, 0.9977294469600486],
  ])
    assertPoint((t) => polar(exp(-(t ** a)), 0), x, p);
});

test("a density gives its own law back: singular, with a jump, bounded, heavy or on the whole line", () => {
  const laws: [(x: number) => number, object, (x: number) => number, number][] = [
    [(x) => 0.4 * x ** -0.6 * exp(-(x ** 0.4)), {}, (x) => 1 - exp(-(x ** 0.4)), 2],
    [(x) => (x < 1 ? 0 : 0.9 * x ** -1.9), {}, (x) => 1 - x ** -0.9, 500],
    [(x) => 0.3 * (1 + x) ** -1.3, {}, (x) => 1 - (1 + x) ** -0.3, 1e6],
    [() => 0.5, { from: 1, to: 3 }, (x) => (x - 1) / 2, 1.6],
    [(x) => 1 / PI / sqrt(x * (1 - x)), { to: 1 }, (x) => (2 / PI) * Math.asin(sqrt(x)), 0.3],
    [(x) => exp(-x) / (1 + exp(-x)) ** 2, { from: -Infinity }, (x) => 1 / (1 + exp(-x)), -3],
    [(x) => exp(-abs(x - 5e4)) / 2, { from: -Infinity, points: [5e4] }, (x) => exp(x - 5e4) / 2, 5e4 - 2],
  ];
  for (const [density, options, cdf, x] of laws) assertPoint(characteristicFunction(density, options), x, cdf(x));
});

test("a computed characteristic function is within its own error of the closed form, and soon needs no samples", () => {
  let calls = 0;
  const cf = characteristicFunction((x) => (calls++, exp(-x) / sqrt(PI * x)));
  const before = calls;
  for (let power = -12; power <= 12; power += 0.25) {
    const t = (-1) ** Math.round(4 * power) * 10 ** power;
    const [{ re, im, error = NaN }, exact] = [cf(t), gamma(0.5)(t)];
    assert.ok(hypot(re - exact.re, im - exact.im) <= error && error < 1e-13, `t = ${t}`);
  }
  assert.equal(calls, before);
});

test("losses that start above 0 give corners in F, and the search is not caught on one", () => {
  // Below 2 there is at most one Pareto loss, so F(x) = e^(−rate)·(1 + rate·(1 − x^(−3/2))).
  const pareto = characteristicFunction((x) => 1.5 * x ** -2.5, { from: 1 });
  assertPoint(compoundPoisson(0.1, pareto), 1.5, exp(-0.1) * (1 + 0.1 * (1 - 1.5 ** -1.5)));
  assertRight(
    distribution(
      compoundPoisson(
        2,
        characteristicFunction(() => 1, { to: 1 }),
      ),
    ).cdf(0),
    exp(-2),
    1e-6,
  );
});

test("a sum of nearly equal losses keeps its ripples, and a law with many atoms is right or flagged", () => {
  // Poisson mixtures of normal laws, solved by SciPy.
  assertRight(distribution(compoundPoisson(200, normal(1, 0.01))).quantile(0.9), 218.0927906102629, 1e-6, 1e-9);
  assertRight(distribution(compoundPoisson(1000, normal(1, 0.001))).quantile(0.9), 1040.964195235067, 1e-6, 1e-9);
  const poisson = distribution(compoundPoisson(3, normal(1, 0)), { maxEvaluations: 20_000 });
  for (const x of [2, 2.5]) {
    const result = poisson.cdf(x);
    if (result.converged) assertRight(result, 8.5 * exp(-3), 1e-6);
    else assert.match(result.reason ?? "", /several atoms|maxEvaluations/);
  }
});

test("the density beside an atom leaves the atom out", () => {
  let [exact, weight] = [0, exp(-2)];
  for (let n = 1; n < 40; n++) exact += ((weight *= 2 / n) * exp(-(1.7 ** 2) / (2 * n))) / sqrt(2 * PI * n);
  assertRight(distribution(compoundPoisson(2, normal())).pdf(1.7), exact, 1e-6);
});

test("the density at the start of a law is its limit from the right, and 0 before it", () => {
  const law = distribution(gamma(1), { from: 0 });
  assertRight(law.pdf(0), 1, 1e-6);
  assert.deepEqual([law.pdf(-1).value, law.cdf(-1).value, law.cdf(0).value, law.cdf(Infinity).value], [0, 0, 0, 1]);
});

test("evaluations count the calls that each result made, within the budget", () => {
  let calls = 0;
  const counted = (t: number) => (calls++, gamma(2)(t));
  const law = distribution(counted);
  for (const ask of [() => law.quantile(0.9), () => law.cdf(2), () => law.pdf(2)]) {
    calls = 0;
    assert.equal(ask().evaluations, calls);
  }
  for (const maxEvaluations of [1, 20, 60, 100]) {
    const short = distribution(counted, { maxEvaluations });
    calls = 0;
    const { converged, reason } = short.quantile(0.9);
    assert.ok(!converged && calls <= maxEvaluations, `${calls} calls`);
    assert.match(reason ?? "", /maxEvaluations/);
  }
});

test("the characteristic function's own error is carried into the result", () => {
  const biased = (error: number) => (t: number) => ({ re: exp((-t * t) / 2) * (t ? 1 - 1e-5 : 1), im: 0, error });
  const result = distribution(biased(1e-5)).cdf(1.96);
  assert.ok(!result.converged && abs(result.value - cases.closedForms[0].cdf) <= result.error && result.error < 1e-2);
  assert.match(result.reason ?? "", /own values/);
  assert.match(distribution(biased(Infinity)).quantile(0.9).reason ?? "", /unknown/);
});

test("a probability too far out to resolve is flagged", () => {
  for (const p of [1e-18, 1 - 1e-15]) {
    const result = distribution(normal()).quantile(p);
    assert.equal(result.converged, false);
    assert.match(result.reason ?? "", /far out in a tail/);
  }
});

test("what is not a density, a characteristic function, a rate or a probability gets an error that says so", () => {
  assert.throws(() => characteristicFunction((x) => 2 * exp(-x)), /must integrate to 1.*integrates to (2|1\.9999)/);
  assert.throws(() => characteristicFunction((x) => 1 / (1 + x)), /must integrate to 1.*does not seem to exist/);
  assert.throws(() => characteristicFunction((x) => (3 - 2 * x) * exp(-x)), /must not be negative/);
  assert.throws(() => characteristicFunction(lognormal, { form: 0 } as object), /"form".*"from"/);
  assert.throws(() => distribution(() => ({ re: 0.5, im: 0 })), /φ\(0\) must be 1/);
  assert.throws(() => compoundPoisson(1, () => ({ re: 2, im: 0 })), /severity.*φ\(0\) must be 1/);
  assert.throws(() => distribution((() => [1, 0]) as never), /must return \{ re, im \}/);
  assert.throws(() => distribution((t) => polar(exp(t * t), 0)).cdf(1), /cannot exceed 1/);
  assert.throws(() => compoundPoisson(-1, gamma(1)), { name: "RangeError", message: /rate/ });
  assert.throws(() => distribution(normal(), { from: 0 }).quantile(0.1), /from is 0, but this law falls below/);
  assert.throws(() => distribution(normal()).cdf(NaN), /x must/);
  for (const p of [0, 1, -0.1, 99.9, NaN]) {
    assert.throws(() => distribution(normal()).quantile(p), { name: "RangeError", message: /p must be a probability/ });
  }
});
