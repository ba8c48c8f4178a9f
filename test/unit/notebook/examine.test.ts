import assert from "node:assert/strict";
import { test } from "node:test";
import { formula } from "../../../notebooks/kit/formula/index.js";
import type { Problem } from "../../../notebooks/kit/notebook/examine/problem.js";
import { findRoughness } from "../../../notebooks/kit/notebook/examine/roughness.js";
import { study } from "../../../notebooks/kit/notebook/examine/study.js";
import { examine, seededRandom } from "../../../notebooks/kit/notebook/index.js";
import { capture } from "../../../notebooks/kit/notebook/output.js";

const { PI, abs, cos, exp, sin, sqrt } = Math;
type Options = Partial<Parameters<typeof examine>[1]>;

const studyOf = (f: Problem["f"] | string, options: Partial<Problem> = {}) =>
  study({
    f: typeof f === "string" ? formula(f) : f,
    weight: "sin",
    omega: 1,
    from: 0,
    points: [],
    relTol: 1e-6,
    absTol: 0,
    ...options,
  });

const outputs = (f: Problem["f"] | string, options: Options = {}) =>
  capture(() => examine(f, { weight: "sin", ...options }));
const report = (f: Problem["f"] | string, options: Options = {}) =>
  outputs(f, options)
    .map((item) => item.render()["text/plain"])
    .join("\n");

const ALL_CLEAR = /^The paper's assumptions hold/;

test("the cuts needed for e^(−αx) cos βx are those that its closed-form tail gives, lucky zeros or not", () => {
  const random = seededRandom(10);
  for (let trial = 0; trial < 35; trial++) {
    const omega = (trial % 3 ? 1 : -1) * 10 ** (4 * random() - 2);
    const w = abs(omega);
    const [alpha, beta] = [w * 10 ** (-1 - 2.7 * random()), trial % 4 ? 0.7 * w * random() : 0];
    const weight = trial % 2 ? "sin" : "cos";
    const from = trial % 5 ? 0 : (40 * random() - 20) / w;
    const absTol = 10 ** (-3 - 4 * random()) / w;
    const exact = formula("exp(-a x) cos(b x)", { a: alpha, b: beta });
    const { needs = [] } = studyOf(trial % 3 === 1 ? (x) => exact(x) : exact, {
      weight,
      omega,
      from,
      relTol: 0,
      absTol,
    });

    // At a zero x, with s = −α + iβ, the tail is ±Re e^(sx)·ω/(ω² + s²), and k terms leave (−s²/ω²)ᵏ of that.
    const shift = weight === "cos" ? 0.5 : 0;
    const [re, im] = [alpha ** 2 - beta ** 2, -2 * alpha * beta];
    const error = (N: number, k: number) => {
      const x = ((N - shift) * PI) / w;
      const size = (exp(-alpha * x) * w * (Math.hypot(re, im) / w ** 2) ** k) / Math.hypot(w ** 2 + re, im);
      return size * abs(cos(beta * x + k * Math.atan2(im, re) - Math.atan2(im, w ** 2 + re)));
    };
    for (const k of [0, 1, 2]) {
      const first = Math.max(1, Math.floor((from * w) / PI + shift) + 1);
      let truth = Math.ceil((40 * w) / alpha / PI);
      while (truth > first && error(truth - 1, k) <= absTol) truth--;
      const { kind, N } = needs[k];
      const detail = `trial ${trial}, ${k} terms: ${kind} ${N}, but the truth is ${truth}`;
      assert.ok(kind === "exactly" ? N === truth : kind === "about" && N >= truth && N <= 1.16 * truth, detail);
    }
  }
});

test("1/√x needs the cuts that the leading terms of its series predict", () => {
  const { needs = [], verdict } = studyOf("1/sqrt(x)");
  const allowed = 1e-6 * sqrt(PI / 2);
  assert.match(verdict, ALL_CLEAR);
  assert.ok(abs(needs[0].N / (allowed ** -2 / PI) - 1) < 0.01);
  assert.equal(needs[1].N, Math.ceil((0.75 / allowed) ** (2 / 5) / PI));
  assert.equal(needs[2].N, Math.ceil((105 / 16 / allowed) ** (2 / 9) / PI));
});

test("for a wave, the gain from one point is given as 1/α²", () => {
  assert.match(studyOf("cos(0.2x)/x").answers["Does f change slowly?"], /by about 25\.$/);
});

test("a formula in another letter is not shown as a function of x", () => {
  assert.match(report("1/max(1, t)", { brief: true }), /qquad f = /);
  assert.match(report("1/max(1, x)", { brief: true }), /qquad f\(x\) = /);
});

test("a need beyond the reach of measurement is given as a lower bound", () => {
  assert.match(report("1/log(x)", { from: 2, brief: true }), /Truncation needs +more than 9.\de11 half-cycles/);
});

test("half-cycles are counted from the lower limit, wherever it is", () => {
  assert.match(
    report("1/x", { from: 1e6 }),
    /Cutting at N = 318313[^]*One point needs +1 half-cycle: cut at N = 318,310/,
  );
  assert.match(report("exp(-x^2)", { from: -3 * PI, absTol: 1e-3 }), /Truncation needs +4 half-cycles: cut at N = 1 /);
  assert.match(report("exp(-x^2)", { from: 2 * PI, absTol: 1e-3 }), /Truncation needs +1 half-cycle: cut at N = 3 /);
});

test("the table holds the closed forms for e^(−x/2), with a negative frequency", () => {
  const text = report("exp(-x/2)", { omega: -2, N: 3 });
  const [whole, height] = [-2 / 4.25, exp((-3 * PI) / 4)];
  const truncated = whole * (1 + height);
  const expected = {
    truncated,
    "one point": truncated + height / 2,
    "two terms": truncated + (height / 2) * (15 / 16),
  };
  for (const [name, value] of Object.entries({ ...expected, "reference, from integrate": whole })) {
    assert.ok(abs(Number(new RegExp(`^${name} +(\\S+)`, "m").exec(text)?.[1]) - value) < 1e-9, name);
  }
});

test("smooth, slowly changing amplitudes get the all-clear at any scale", () => {
  for (const [f, options] of [
    ["1/x", { omega: -3 }],
    ["1/x", { omega: 1e-8 }],
    ["exp(-x)", { omega: 1e6 }],
    ["1e-200/x", {}],
    ["x^-0.75", { weight: "cos" }],
    ["1/(4 + x^2)", { weight: "cos", from: -50 }],
    ["cos(0.2x)/x", {}],
    ["sin(x/5)/(x - 5 pi)", { absTol: 1e-5 }],
    ["sqrt(x + 1) - sqrt(x)", {}],
    ["exp(x/20)/(1 + exp(x/10))", {}],
    ["1/(1 + abs(x))", { from: -5 }],
  ] as const) {
    assert.match(studyOf(f, options).verdict, ALL_CLEAR, f);
  }
});

test("each kind of trouble is named, and never gets the all-clear", () => {
  const random = seededRandom(1);
  const troubles: [Problem["f"] | string, RegExp, Partial<Problem>?][] = [
    ["sqrt(x)", /exist\? No.*does not tend to 0/],
    ["1e-9 + 1/x", /exist\? No.*does not tend to 0/],
    ["1/(x - 900)", /exist\? No.*pole at x = 900/],
    ["sin(x)/x", /exist\? No.*resonates/],
    ["1/x + 1/(x - 5000)^2", /exist\? (No|Cannot tell)/],
    ["1/x + 1e-6 sin(x)/x", /exist\? (No|Probably|Cannot tell)/],
    ["exp(-x) sin(exp(x))", /exist\? (Probably|Cannot tell)|away\? No/],
    [(x) => (x > 3000 ? NaN : 1 / (1 + x)), /Cannot tell.*NaN/],
    ["1/(1 + x) + exp(-400 (x - 100)^2)", /bumps\? No/, { omega: 30 }],
    ["sqrt(100 - x)", /Cannot tell.*NaN/],
    ["sin(x^2)/x", /die away\? No/],
    ["cos(3x)/(1 + x)", /slowly\? No.*makes the error larger/],
    ["sin(x)/x^2", /slowly\? No/],
    ["exp(x)/(1 + exp(2x))", /slowly\? No/],
    ["min(1, 40/x)", /smooth\? No.*x = 40,/],
    ["max(0, 1 - x/(10 pi))", /smooth\? No.*x = 31.42,/],
    ["max(0, 1 - x/30)^3", /smooth\? No.*x = 30,/],
    ["exp(-abs(x - 3))", /smooth\? No.*x = 3,/, { omega: 1000 }],
    [(x) => (x < 20 ? 1 : 0), /smooth\? No.*x = 20,/],
    [(x) => (1 + 1e-6 * random()) / (1 + x), /smooth\? No.*noisy/],
    ["1/(1 + x) + exp(-(x - 60)^2)", /bumps\? No.*Between x = 5\d\S* and 6[0-5]/],
    ["1/(1 + x) + exp(-(x - 5000)^2)", /bumps\? No/, { points: [5000] }],
  ];
  for (const [f, named, options] of troubles) {
    const { verdict, answers } = studyOf(f, options);
    assert.doesNotMatch(verdict, ALL_CLEAR, String(f));
    assert.match(
      Object.entries(answers)
        .map((pair) => pair.join(" "))
        .join("\n"),
      named,
    );
  }
});

test("an f that changes fast beside the weight fails the paper's assumptions, and only a fast wave is told to swap", () => {
  const slowly = (f: string) => {
    const { verdict, answers } = studyOf(f, { relTol: 1e-4 });
    assert.equal(verdict, "The paper's assumptions fail: f does not change slowly beside the weight.");
    return answers["Does f change slowly?"];
  };
  assert.match(slowly("cos(3x)/(1 + x)"), /oscillates too fast.*make that the weight.*by the x of the cut/);
  assert.match(slowly("cos(0.7x)/(1 + x)"), /oscillates too fast.*gains only a little\.$/);
  assert.match(slowly("exp(-2x)"), /changes too much within a half-cycle.*makes the error larger\.$/);
  assert.match(studyOf("exp(-10x)").verdict, /^The formulas are not needed/);
});

test("a chirp and a resonance that converges are given their values and their names, and no bump", () => {
  const fresnel = (sqrt(PI) / 2) * cos(1 / 4 + PI / 4);
  const cases: [string, Problem["weight"], number, RegExp][] = [
    ["sin(x^2)", "cos", fresnel, /chirp/],
    ["cos(x^2)", "sin", 0.0827395964, /chirp/], // by Fresnel's C and S, from mpmath
    ["sin(x)/x^2", "sin", PI / 2, /resonance/],
    ["sin(x)/x", "cos", PI / 4, /resonance/],
    ["J1(x)/x", "cos", 0, /resonance/],
    ["cos(1.001x)/x", "sin", 0, /resonance/],
  ];
  for (const [f, weight, value, name] of cases) {
    const { result, answers } = studyOf(f, { weight });
    assert.ok(abs(result.value - value) < 1e-9, `${f} gave ${result.value}`);
    assert.equal(answers["Does it exist?"], "Yes.", f);
    assert.match(answers["Does f change slowly?"], name);
    assert.match(answers["Is the tail free of bumps?"], /^Yes/, f);
  }
  assert.match(studyOf("(1 + 0.5 cos(3x))/(1 + x)").answers["Does f change slowly?"], /oscillates too fast/);
});

test("where f drops to 0 because its formula overflows, no jump is reported and no tail is lost", () => {
  const { result, verdict } = studyOf("cosh(1.96x)/cosh(2x)", { weight: "cos" });
  const exact = ((PI / 2) * cos(0.49 * PI) * Math.cosh(PI / 4)) / (cos(0.98 * PI) + Math.cosh(PI / 2));
  assert.ok(abs(result.value - exact) < 1e-11, String(result.value));
  assert.match(verdict, ALL_CLEAR);
});

test("an integral that does not exist is given its Abel limit, if it has one", () => {
  const limitOf = (f: string, options: Partial<Problem> = {}) => {
    const { verdict, answers } = studyOf(f, options);
    assert.match(verdict, /does not exist/, f);
    return Number(/settles at (\S+)\. That is the Abel limit/.exec(answers["With damping"] ?? "")?.[1]);
  };
  // From ∫ x^(s − 1) sin ωx dx = Γ(s) sin(πs/2)/ω^s, and ∫ sin(x)/(1 + x) dx = 0.6214496.
  assert.ok(abs(limitOf("sqrt(x)") - sqrt(PI / 8)) < 1e-5);
  assert.ok(abs(limitOf("x/(1 + x)") - (1 - 0.6214496)) < 1e-5);
  assert.ok(abs(limitOf("1", { omega: 4, from: 2 }) - cos(8) / 4) < 1e-5);
  assert.equal(limitOf("1", { weight: "cos" }), 0);
  assert.ok(!(abs(limitOf("x^2") + 2) > 1e-2), "−2, or nothing");
  for (const f of ["sin(x)/x", "exp(x/10)", "1/x^2"]) assert.ok(Number.isNaN(limitOf(f)), f);
});

test("an integral that could not be computed is not said not to exist", () => {
  for (const f of ["sqrt(100 - x)", "cos(1e7 x)/(1 + x)"]) {
    const { result, verdict, answers } = studyOf(f);
    assert.notEqual(result.cause, "diverges");
    assert.doesNotMatch(verdict, /not exist/);
    assert.doesNotMatch(answers["Does it exist?"], /^No/);
  }
});

test("a narrow bump far out is counted in the reference, and the cuts needed lie beyond it", () => {
  for (const c of [900, 3000, 4321]) {
    const { result, needs = [], verdict } = studyOf(`exp(-x) + exp(-(x - ${c})^2)`);
    assert.ok(abs(result.value - (0.5 + sqrt(PI) * exp(-1 / 4) * sin(c))) < 1e-7, `the value, with a bump at ${c}`);
    assert.ok(needs.length === 3 && needs.every(({ N }) => N * PI > c && N * PI < 1.2 * c));
    assert.doesNotMatch(verdict, ALL_CLEAR);
  }
});

test("an integral that is 0 is shown as 0, and measured against its parts or against absTol", () => {
  assert.match(report("(x - 1) exp(-x)"), /= 0[^.][^]*cannot be told from 0[^]*One point needs +\d half-cycles/);
  assert.equal(studyOf("(x - 1) exp(-x)", { absTol: 1e-3 }).allowed, 1e-3);
  assert.match(
    report(() => 0),
    /Truncation needs +1 half-cycle/,
  );
});

test("a tolerance too fine to check gets no counts, and the one suggested in its place does", () => {
  for (const [f, options] of [
    ["1/x", { relTol: 1e-15 }],
    ["1/(1 + x^2)", { weight: "cos", omega: 25 }],
  ] as const) {
    const text = report(f, { ...options, brief: true });
    assert.doesNotMatch(text, /needs/);
    const absTol = Number(/Try absTol: (\S+)\./.exec(text)?.[1]);
    assert.match(report(f, { ...options, relTol: 0, absTol, brief: true }), /One point needs +(about )?\d/);
  }
});

test("with no zeros to cut at, the integral is still given", () => {
  assert.match(report("exp(-x/2)", { weight: "cos", omega: 0 }), /= 2(\.0+)?,[^]*do not apply.*nothing oscillates/);
  assert.match(report("1/x", { from: 1e20 }), /do not apply.*lower limit/);
});

test("a formula whose derivatives are NaN is treated as a plain function", () => {
  const f = Object.assign((x: number) => 1 / x, { derivatives: (_: number, n: number) => Array(n + 1).fill(NaN) });
  const { needs = [], answers } = studyOf(f);
  assert.deepEqual(needs.slice(1), studyOf("1/x").needs?.slice(1));
  assert.match(answers["Does f die away?"], /Only f itself/);
  assert.match(report(f), /two terms +1\.57/);
});

test("the whole report has five parts, and a brief one has two", () => {
  assert.deepEqual(
    outputs("1/x").map(({ kind }) => kind),
    ["tex", "plot", "table", "plot", "table"],
  );
  assert.deepEqual(
    outputs("1/x", { brief: true }).map(({ kind }) => kind),
    ["tex", "table"],
  );
});

test("bad input is refused by name", () => {
  assert.throws(() => report("1/2x"), /Cannot read the formula/);
  assert.throws(() => report("exp(-a x)"), /Cannot read the formula/);
  assert.throws(() => report((() => {}) as never), /return.*missing/);
  assert.throws(() => examine("1/x", undefined as never), /weight must be/);
  assert.throws(() => report("1/x", { omega: NaN }), /omega must be/);
  assert.throws(() => report("1/x", { from: -Infinity }), /from must be.*left tail/);
  assert.throws(() => report("1/x", { relTol: -1 }), /relTol must be/);
  assert.throws(() => report("1/x", { relTol: 0 }), /cannot both be 0/);
  assert.throws(() => report("1/x", { from: 100, N: 4 }), /N must be a whole number from 32/);
  assert.throws(() => report("1/x", { to: 10 } as never), /upper limit is always ∞.*use integrate/);
  assert.throws(() => report("1/x", { reltol: 1 } as never), /Did you mean "relTol"/);
});

test("a kink is found wherever it lies in its window, and a sharp but smooth f is let off", () => {
  const random = seededRandom(2);
  for (let trial = 0; trial < 200; trial++) {
    const [c, width] = [11.5 + 3 * random(), 10 ** (-2 * random())];
    const found = findRoughness((x) => 1 / x + width * abs(x - c), 10, 16, 1e-10);
    assert.ok(found && abs(found.x - c) < 1e-3 && found.noise === undefined, `a kink at ${c}`);
    assert.equal(
      findRoughness((x) => 1 / (width ** 2 + (x - c) ** 2), 10, 16, 1e-10),
      undefined,
    );
    assert.equal(
      findRoughness((x) => cos(x / width) / x, 10, 16, 1e-10),
      undefined,
    );
  }
});
