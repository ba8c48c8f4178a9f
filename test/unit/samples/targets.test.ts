/** The accuracy of `transformSamples` and the honesty of its `error`, over seeded records. */
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { type Amplitude, integrate, transformSamples, type Weight } from "../../../src/index.js";
import { seeded } from "../../support/random.js";
import { add, FAMILIES, GRIDS, modes, power, type Signal, trapezoidalSum } from "../../support/records.js";

type Random = ReturnType<typeof seeded>;
type Family = (typeof FAMILIES)[string];
type Noise = (value: number, random: Random) => number;
const { abs, atan, cos, cosh, exp, log } = Math;

const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];
const share = <T>(items: T[], holds: (item: T) => boolean) => items.filter(holds).length / items.length;
const gaussian = (level: number) => (value: number, random: Random) => value + level * random.normal();

/** `count` records of 150 to 400 samples, each transformed with both weights at one ω of either sign. */
function trials(families: Family[], grids: (typeof GRIDS)[string][], noise: Noise, count: number, mostRadians = 3000) {
  const random = seeded(count + families.length);
  return Array.from({ length: count }, () => {
    const length = random.logUniform(10, 60);
    const x = random.pick(grids)(random, random.integer(150, 400), length);
    const size = random.logUniform(20, mostRadians) / (x[x.length - 1] - x[0]);
    const omega = random.pick([size, -size]);
    const signal = random.pick(families)(random, length, size);
    const y = x.map((xi) => noise(signal.f(xi), random));
    const [ours, exact] = [transformSamples(x, y), signal.transform(x[0], omega)];
    return (["sin", "cos"] as Weight[]).map((weight) => {
      const truth = weight === "sin" ? exact.im : exact.re;
      const { value, error, warning } = ours[weight](omega);
      const miss = abs(value - truth);
      return { warning, cover: error / miss, gain: abs(trapezoidalSum(x, y, weight, omega) - truth) / miss };
    });
  }).flat();
}

function assertHonest(results: ReturnType<typeof trials>) {
  const vouched = results.filter(({ warning }) => !warning);
  const covered = share(vouched, ({ cover }) => cover >= 1);
  const cover = median(vouched.map(({ cover }) => cover));
  assert.ok(vouched.length >= 0.95 * results.length, `${vouched.length} of ${results.length} have no warning`);
  assert.ok(covered >= 0.99, `error covers the truth in ${covered}`);
  assert.ok(cover <= 100, `error is ${cover} times the truth`);
}

function assertAccurate(results: ReturnType<typeof trials>) {
  const gain = median(results.map(({ gain }) => gain));
  assert.ok(gain >= 50_000, `only ${gain} times closer`);
}

const [families, grids] = [Object.values(FAMILIES), Object.values(GRIDS)];

describe("on clean samples it is 50,000 times closer than the trapezoidal sum, and its error is honest", () => {
  for (const [name, grid] of Object.entries(GRIDS)) {
    test(`on ${name} grids`, () => {
      const results = trials(families, [grid], (value) => value, 100);
      assertAccurate(results);
      assertHonest(results);
    });
  }
});

describe("error covers the truth without being told the noise, and is within 100 times it", () => {
  const noises: Record<string, Noise> = {
    ...Object.fromEntries([1e-12, 1e-9, 1e-6, 1e-4, 1e-3].map((level) => [`Gaussian, ${level}`, gaussian(level)])),
    uniform: (value, random) => value + random.uniform(-1e-3, 1e-3),
    "in proportion to f": (value, random) => value * (1 + 1e-3 * random.normal()),
    "rounding to four decimals": (value) => Number(value.toFixed(4)),
    "single precision": Math.fround,
  };
  for (const [name, noise] of Object.entries(noises))
    test(name, () => assertHonest(trials(families, grids, noise, 150)));
});

test("so it is for families that played no part in choosing the constants", () => {
  const integrated = (f: Amplitude): Signal => ({
    f,
    transform(from, omega) {
      const part = (weight: Weight) => integrate(f, { weight, omega, from, relTol: 1e-12, absTol: 1e-15 }).value;
      return { re: part("cos"), im: part("sin") };
    },
  });
  const amplitudes: Amplitude[] = [
    (x) => 1 / (1 + x * x),
    (x) => x / (1 + x * x),
    (x) => exp((-x * x) / 8),
    (x) => 1 / cosh(x / 2),
    (x) => log(2 + x) / (2 + x),
    (x) => 1 / log(2 + x),
    (x) => atan(1 / x),
    (x) => x * exp(-x),
    (x) => exp(-x / 5) * cos(x / 3),
    (x) => 1 / (1 + exp(x - 5)),
  ];
  const others = amplitudes.map((f) => () => integrated(f));
  const clean = trials(others, grids, (value) => value, 200);
  assertAccurate(clean);
  assertHonest(clean);
  assertHonest(trials(others, grids, gaussian(1e-3), 200));
});

test("data that end oscillating near ω are always warned of", () => {
  const ringing: Family = (random, _, omega) => power(0.5, omega * random.uniform(0.8, 1.25));
  for (const level of [0, 1e-3]) {
    const results = trials([ringing], [GRIDS.even, GRIDS.jittered], gaussian(level), 60, 200);
    assert.ok(results.every(({ warning }) => /oscillating/.test(warning ?? "")));
  }
});

test("an oscillation at any other frequency, or a faint one on a slope, is warned of or covered", () => {
  const ringing: Family = (random, length, omega) =>
    modes([[1, random.uniform(0.1, 6) / length, omega * random.logUniform(0.2, 5)]]);
  const faint: Family = (random, length, omega) =>
    add(power(1), ringing(random, length, omega), random.logUniform(1e-4, 0.03));
  for (const level of [0, 1e-4]) {
    const results = trials([ringing, faint], [GRIDS.even, GRIDS.random], gaussian(level), 200, 100);
    assert.ok(share(results, ({ warning, cover }) => warning !== undefined || cover >= 1) >= 0.99);
  }
});
