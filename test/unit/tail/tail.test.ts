import assert from "node:assert/strict";
import { test } from "node:test";
import { cutPoint, onePoint, tailSum, tailTerms, type TailOptions } from "../../../src/index.js";
import { beat, BEAT_TAILS, combine, damped, peak, plain, power, ROOT_TAILS } from "../../support/amplitudes.js";
import { assertClose } from "../../support/close.js";
import { seeded } from "../../support/random.js";

const { PI } = Math;
const root = power(-0.5);
const total = (terms: number[]) => terms.reduce((sum, term) => sum + term, 0);
const assertAllClose = (actual: number[], expected: number[], relTol: number, absTol = 0) => {
  assert.equal(actual.length, expected.length);
  actual.forEach((term, i) => assertClose(term, expected[i], relTol, absTol, `term ${i + 1}`));
};

const EVERY_CUT = (["sin", "cos"] as const).flatMap((weight) =>
  (["right", "left"] as const).flatMap((side) =>
    (["zero", "extremum"] as const).flatMap((at) => [1, -1, 2.5, -0.7].map((omega) => ({ weight, side, at, omega }))),
  ),
);

test("cutPoint is the n-th zero, or a quarter period nearer to 0, mirrored on the left", () => {
  assert.equal(cutPoint(4), 4 * PI);
  assert.equal(cutPoint(4, { weight: "cos" }), 3.5 * PI);
  assert.equal(cutPoint(4, { omega: -2 }), 2 * PI);
  assert.equal(cutPoint(4, { at: "extremum" }), 3.5 * PI);
  assert.equal(cutPoint(4, { weight: "cos", at: "extremum", side: "left" }), -3 * PI);
  assert.equal(cutPoint(1, { weight: "cos", at: "extremum", side: "left" }), 0);
});

test("onePoint calls f once, at the cut, and gives (−1)^N f / ω", () => {
  const calls: number[] = [];
  assert.equal(
    onePoint((x) => calls.push(x) && 6, 3, { omega: 2 }),
    -3,
  );
  assert.deepEqual(calls, [1.5 * PI]);
});

test("every weight, side, cut and sign of ω gives the exact tail of an exponential", () => {
  for (const options of EVERY_CUT) {
    for (const n of [1, 2, 5]) {
      const { weight, side, at, omega } = options;
      const a = side === "right" ? 0.1 : -0.1;
      const b = cutPoint(n, options);
      const [sin, cos] = [Math.sin(omega * b), Math.cos(omega * b)];
      const wave = weight === "sin" ? a * sin + omega * cos : a * cos - omega * sin;
      const tail = (Math.sign(a) * Math.exp(-a * b) * wave) / (a * a + omega * omega);
      const label = `${JSON.stringify(options)}, n = ${n}`;

      assertClose(total(tailTerms(damped(a), n, 12, options)), tail, 1e-12, 0, label);
      assertClose(total(tailTerms(plain(damped(a)), n, 3, options)), tail, 2e-5, 0, label);
      assertClose(tailSum(damped(a), n, options).value, tail, 1e-12, 0, label);
      const numerical = tailSum(plain(damped(a)), n, options);
      assertClose(numerical.value, tail, 1e-12, numerical.error, label);
      assert.ok(numerical.error < 1e-6, label);
      if (at === "zero") {
        assertClose(onePoint(damped(a), n, { weight, side, omega }), tail * (1 + (a / omega) ** 2), 1e-12, 0, label);
      }
    }
  }
});

test("the one-point error for 1/√x falls as N^(−5/2), and that of two terms as N^(−9/2)", () => {
  const slope = (count: number) => {
    const error = (N: number) => total(tailTerms(root, N, count)) - ROOT_TAILS[N];
    return Math.log2(error(100) / error(50));
  };
  assertClose(slope(1), -2.5, 1e-3);
  assertClose(slope(2), -4.5, 1e-3);
});

test("the terms are linear in f", () => {
  const random = seeded(1);
  for (const options of EVERY_CUT.filter(({ side }) => side === "right")) {
    const [f, g] = [power(-random.uniform(0.1, 2)), damped(random.uniform(0.05, 0.5))];
    const [a, b, n] = [random.uniform(-3, 3), random.uniform(-3, 3), random.integer(2, 9)];
    const [first, second] = [tailTerms(f, n, 3, options), tailTerms(g, n, 3, options)];
    const expected = first.map((term, i) => a * term + b * second[i]);
    assertAllClose(
      tailTerms((x) => a * f(x) + b * g(x), n, 3, options),
      expected,
      1e-5,
    );
  }
});

test("a frequency ω is a change of variable", () => {
  const random = seeded(2);
  for (const { weight, side, at } of EVERY_CUT) {
    const [omega, n, f] = [random.logUniform(1e-8, 1e8), random.integer(2, 20), peak(0.5, random.uniform(1, 3))];
    const expected = tailTerms(f, n, 4, { weight, side, at }).map((term) => term / omega);
    assertAllClose(
      tailTerms((x) => f(omega * x), n, 4, { weight, side, at, omega }),
      expected,
      1e-4,
    );
  }
});

test("the left tail is the right tail in a mirror, with the sine's sign changed", () => {
  const random = seeded(3);
  for (const options of EVERY_CUT) {
    const [centre, width, n] = [random.uniform(-2, 2), random.uniform(1, 3), random.integer(1, 20)];
    const right = tailTerms(peak(centre, width), n, 6, { ...options, side: "right" });
    const left = tailTerms(peak(-centre, width), n, 6, { ...options, side: "left" });
    assertAllClose(
      left,
      right.map((term) => (options.weight === "sin" ? -term : term)),
      1e-10,
    );
  }
});

test("a plain 1/√x gives fifteen terms to eight digits, and is never called at or below 0", () => {
  const f = (x: number) => (x > 0 ? 1 / Math.sqrt(x) : assert.fail(`called at ${x}`));
  for (const n of [1, 2, 7]) assertAllClose(tailTerms(f, n, 15), tailTerms(root, n, 15), 1e-8);
});

test("six numerical terms are right for fast decay, slow decay, oscillation and a nearby peak", () => {
  for (const f of [damped(10), damped(1), damped(0.01), damped(1e-6), beat(0.2), beat(3), peak(12, 0.5)]) {
    assertAllClose(tailTerms(plain(f), 4, 6), tailTerms(f, 4, 6), 1e-3);
  }
  assertAllClose(tailTerms(plain(root), 1e12, 3), tailTerms(root, 1e12, 3), 1e-6);
});

test("a term that vanishes comes back as 0", () => {
  assert.deepEqual(tailTerms(() => 3, 2, 3).map(Math.abs), [3, 0, 0]);
  assert.deepEqual(tailTerms((x) => 1 - x / 100, 2, 3).slice(1), [0, 0]);
  assert.deepEqual(tailTerms((x) => Math.max(0, 1 - x / 7), 4, 3).map(Math.abs), [0, 0, 0]);
  assert.deepEqual(tailTerms((x) => Math.exp(-100 * x), 4, 3).map(Math.abs), [0, 0, 0]);
});

test("a term that noise, rounding or a kink hides is refused, with the count that would work", () => {
  const random = seeded(4);
  const noisy = (x: number) => Math.exp(-x / 2) * (1 + 1e-6 * random.uniform(-1, 1));
  assertAllClose(tailTerms(noisy, 4, 2), tailTerms(damped(0.5), 4, 2), 1e-3);
  assert.throws(() => tailTerms(noisy, 4, 12), /do not determine.*Lower count to \d.*formula/);
  assert.throws(() => tailTerms((x) => Math.exp(-Math.abs(x - 2 * PI)), 2, 2), /Term 2 .*kink/);
  assert.throws(() => tailTerms((x) => (x > 2 * PI ? NaN : 1), 2, 2), /Term 2/);
});

test("a numerical term is right to 1% or to f's own noise, negligible or refused, however f is spoilt", () => {
  const random = seeded(5);
  let given = 0;
  for (let trial = 0; trial < 400; trial++) {
    const n = Math.round(random.logUniform(1, 300));
    const options: TailOptions = { omega: random.logUniform(0.1, 10), at: random.pick(["zero", "extremum"] as const) };
    const b = cutPoint(n, options);
    const any = () =>
      random.pick([
        power(-random.uniform(0.1, 3), random.pick([0, 1, 10])),
        damped(random.logUniform(1e-5, 30) / b),
        damped(random.logUniform(1e-3, 3) / b, random.logUniform(0.01, 10)),
        peak(b * random.uniform(0, 2), random.logUniform(0.01, 10)),
      ]);
    const f = combine(1, any(), random.pick([0, random.logUniform(1e-6, 1)]), any());
    const [noise, digits] = [random.logUniform(1e-14, 1e-3), random.integer(3, 10)];
    const kink = b + random.pick([-1, 1]) * random.logUniform(0.01, 10);
    const [spoilt, hidden] = random.pick<[(x: number) => number, number]>([
      [plain(f), 0],
      [(x) => f(x) * (1 + noise * random.uniform(-1, 1)), noise],
      [(x) => Number(f(x).toPrecision(digits)), 10 ** -digits],
      [(x) => ((x - kink) * (b - kink) > 0 ? f(x) : f(kink)), 0],
    ]);
    const count = random.integer(2, 6);
    let terms: number[];
    try {
      terms = tailTerms(spoilt, n, count, options);
    } catch (error) {
      assert.match(String(error), /do not determine/);
      continue;
    }
    given++;
    const expected = tailTerms(f, n, count, options);
    const leading = Math.max(Math.abs(f(b) / Number(options.omega)), ...expected.map(Math.abs));
    terms.forEach((term, i) =>
      assertClose(term, expected[i], 1e-2, leading * (term === 0 ? 1e-10 : hidden), `trial ${trial}`),
    );
  }
  assert.ok(given > 250, `only ${given} of 400 were answered`);
});

test("tailSum stops before the smallest term of 1/√x, with exact or numerical derivatives", () => {
  for (const f of [root, plain(root)]) {
    const { value, count } = tailSum(f, 2);
    assert.equal(count, 3);
    assertClose(ROOT_TAILS[2] - value, -5.4e-4, 0.01);
  }
});

test("tailSum's error covers the true one for the paper's examples, without being useless", () => {
  for (const [f, tails] of [
    [root, ROOT_TAILS],
    [beat(0.2), BEAT_TAILS],
  ] as const) {
    for (const [N, tail] of Object.entries(tails)) {
      for (const { value, error } of [tailSum(f, Number(N)), tailSum(plain(f), Number(N))]) {
        assertClose(value, tail, 1e-14, error, `N = ${N}`);
        assert.ok(error < (Number(N) >= 10 ? 1e-8 : Math.abs(tail) / 2), `N = ${N}: ${error}`);
      }
    }
  }
});

test("tailSum's error allows for noise in f", () => {
  const random = seeded(6);
  for (let trial = 0; trial < 20; trial++) {
    const noise = random.logUniform(1e-12, 1e-4);
    const { value, error } = tailSum((x) => root(x) * (1 + noise * random.uniform(-1, 1)), 100);
    assertClose(value, ROOT_TAILS[100], 0, error);
    assert.ok(error < 10 * noise);
  }
});

test("tailSum is not stopped by a term that happens to vanish", () => {
  // At x = 0 the second derivatives of these two cancel exactly.
  const [slow, fast] = [damped(0.125), damped(0.25)];
  const f = Object.assign((x: number) => 4 * slow(x - 2 * PI) - fast(x - 2 * PI), {
    derivatives: (x: number, order: number) => combine(4, slow, -1, fast).derivatives(x - 2 * PI, order),
  });
  assert.equal(Math.abs(tailTerms(f, 2, 2)[1]), 0);
  assertClose(tailSum(f, 2).value, 4 / (1 + 1 / 64) - 1 / (1 + 1 / 16), 1e-14);
});

test("tailSum owns up to a series that converges slowly or not at all", () => {
  const slow = tailSum(damped(1e-9, 0.95), 20);
  assertClose(slow.value, -1 / (1 - 0.95 ** 2), 1e-6, slow.error);
  const growing = tailSum(damped(2), 2);
  assert.equal(growing.count, 1);
  assertClose(growing.value, Math.exp(-4 * PI) / 5, 0, growing.error);
});

test("a bad argument is named", () => {
  const cases: [() => unknown, RegExp][] = [
    [() => cutPoint(2, { omega: 0 }), /RangeError: omega/],
    [() => cutPoint(2, { omega: 1e-320 }), /RangeError: omega/],
    [() => cutPoint(2.5), /RangeError: n must be a whole number/],
    [() => cutPoint(0), /RangeError: n /],
    [() => cutPoint("2" as never), /TypeError: n /],
    [() => cutPoint(2, { omgea: 2 } as never), /TypeError.*"omgea".*"omega"/],
    [() => cutPoint(2, { weight: "tan" as never }), /RangeError: weight/],
    [() => cutPoint(2, { side: "up" as never }), /RangeError: side/],
    [() => cutPoint(2, { at: "peak" as never }), /RangeError: at/],
    [() => onePoint(root, 2, { at: "extremum" } as never), /TypeError.*"at"/],
    [() => onePoint("1/x" as never, 2), /TypeError.*formula\("1\/x"\)/],
    [() => onePoint((() => undefined) as never, 2), /TypeError.*return/],
    [() => onePoint(root, 2, { side: "left" }), /RangeError.*f\(-6.28\d*\) is NaN/],
    [() => tailSum(root, 1, { weight: "cos", at: "extremum" }), /RangeError.*f\(0\) is Infinity/],
    [() => tailTerms(root, 2, 1.5), /RangeError: count/],
    [() => tailTerms(root, 2, 1e9), /RangeError: count/],
    [() => tailTerms(plain(root), 2, 21), /RangeError: count.*formula/],
    [() => tailTerms(Object.assign(plain(root), { derivatives: () => [1] }), 2, 2), /TypeError: f.derivatives/],
    [() => tailTerms(Object.assign(plain(root), { derivatives: () => [1, 1, NaN] }), 2, 2), /Term 2 is NaN/],
  ];
  for (const [call, message] of cases) assert.throws(call, message);
});

test("tailSum refuses a first term that f does not determine, as tailTerms does", () => {
  const random = seeded(7);
  const cases: [(x: number) => number, number, number][] = [
    [(x) => Math.cos(x * x) / x, 3, 0.01],
    [(x) => Math.exp(-x / 10) * (1 + 0.16 * Math.cos(9.1e4 * x)), 8, 1],
    [(x) => root(x) * (1 + 0.5 * random.uniform(-1, 1)), 3, 1],
    [(x) => (x > 1.5 * PI ? 1 / x : 0), 2, 1],
    [Object.assign(plain(root), { derivatives: (_: number, order: number) => Array(order + 1).fill(NaN) }), 2, 1],
  ];
  for (const [f, n, omega] of cases) {
    assert.throws(() => tailTerms(f, n, 1, { omega, at: "extremum" }), /Term 1/);
    assert.throws(() => tailSum(f, n, { omega, at: "extremum" }), /Term 1/);
  }
});

test("tailSum takes a first term that is 0 by chance", () => {
  // ∫ x² e^(−ax) cos x dx is the real part of 2/(a − i)³.
  const { value, error } = tailSum((x) => x * x * Math.exp(-x / 4), 1, { weight: "cos", at: "extremum" });
  assertClose(value, (2 * (1 / 64 - 3 / 4)) / (17 / 16) ** 3, 0, error);
  assert.ok(error < 1e-6);
});

test("under a ripple of any height and speed, tailSum is refused or about as good as it says", () => {
  const random = seeded(8);
  // ∫ e^(−ax) cos(kx) sin x dx from b to ∞.
  const tail = (a: number, k: number, b: number) =>
    total(
      [1 + k, 1 - k].map((m) => (Math.exp(-a * b) * (a * Math.sin(m * b) + m * Math.cos(m * b))) / (a * a + m * m)),
    ) / 2;
  let given = 0;
  for (let trial = 0; trial < 80; trial++) {
    const [n, at] = [Math.round(random.logUniform(1, 1e4)), random.pick(["zero", "extremum", "extremum"] as const)];
    const b = cutPoint(n, { at });
    const [a, k, height] = [random.logUniform(1e-4, 1) / b, random.logUniform(1e3, 1e6), random.logUniform(1e-6, 1)];
    const f = (x: number) => Math.exp(-a * x) * (1 + height * Math.cos(k * x));
    let sum;
    try {
      sum = tailSum(f, n, { at });
    } catch (error) {
      assert.match(String(error), /Term 1 .* ripple/);
      continue;
    }
    given++;
    assertClose(sum.value, tail(a, 0, b) + height * tail(a, k, b), 0, sum.error + 1e-11, `trial ${trial}`);
  }
  assert.ok(given > 40, `only ${given} of 80 were answered`);
});
