/** How `integrate` and `transform` behave: their properties, their reasons, their budget and their arguments. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { integrate, type IntegrateOptions, type Result, transform } from "../../../src/index.js";
import { assertClose } from "../../support/close.js";
import { seeded } from "../../support/random.js";
import { assertRight } from "../../support/results.js";

const { abs, cos, exp, log, PI, sin, sinh, sqrt } = Math;
const SIN = { weight: "sin" } as const;
const COS = { weight: "cos" } as const;

function assertFlagged(result: Result, reason: RegExp) {
  assert.equal(result.converged, false, JSON.stringify(result));
  assert.match(result.reason ?? "", reason);
}

test("the integral is linear in f, scales with ω and has the weight's symmetry", () => {
  const r = seeded(1);
  for (let i = 0; i < 50; i++) {
    const [a, p, c, k] = [r.logUniform(0.01, 3), r.uniform(0.1, 0.9), r.uniform(-3, 3), r.logUniform(0.01, 100)];
    const [f, g] = [(x: number) => exp(-a * x), (x: number) => (1 + x) ** -p];
    const [weight, omega, from] = [r.pick(["sin", "cos"] as const), r.logUniform(0.1, 10), r.uniform(0, 5)];
    const at = (h: typeof f, more = {}) => integrate(h, { weight, omega, from, absTol: 1e-12, ...more }).value;
    assertClose(
      at((x) => f(x) + c * g(x)),
      at(f) + c * at(g),
      1e-9,
      1e-9,
    );
    assertClose(k * at((x) => g(k * x), { omega: k * omega, from: from / k }), at(g), 1e-9, 1e-9);
    assertClose(
      at((x) => g(-x), { from: -Infinity, to: -from }),
      (weight === "sin" ? -1 : 1) * at(g),
      1e-9,
      1e-9,
    );
  }
});

test("an empty range, a sine of frequency 0 and an f of 0 all give exactly 0", () => {
  for (const result of [
    integrate(exp, { ...COS, from: 2, to: 2 }),
    integrate(exp, { ...SIN, omega: 0 }),
    integrate(() => 0, COS),
  ]) {
    assert.deepEqual([result.value, result.error, result.converged], [0, 0, true]);
  }
});

test("a range a few floating-point numbers wide is integrated without touching its ends", () => {
  const to = 1 + 16 * Number.EPSILON;
  const f = (x: number) => (x > 1 && x < to ? 3 : NaN);
  assertRight(integrate(f, { ...COS, from: 1, to }), 3 * cos((1 + to) / 2) * (to - 1));
  assertFlagged(integrate(f, { ...COS, from: 1, to: 1 + Number.EPSILON }), /so close/);
});

test("a formula that overflows far out, where f has vanished, is integrated", () => {
  assertRight(
    integrate((x) => sinh(3 * x) / sinh(4 * x), COS),
    ((PI / 8) * sin(0.75 * PI)) / (Math.cosh(PI / 4) + cos(0.75 * PI)),
  );
  assertRight(
    integrate((x) => exp(x * x) * exp(-2 * x * x), COS),
    (sqrt(PI) / 2) * exp(-0.25),
  );
});

test("a very slow sine keeps the tail that lies beyond its first quarter turn", () => {
  // ∫ sin(ωx)/x^(3/2) dx = √(2πω), nearly all of it from beyond x = 10³⁰.
  assertRight(
    integrate((x) => (1 + x) ** -1.5, { ...SIN, omega: 1e-40, absTol: 1e-24 }),
    sqrt(2 * PI * 1e-40),
    1e-3,
    1e-37,
  );
});

test("f may call integrate", () => {
  // The cosine transform, applied twice, gives π/2 times the function.
  const inner = (omega: number) => integrate((x) => exp(-x), { ...COS, omega, relTol: 1e-12, absTol: 1e-15 }).value;
  assertRight(integrate(inner, { ...COS, omega: 2, relTol: 1e-8 }), (PI / 2) * exp(-2), 1e-8);
});

test("each kind of integral that does not exist gets NaN and its own reason", () => {
  const cases: [(x: number) => number, Partial<IntegrateOptions>, RegExp][] = [
    [sqrt, {}, /does not tend to 0/],
    [(x) => 1e-6 + 1 / (1 + x), {}, /does not tend to 0.*0\.000001|1e-6/],
    [(x) => 1 / x, {}, /pole at x = 0\b/],
    [(x) => exp(-x) / (x - 2.7), {}, /pole at x = 2\.7\b/],
    [(x) => cos(x) / sqrt(1 + x), {}, /resonates/],
    [(x) => 1 / (1 + x), { omega: 0 }, /no faster than 1\/x/],
    [(x) => log(5 - x) * exp(-x), {}, /NaN at x = [5-9]\.\d/],
  ];
  for (const [f, options, reason] of cases) {
    const result = integrate(f, { ...COS, ...options });
    assertFlagged(result, reason);
    assert.deepEqual([result.value, result.error], [NaN, Infinity]);
  }
});

test("an f too large for floating point is not mistaken for one with a pole", () => {
  assertFlagged(
    integrate((x) => 1e300 / x, SIN),
    /too large/,
  );
});

test("an integral that cancels to 0 is barred by round-off, and converges with the absTol suggested", () => {
  const f = (x: number) => exp(-x * x);
  const first = integrate(f, { ...SIN, from: -Infinity });
  assertFlagged(first, /Round-off.*absTol: 1e-\d+/);
  const absTol = Number(/absTol: (1e-\d+)/.exec(first.reason ?? "")?.[1]);
  const second = integrate(f, { ...SIN, from: -Infinity, absTol });
  assert.ok(second.converged && abs(second.value) <= absTol && absTol <= 1e-12);
});

test("no budget is ever overrun, and the error of a result cut short covers the truth", () => {
  for (let maxEvaluations = 1; maxEvaluations < 3000; maxEvaluations = Math.ceil(maxEvaluations * 1.2)) {
    let calls = 0;
    const result = integrate((x) => (calls++, cos(0.9 * x) / x), { ...SIN, maxEvaluations });
    assertFlagged(result, new RegExp(`budget of ${maxEvaluations} .*maxEvaluations`));
    assert.ok(calls === result.evaluations && calls <= maxEvaluations);
    assert.ok(abs(result.value - PI / 2) <= result.error);
  }
});

const NOISY: [(x: number) => number, number, number][] = [
  [(x) => 1 / sqrt(x), 1, sqrt(PI / 2)],
  [(x) => 1 / sqrt(x), 300, sqrt(PI / 600)],
  [(x) => exp(-x), 1, 0.5],
  [(x) => x / (1 + x * x), 2, (PI / 2) * exp(-2)],
];

test("noise of 1e-8 costs a few hundred evaluations at relTol 1e-5", () => {
  const r = seeded(2);
  for (const [f, omega, exact] of NOISY) {
    for (let i = 0; i < 25; i++) {
      const result = integrate((x) => f(x) * (1 + r.uniform(-1e-8, 1e-8)), { ...SIN, omega, relTol: 1e-5 });
      assertRight(result, exact, 1e-5);
      assert.ok(result.evaluations <= 500, `${result.evaluations}`);
    }
  }
});

test("noise of any size, random or from rounding, stops a search for 13 digits early with the best value", () => {
  const r = seeded(3);
  const kinds: [number, (y: number) => number][] = [1e-8, 1e-5, 1e-3].map((level) => [
    level,
    (y) => y * (1 + r.uniform(-level, level)),
  ]);
  for (const [level, spoil] of [...kinds, [6e-8, Math.fround] as (typeof kinds)[0]]) {
    for (const [f, omega, exact] of NOISY) {
      const result = integrate((x) => spoil(f(x)), { ...SIN, omega, relTol: 1e-13 });
      assertFlagged(result, /noisy/);
      assert.ok(result.evaluations <= 1500, `${result.evaluations}`);
      assert.ok(abs(result.value - exact) <= Math.min(result.error, 10 * level), JSON.stringify(result));
    }
  }
});

test("a faint ripple is followed, not taken for noise", () => {
  const f = (x: number) => (1 + 1e-6 * cos(3 * x)) * exp(-x / 20);
  const part = (omega: number) => 0.05 / (0.0025 + omega * omega);
  assertRight(integrate(f, { ...COS, omega: 3 }), part(3) + 5e-7 * (part(0) + part(6)));
});

test("a bump beyond the close look is found once it is named in points", () => {
  const f = (x: number) => exp(-x) + exp(-((x - 600) ** 2));
  assertRight(integrate(f, { ...COS, points: [600] }), 0.5 + sqrt(PI) * exp(-0.25) * cos(600));
});

test("a box 12% as wide as its distance is seen anywhere within reach, even where f has vanished", () => {
  const r = seeded(6);
  for (let i = 0; i < 200; i++) {
    const a = r.logUniform(1, 228);
    const [b, rate] = [1.12 * a, r.pick([0.01, 1, 10])];
    const result = integrate((x) => exp(-rate * x) + (x > a && x < b ? 1 : 0), { ...SIN, absTol: 1e-11 });
    assertRight(result, 1 / (1 + rate * rate) + cos(a) - cos(b), 1e-8, 1e-14);
  }
  assertRight(
    integrate((x) => (x > 20 && x < 21 ? 1 : 0), SIN),
    cos(20) - cos(21),
  );
});

test("no pulse of a train is lost", () => {
  const r = seeded(7);
  for (let i = 0; i < 12; i++) {
    const [period, duty, rate, omega] = [r.uniform(1, 4), r.uniform(0.1, 0.9), r.uniform(0.15, 1), r.uniform(0.3, 3)];
    const f = (x: number) => (x % period < duty * period ? exp(-rate * x) : 0);
    const F = (x: number) =>
      (-exp(-rate * x) * (rate * sin(omega * x) + omega * cos(omega * x))) / (rate ** 2 + omega ** 2);
    let exact = 0;
    for (let k = 0; k < 400; k++) exact += F((k + duty) * period) - F(k * period);
    assertRight(integrate(f, { ...SIN, omega, relTol: 1e-8 }), exact, 1e-8, 1e-14);
  }
});

test("a staircase is followed for as long as its steps matter", () => {
  // One step up at each cube, and ∫ e^(−ax) sin x dx from c is e^(−ac)·(a sin c + cos c)/(1 + a²).
  const a = 0.002;
  let exact = 0;
  for (let k = 1; k < 40; k++) exact += (exp(-a * k ** 3) * (a * sin(k ** 3) + cos(k ** 3))) / (1 + a * a);
  assertRight(
    integrate((x) => Math.floor(Math.cbrt(x)) * exp(-a * x), { ...SIN, relTol: 1e-8 }),
    exact,
    1e-8,
    1e-12,
  );
});

test("the end of f's domain is reported even beyond the panels, but an overflow there is not", () => {
  assertFlagged(
    integrate((x) => sqrt(1000 - x) / (1 + x) ** 2, SIN),
    /NaN at x = 10\d\d\b/,
  );
  assertRight(
    integrate((x) => sinh(x) / Math.cosh(x) / x, COS),
    -log(Math.tanh(PI / 4)),
  );
});

test("a singular end away from 0 is integrated though the formula, or the end itself, is rounded", () => {
  // −(π/2)·Y₀(12) and Γ(¼)²/(2√(2π)), from mpmath.
  assertRight(
    integrate((x) => 1 / sqrt(x * x - 9), { ...COS, omega: 4, from: 3 }),
    0.3538019433432087,
  );
  assertRight(
    integrate((x) => 1 / sqrt(cos(x)), { ...COS, omega: 0, to: PI / 2 }),
    2.6220575542921196,
  );
});

test("an f that oscillates and is rounded to eight digits converges at relTol 1e-5", () => {
  const result = integrate((x) => Number((cos(0.2 * x) / x).toPrecision(8)), { ...SIN, relTol: 1e-5 });
  assertRight(result, PI / 2, 1e-5);
  assert.ok(result.evaluations < 2000, `${result.evaluations}`);
});

test("transform gets a thousand frequencies right, in any order, for at most three times the evaluations of one", () => {
  const pairs: [(x: number) => number, "sin" | "cos", (omega: number) => number][] = [
    [(x) => exp(-x), "sin", (omega) => omega / (1 + omega * omega)],
    [(x) => 1 / (1 + x * x), "cos", (omega) => (PI / 2) * exp(-omega)],
    [(x) => 1 / sqrt(x), "cos", (omega) => sqrt(PI / 2 / omega)],
  ];
  const r = seeded(4);
  for (const [f, weight, exact] of pairs) {
    let [calls, reported] = [0, 0];
    const at = transform((x) => (calls++, f(x)), { absTol: 1e-13 })[weight];
    for (let i = 0; i < 1000; i++) {
      const omega = r.logUniform(0.1, 10);
      const result = at(omega);
      assertRight(result, exact(omega), 1e-8);
      reported += result.evaluations;
    }
    assert.equal(reported, calls);
    assert.ok(calls <= 3 * integrate(f, { weight }).evaluations, `${calls}`);
  }
});

test("transform goes on after a failed frequency, and gives each its own budget", () => {
  const { sin, cos } = transform((x) => 1 / x, { maxEvaluations: 600 });
  assertFlagged(cos(1), /pole/);
  for (const omega of [1, -1e5, 1e-5, 1e-12]) assertRight(sin(omega), (Math.sign(omega) * PI) / 2);
});

test("a bad or misspelt option throws an error that names it", () => {
  const cases: [object | undefined, string, RegExp][] = [
    [undefined, "TypeError", /weight/],
    [{}, "TypeError", /weight/],
    [{ weight: "tan" }, "RangeError", /weight/],
    [{ ...SIN, reltol: 1e-3 }, "TypeError", /"reltol".*"relTol"/],
    [{ ...SIN, tol: 1e-3 }, "TypeError", /"tol".*"relTol"/],
    [{ ...SIN, omega: "2" }, "TypeError", /omega/],
    [{ ...SIN, omega: Infinity }, "RangeError", /omega/],
    [{ ...SIN, omega: 1e300 }, "RangeError", /omega must be at most/],
    [{ ...SIN, from: NaN }, "RangeError", /from/],
    [{ ...SIN, to: null }, "TypeError", /to must/],
    [{ ...SIN, points: 3 }, "TypeError", /points/],
    [{ ...SIN, points: [1, NaN] }, "RangeError", /points/],
    [{ ...SIN, relTol: -1 }, "RangeError", /relTol/],
    [{ ...SIN, relTol: 0 }, "RangeError", /relTol and absTol/],
    [{ ...SIN, absTol: NaN }, "RangeError", /absTol/],
    [{ ...SIN, maxEvaluations: 1.5 }, "RangeError", /maxEvaluations/],
  ];
  for (const [options, name, message] of cases) {
    assert.throws(() => integrate(exp, options as IntegrateOptions), { name, message });
  }
  assert.throws(() => transform(exp, { omega: 2 } as object), /"omega"/);
  assert.throws(() => transform(exp).sin(NaN), /omega/);
});

test("an f that is text points to formula, and one that returns nothing or throws is reported", () => {
  assert.throws(() => integrate("1/x" as never, SIN), { name: "TypeError", message: /formula\("1\/x"\)/ });
  assert.throws(() => integrate((() => {}) as never, SIN), { name: "TypeError", message: /undefined.*return/ });
  assert.throws(() => integrate(() => assert.fail("mine"), SIN), /mine/);
});
