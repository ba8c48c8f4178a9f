/**
 * The first promise, for what types cannot hold: each option of release 1 is still accepted and still means the same,
 * and the strings that a program may compare are unchanged.
 */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "node:test";
import * as longtail from "../../notebooks/kit/notebook/index.js";
import { capture } from "../../notebooks/kit/notebook/output.js";
import { assertClose } from "../support/close.js";
import { inReadersFolder } from "../support/folder.js";

const { PI, abs, cos, exp, sqrt } = Math;
const textOf = (action: () => void) =>
  capture(action)
    .map((item) => item.render()["text/plain"])
    .join("\n");

test("integrate, transform and dissect take all their released options", () => {
  const range = { from: -1, to: 1, points: [0.5], relTol: 1e-9, absTol: 1e-12, maxEvaluations: 5000 };
  const options = { ...range, weight: "cos", omega: PI } as const;
  const results = [
    longtail.integrate(abs, options),
    longtail.transform(abs, range).cos(PI),
    longtail.dissect(abs, options).result,
  ];
  for (const { value, error, evaluations, converged, reason } of results) {
    assertClose(value, -4 / PI ** 2, 1e-9);
    assert.ok(converged && error < 1e-9 && evaluations > 0 && reason === undefined);
  }
});

test("an integral that does not exist is NaN with a reason, and a wrong argument throws its kind of error", () => {
  const { value, converged, reason } = longtail.integrate(sqrt, { weight: "sin" });
  assert.deepEqual([value, converged, typeof reason], [NaN, false, "string"]);
  assert.throws(() => longtail.integrate("1/x" as never, { weight: "sin" }), TypeError);
  assert.throws(() => longtail.cutPoint(0), RangeError);
});

test("dissect names its methods as it did", () => {
  const methodFor = (f: longtail.Amplitude, omega = 1) =>
    longtail.dissect(f, { weight: "cos", omega, from: 1 }).tails[0].method;
  assert.equal(
    methodFor((x) => exp(-x)),
    "negligible",
  );
  assert.equal(
    methodFor((x) => 1 / x),
    "series",
  );
  assert.equal(
    methodFor((x) => x ** -1.5, 0),
    "power law",
  );
  assert.equal(
    methodFor((x) => cos(0.2 * x) / x),
    "fade",
  );
  assert.equal(methodFor(sqrt), "none");
});

test("the paper's formulas and Ooura–Mori take all their released options", () => {
  const f = longtail.formula("exp(a x)", { a: 0.1 });
  const left = { weight: "cos", omega: 2, side: "left" } as const;
  /** The integral of f(x) cos 2x from −∞ to b. */
  const upTo = (b: number) => (f(b) * (0.1 * cos(2 * b) + 2 * Math.sin(2 * b))) / 4.01;
  assertClose(longtail.cutPoint(3, left), -1.25 * PI, 1e-15);
  assertClose(longtail.onePoint(f, 3, left), -f(-1.25 * PI) / 2, 1e-14);
  const atExtremum = { ...left, at: "extremum" } as const;
  assertClose(longtail.cutPoint(3, atExtremum), -PI, 1e-15);
  assertClose(longtail.tailTerms(f, 3, 1, atExtremum)[0], upTo(-PI), 0.003);
  assertClose(longtail.tailSum(f, 3, atExtremum).value, upTo(-PI), 1e-12);
  assertClose(longtail.oouraMori((x) => f(-x), 0.1, { weight: "cos", omega: 2, from: 1 }).value, upTo(-1), 1e-8);
});

test("the distributions take all their released options", () => {
  const triangle = longtail.characteristicFunction((x) => 1 - abs(x - 2), { from: 1, to: 3, points: [2] });
  const { re, im, error } = triangle(1);
  assertClose(Math.hypot(re, im), 2 * (1 - cos(1)), 1e-9);
  assert.equal(typeof error, "number");
  const exponential = (t: number) => ({ re: 1 / (1 + t * t), im: t / (1 + t * t) });
  const law = longtail.distribution(exponential, { from: 0, relTol: 1e-7, absTol: 1e-12, maxEvaluations: 1e5 });
  assertClose(law.pdf(1).value, exp(-1), 1e-7);
  assertClose(law.cdf(1).value, 1 - exp(-1), 1e-7);
  assertClose(law.quantile(0.5).value, Math.LN2, 1e-7);
});

test("plot takes every released kind of series, and all its released options", () => {
  const series = {
    curve: sqrt,
    pairs: [
      [1, 2],
      [2, longtail.integrate(sqrt, { weight: "sin", to: 2 })],
    ],
    line: { line: sqrt, from: 1, to: 2, color: "black", label: false },
    dots: { dots: sqrt, at: [1, 2] },
    area: { area: sqrt },
    bars: { bars: sqrt, at: [1, 2] },
    guide: { guide: sqrt },
    histogram: { histogram: Float64Array.of(1, 2, 2, 3), bins: 3 },
    upright: { x: [1, 2] },
    level: { y: 1 },
  };
  inReadersFolder(() => {
    const text = textOf(() =>
      longtail.plot(series, {
        x: { label: "x", from: 1, to: 4, log: false, pi: true, at: [1, 2, 3, 4] },
        y: { label: "y", from: 0.1, to: 10, log: true, pi: false },
        title: "Every kind",
        alt: "A crowded picture",
        height: 200,
        marks: (Plot) => [Plot.ruleY([2])],
        saveAs: "crowded.svg",
      }),
    );
    assert.match(text, /Every kind/);
    assert.ok(existsSync("crowded.svg"));
  });
});

test("table, tex, slider and examine take all their released options", () => {
  assert.match(
    textOf(() => longtail.table({ a: PI }, { caption: "Pi", digits: 3 })),
    /Pi[^]*3\.14(?!\d)/,
  );
  assert.match(
    textOf(() => longtail.table([{ a: PI }], { digits: { a: 2 } })),
    /3\.1(?!\d)/,
  );
  assert.match(
    textOf(() => longtail.tex`${{ tex: "\\xi" }} = ${2}`),
    /\\xi.*2/,
  );
  assert.match(
    textOf(() => longtail.slider("n", [1, 2, 3], (n) => 100 * n, { start: 3 })),
    /300/,
  );
  const options = { omega: 2, from: 0, relTol: 1e-4, absTol: 1e-9, N: 4, points: [1], brief: true };
  // ∫ sin(2x)/√x dx = √π/2
  assert.match(
    textOf(() => longtail.examine("1 / sqrt(x)", { weight: "sin", ...options })),
    /0\.886/,
  );
});

test("a seed gives the numbers that it gave", () => {
  const random = longtail.seededRandom(1);
  assert.deepEqual([random(), random()], [0.3140447096666321, 0.7981969666434452]);
});
