/** Seeded records for `transformSamples`: families of f, grids, and transforms that owe nothing to the library. */
import type { Amplitude, Complex, Weight } from "../../src/types.js";
import type { seeded } from "./random.js";

type Random = ReturnType<typeof seeded>;
const { PI, cos, exp, log, sin, sqrt } = Math;

/** A function on [0, ∞) that changes over a distance of about 1, and its ∫ f(x) e^(iωx) dx from a on. */
export interface Signal {
  f: Amplitude;
  transform(a: number, omega: number): Complex;
}

/** c·e^(−sx) for a complex s = decay − i·frequency, of which the signal is the real part. */
type Mode = [c: number, decay: number, frequency?: number];

/** A sum of damped cosines, whose transform is a sum of fractions. */
export function modes(list: Mode[]): Signal {
  return {
    f: (x) => list.reduce((sum, [c, s, nu = 0]) => sum + c * exp(-s * x) * cos(nu * x), 0),
    transform(a, omega) {
      const total = { re: 0, im: 0 };
      for (const [c, s, nu = 0] of list) {
        for (const w of [omega + nu, omega - nu]) {
          const size = (c * exp(-s * a)) / (2 * (s * s + w * w));
          total.re += size * (s * cos(w * a) - w * sin(w * a));
          total.im += size * (w * cos(w * a) + s * sin(w * a));
        }
      }
      return total;
    },
  };
}

/** ∫ density(s) e^(−sx) ds as a sum of modes, by the trapezoidal rule in log s, which is good to rounding here. */
function mixture(f: Amplitude, density: Amplitude, frequency = 0): Signal {
  const step = 0.2;
  const rates = Array.from({ length: 700 }, (_, i) => exp(6 - i * step));
  return { f, transform: modes(rates.map((s) => [step * s * density(s), s, frequency])).transform };
}

/** Γ(p) for the few p that are used. */
const GAMMA = new Map([
  [0.25, 3.625609908221908],
  [0.5, sqrt(PI)],
  [1, 1],
  [1.5, sqrt(PI) / 2],
  [2, 1],
  [3, 2],
]);

/** cos(frequency·x) / (1 + x)^p */
export const power = (p: number, frequency = 0) =>
  mixture(
    (x) => cos(frequency * x) * (1 + x) ** -p,
    (s) => (s ** (p - 1) * exp(-s)) / (GAMMA.get(p) ?? NaN),
    frequency,
  );

export const add = (a: Signal, b: Signal, share = 1): Signal => ({
  f: (x) => a.f(x) + share * b.f(x),
  transform(from, omega) {
    const [first, second] = [a.transform(from, omega), b.transform(from, omega)];
    return { re: first.re + share * second.re, im: first.im + share * second.im };
  },
});

/** Each is given the record's length, and ω. */
export const FAMILIES: Record<string, (random: Random, length: number, omega: number) => Signal> = {
  power: (random) => power(random.pick([...GAMMA.keys()])),
  exponential: (random, length) => modes([[1, random.uniform(0.5, 12) / length]]),
  "rise and fall": (random, length) =>
    modes([
      [1, random.uniform(1, 5) / length],
      [-1, 1],
    ]),
  "logarithm of a ratio": () =>
    mixture(
      (x) => log((x + 3) / (x + 1)),
      (s) => (-exp(-s) * Math.expm1(-2 * s)) / s,
    ),
  "stretched exponential": () =>
    mixture(
      (x) => exp(1 - sqrt(1 + x)),
      (s) => exp(1 - s - 1 / (4 * s)) / (2 * sqrt(PI * s ** 3)),
    ),
  "slow wave": (random, length, omega) =>
    power(random.pick([0.5, 1]), Math.min(omega / 5, random.uniform(3, 30) / length)),
};

export const GRIDS: Record<string, (random: Random, count: number, length: number) => number[]> = {
  even: (_, count, length) => Array.from({ length: count }, (_, i) => (i * length) / (count - 1)),
  logarithmic(random, count, length) {
    const first = length * random.logUniform(1e-4, 1e-2);
    return Array.from({ length: count }, (_, i) => first * (length / first) ** (i / (count - 1)));
  },
  jittered: (random, count, length) =>
    Array.from({ length: count }, (_, i) => ((i + random.uniform(0, 0.9)) * length) / count),
  random: (random, count, length) =>
    Array.from({ length: count }, () => random.uniform(0, length)).sort((a, b) => a - b),
};

export function trapezoidalSum(x: number[], y: number[], weight: Weight, omega: number): number {
  const height = (i: number) => y[i] * Math[weight](omega * x[i]);
  return x.slice(1).reduce((sum, next, i) => sum + ((next - x[i]) * (height(i) + height(i + 1))) / 2, 0);
}
