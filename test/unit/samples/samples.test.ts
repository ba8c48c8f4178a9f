import assert from "node:assert/strict";
import { test } from "node:test";
import { type Amplitude, type Estimate, transformSamples } from "../../../src/index.js";
import { assertClose } from "../../support/close.js";
import { seeded } from "../../support/random.js";
import { add, modes, power } from "../../support/records.js";

const { PI, abs, cos, exp, sqrt } = Math;
const grid = (to: number, count = 401, from = 0) =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
const sampled = (f: Amplitude, x = grid(20)) => transformSamples(x, x.map(f));
const slow: Amplitude = (x) => 1 / (1 + x);

function assertCovers({ value, error, warning }: Estimate, exact: number, mostError: number) {
  assert.equal(warning, undefined);
  assertClose(value, exact, 0, error);
  assert.ok(error <= mostError, `error is ${error}`);
}

test("the transforms of 1/(1 + x), and the tail's share, agree with mpmath", () => {
  assertCovers(sampled(slow).sin(2), 0.39902098859418383, 1e-7);
  assertCovers(sampled(slow).cos(2), 0.14454530303733243, 1e-7);
  assertClose(sampled(slow).sin(2).tail, -0.015440615237756555, 0, 1e-9);
});

test("the tests' own reference agrees with mpmath", () => {
  assertClose(power(1).transform(0, 2).im, 0.39902098859418383, 1e-14);
  assertClose(power(1).transform(20, 2).im, -0.015440615237756555, 1e-13);
});

test("it holds at and far past the Nyquist frequency, and where the grid aliases ω to 0", () => {
  for (const omega of [20 * PI, 40 * PI, 400 * PI, 1e4, 1e7]) {
    const exact = modes([[1, 0.1]]).transform(0, omega);
    assertCovers(sampled((x) => exp(-x / 10)).sin(omega), exact.im, 1e-7 / omega + 1e-13);
    assertCovers(sampled((x) => exp(-x / 10)).cos(omega), exact.re, 1e-7 / omega + 1e-13);
  }
});

test("the sine is odd in ω and the cosine even", () => {
  const { sin, cos } = sampled(slow);
  assert.deepEqual(sin(-3), { value: -sin(3).value, tail: -sin(3).tail, error: sin(3).error });
  assert.deepEqual(cos(-3), cos(3));
  assert.deepEqual(sin(0), { value: 0, tail: 0, error: 0 });
});

test("data that have died away need no cycles, down to ω = 0", () => {
  const { cos } = sampled((x) => exp(-x), grid(40));
  for (const omega of [0, 1e-300, 1e-3, 0.03, 0.3]) assertCovers(cos(omega), 1 / (1 + omega ** 2), 1e-6);
  assert.deepEqual(sampled(() => 0).cos(0), { value: 0, tail: 0, error: 0 });
});

test("too few cycles are warned of, and below a radian the tail is left out", () => {
  const { sin, cos } = sampled(slow);
  for (const omega of [0.01, 0.05, -0.3, 0.9]) assert.match(sin(omega).warning ?? "", /Too few cycles.*above 0\.942/);
  assert.equal(sin(0.95).warning, undefined);
  assertClose(cos(0).value, Math.log(21), 1e-8);
  assert.deepEqual([cos(0).tail, cos(0).error], [0, Infinity]);
  assert.match(cos(0).warning ?? "", /Too few cycles/);
});

test("data that end growing or level are warned of, with noise or without", () => {
  const endings: Amplitude[] = [
    sqrt,
    (x) => -x,
    () => 3,
    (x) => 1 - exp(-x),
    (x) => x * exp(-x / 30),
    (x) => exp(-x) + x / 100,
    (x) => exp(-x / 5) + exp(-((x - 22) ** 2) / 2),
    (x) => x - 10,
    (x) => exp(-x) + (x - 8) / 100,
    (x) => exp(-x) + 0.5,
    (x) => 1 - exp(-x / 6) * cos(3 * x),
    (x) => exp(-x / 10) * cos(x) - 2,
    cos,
    (x) => x * cos(x),
  ];
  const random = seeded(1);
  for (const f of endings) {
    for (const level of [0, 1e-3]) {
      const { warning } = sampled((x) => f(x) + level * random.normal()).sin(10);
      assert.match(warning ?? "", /still growing or level/, `${f} with noise ${level}`);
    }
  }
});

test("a faint level is warned of, even where the start is so rough that the error would hide it", () => {
  assert.match(sampled((x) => exp(-50 * x) + 1e-5).sin(10).warning ?? "", /level/);
});

test("a decay too slow to show much is not taken for a level", () => {
  const signal = modes([[1, 1 / 5000]]);
  assertCovers(sampled(signal.f).sin(3), signal.transform(0, 3).im, 1e-9);
});

test("a faint, fast wave on a slope is covered", () => {
  const signal = add(power(1), modes([[1, 0.01, 3]]), 1e-4);
  assertCovers(sampled(signal.f).sin(1), signal.transform(0, 1).im, 1e-2);
  const taller = modes([
    [1, 0.1],
    [0.01, 0.01, 2.2],
  ]);
  assertCovers(sampled(taller.f, grid(20, 150)).cos(1), taller.transform(0, 1).re, 0.1);
});

test("noise that is greatest at the first sample is covered, at frequencies where only that sample counts", () => {
  const [random, signal] = [seeded(4), modes([[1, 0.5]])];
  const misses = Array.from({ length: 300 }, () =>
    sampled((x) => signal.f(x) * (1 + 1e-3 * random.normal()), grid(20, 150)).sin(1e4),
  ).filter(({ value, error }) => abs(value - signal.transform(0, 1e4).im) > error);
  assert.ok(misses.length <= 3, `${misses.length} of 300 are not covered`);
});

test("a slow swing that is dying away is not taken for growth, wherever it is cut", () => {
  const signal = modes([[1, 0.1, 0.5]]);
  for (let end = 10; end < 40; end++) {
    assertCovers(sampled(signal.f, grid(end)).sin(5), signal.transform(0, 5).im, 1e-6);
  }
});

test("resonance is warned of even in three cycles, and the warning gives the frequency", () => {
  assert.match(sampled((x) => cos(0.95 * x) / sqrt(1 + x)).cos(0.95).warning ?? "", /oscillating/);
  const warning = sampled((x) => cos(5 * x) / sqrt(1 + x)).cos(5).warning ?? "";
  assertClose(Number(/about ([\d.]+\d|\d)/.exec(warning)?.[1]), 5, 0.3);
});

test("resonance is warned of when a stronger wave or the noise hides it", () => {
  const beside = sampled((x) => exp(-x / 100) * (0.7 * cos(3 * x) + cos(11 * x)));
  assert.match(beside.cos(3).warning ?? "", /oscillating, at a frequency of about 3\./);
  const random = seeded(5);
  const under = sampled((x) => exp(-x / 8) + cos(3 * x) / 500 + 1e-3 * random.normal());
  assert.match(under.cos(3).warning ?? "", /oscillating/);
});

test("a bend, a peak or noise is not taken for resonance", () => {
  const random = seeded(6);
  const records = [
    sampled(slow),
    sampled((x) => 1 - x / 30),
    sampled((x) => slow(x) + 1e-3 * random.normal()),
    sampled((x) => 1 / (1 + (x - 20) ** 2), grid(40)),
  ];
  for (const { cos } of records)
    for (let omega = 1; omega < 100; omega *= 1.04) assert.equal(cos(omega).warning, undefined, `at ${omega}`);
});

test("values rounded to a few decimals are not said to oscillate, and their stairs are covered", () => {
  for (const [signal, x] of [
    [power(1.5), grid(40)],
    [modes([[1, 0.2]]), grid(20, 5000)],
  ] as const) {
    const { sin } = sampled((x) => Number(signal.f(x).toFixed(3)), x);
    for (let omega = 1; omega < 100; omega *= 1.1) assertCovers(sin(omega), signal.transform(0, omega).im, 1e-2);
  }
});

test("the steps of a rectangular pulse are not taken for rounding", () => {
  assertCovers(sampled((x) => (x < 5.01 ? 1 : 0)).cos(1), Math.sin(5.01), 0.3);
});

test("noise in close pairs of samples is not magnified", () => {
  const random = seeded(2);
  const x = grid(20, 201).flatMap((xi) => [xi, xi + 1e-7]);
  assertCovers(sampled((x) => slow(x) + 1e-4 * random.normal(), x).sin(2), power(1).transform(0, 2).im, 3e-3);
});

test("errors that keep step with the wave through a long packet are covered", () => {
  // The transform of this Gaussian packet at its own frequency is 500√π/2, and the packet is 0 at both ends.
  const packet = sampled((x) => exp(-((x / 500) ** 2)) * cos(x), grid(5000, 50_001, -5000));
  assertCovers(packet.cos(1), 250 * sqrt(PI), 1e-3);
});

test("an absurdly high frequency gives a finite answer, inside its error", () => {
  for (const omega of [1e12, 1e20, 1e200]) assertCovers(sampled(slow).sin(omega), 1 / omega, 1e-12);
});

test("the record may start anywhere, and be in any units", () => {
  const signal = modes([[1, 0.2]]);
  for (const from of [-7, 3])
    assertCovers(sampled(signal.f, grid(30, 401, from)).cos(2), signal.transform(from, 2).re, 1e-8);
  const reference = sampled(slow).sin(2).value;
  for (const [xUnit, yUnit] of [
    [1e-15, 1e200],
    [1e15, -1e-200],
  ]) {
    const estimate = sampled((x) => yUnit * slow(x / xUnit), grid(20 * xUnit)).sin(2 / xUnit);
    assertClose(estimate.value, reference * xUnit * yUnit, 1e-9);
    assert.ok(estimate.error < 1e-6 * abs(estimate.value));
  }
});

test("from 8 samples to 50,000, error covers the truth", () => {
  const signal = modes([[1, 0.05]]);
  const exact = signal.transform(0, 3).im;
  for (const count of [8, 9, 12, 30]) assertCovers(sampled(signal.f, grid(20, count)).sin(3), exact, 1e-4);
  const random = seeded(3);
  assertCovers(sampled((x) => signal.f(x) + 1e-3 * random.normal(), grid(20, 50_000)).sin(3), exact, 1e-3);
});

test("typed arrays do, and changing the arrays afterwards changes nothing", () => {
  const x = Float64Array.from(grid(20));
  const y = x.map(slow);
  const { sin } = transformSamples(x, y);
  x.fill(NaN);
  y.fill(NaN);
  assert.deepEqual(sin(2), sampled(slow).sin(2));
});

test("bad samples get an error that names the row", () => {
  const x = grid(9, 10);
  const changed = (value: unknown) => x.map((xi, i) => (i === 4 ? value : xi)) as number[];
  const refusals: [unknown, unknown, RegExp][] = [
    [[1, 2, 3], [1, 2, 3], /at least 8 rows.*got 3/],
    [[], [], /at least 8 rows.*got 0/],
    [x, x.slice(1), /x has 10 and y has 9: row 10 has no y/],
    [x, changed(NaN), /y\[4\], in row 5, must be a finite number, but got NaN/],
    [changed(Infinity), x, /x\[4\], in row 5, must be a finite number/],
    [x, changed("4"), /y\[4\], in row 5, must be a finite number, but got "4"/],
    [x, changed(null), /y\[4\], in row 5/],
    [changed(3), x, /x\[4\], in row 5, repeats 3/],
    [changed(1), x, /x\[4\], in row 5, goes back from 3 to 1/],
    [x, slow, /y must be an array of numbers, but got a function/],
    [null, x, /x must be an array/],
    [x, undefined, /y must be an array/],
  ];
  for (const [xs, ys, message] of refusals)
    assert.throws(() => transformSamples(xs as number[], ys as number[]), message);
  assert.throws(() => sampled(slow).sin(NaN), /omega must be a finite number/);
});
