/**
 * Families of integrals with closed forms and random parameters. Each gives ∫ f(x) e^(iωx) dx as a list of terms,
 * so that a test can see how far they cancel and allow for the closed form's own round-off.
 */
import { add, type C, cis, digamma, gamma, inverse, log, mul, powerTransform, scale } from "./closed-forms.js";
import type { seeded } from "./random.js";

const { abs, cos, exp, max, PI, sin, sqrt } = Math;
type Random = ReturnType<typeof seeded>;

export interface Problem {
  f: (x: number) => number;
  omega: number;
  /** Left out when the integral does not exist. */
  terms?: C[];
  from?: number;
  to?: number;
  points?: number[];
  /** Set when only one weight gives an integral with these terms. */
  weight?: "sin" | "cos";
}

/** Rounded to 24 bits, so that a product of two parameters is exact. */
const size = (r: Random, low: number, high: number) => Math.fround(r.logUniform(low, high));
const between = (r: Random, low: number, high: number) => Math.fround(r.uniform(low, high));
const sign = (r: Random) => r.pick([-1, 1]);

/** Something for a feature to hide on. */
function background(r: Random, omega: number): { f: (x: number) => number; term: C } {
  const a = size(r, 0.01, 3);
  const p = between(r, -0.8, -0.1);
  return r.pick([
    { f: () => 0, term: [0, 0] as C },
    { f: (x: number) => exp(-a * x), term: inverse([a, -omega]) },
    { f: (x: number) => x ** p, term: powerTransform(p, 0, omega) },
  ]);
}

/** Integrals that must come out converged, unless cancellation bars the tolerance. */
export const solvable: Record<string, (r: Random) => Problem> = {
  "exponentials of any size and width, at any frequency"(r) {
    const [height, a] = [sign(r) * size(r, 1e-30, 1e30), size(r, 1e-9, 1e9)];
    const omega = r.pick([0, 1e-8, 1e6, size(r, 1e-8, 1e6), a * size(r, 0.01, 100)]);
    return { f: (x) => height * exp(-a * x), omega, terms: [scale(height, inverse([a, -omega]))] };
  },
  "Gaussians and Lorentzians of any width"(r) {
    const w = size(r, 1e-8, 1e8);
    const omega = r.pick([0, size(r, 1e-3, 8) / w]);
    const [f, value] = r.pick([
      [(x: number) => exp(-((x / w) ** 2)), ((w * sqrt(PI)) / 2) * exp(-((omega * w) ** 2) / 4)],
      [(x: number) => w / (w * w + x * x), (PI / 2) * exp(-omega * w)],
      [(x: number) => 1 / Math.cosh(x / w), (w * PI) / 2 / Math.cosh((PI * omega * w) / 2)],
    ] as const);
    return { f, omega, weight: "cos", terms: [[value, 0]] };
  },
  "pure powers"(r) {
    const [p, omega] = [between(r, -1.98, -0.02), size(r, 1e-8, 1e6)];
    return { f: (x) => x ** p, omega, weight: p < -0.98 ? "sin" : undefined, terms: [powerTransform(p, 0, omega)] };
  },
  "powers with no oscillation"(r) {
    const [p, w] = [between(r, 1.05, 6), size(r, 1e-3, 1e3)];
    return { f: (x) => (w + x) ** -p, omega: 0, weight: "cos", terms: [[w ** (1 - p) / (p - 1), 0]] };
  },
  "algebraic ends"(r) {
    const [p, a, omega] = [between(r, -0.97, 5), size(r, 1e-4, 1e4), size(r, 1e-3, 1e4)];
    return { f: (x) => x ** p * exp(-a * x), omega, terms: [powerTransform(p, a, omega)] };
  },
  "logarithmic ends"(r) {
    const [p, a] = r.pick([
      [r.pick([0, 1, between(r, -0.9, 2)]), size(r, 0.01, 100)],
      [between(r, -0.9, -0.1), 0],
    ]);
    const omega = size(r, 0.01, 100);
    const base = powerTransform(p, a, omega);
    const terms = [scale(digamma(p + 1), base), mul(base, scale(-1, log([a, -omega])))];
    return { f: (x) => Math.log(x) * x ** p * exp(-a * x), omega, terms };
  },
  "singular ends away from 0"(r) {
    const [from, p, a, omega] = [between(r, -20, 20), between(r, -0.6, 1), size(r, 0.1, 3), size(r, 0.1, 10)];
    const terms = [mul(cis(omega * from), powerTransform(p, a, omega))];
    return { f: (x) => (x - from) ** p * exp(-a * (x - from)), omega, from, terms };
  },
  "two singular ends"(r) {
    const [p, q, to] = [between(r, -0.9, 2), between(r, -0.6, 2), size(r, 0.01, 100)];
    const beta = (gamma(p + 1) * gamma(q + 1)) / gamma(p + q + 2);
    return { f: (x) => x ** p * (to - x) ** q, omega: 0, to, weight: "cos", terms: [[beta * to ** (p + q + 1), 0]] };
  },
  "a thin layer at the end of a broad function"(r) {
    const [w, m, omega] = [size(r, 1e-11, 1e-2), r.pick([0, 1, 2]), size(r, 0.1, 10)];
    const height = r.pick([1, 1 / w]) / w ** m;
    const terms = [inverse([1, -omega]), scale(height, powerTransform(m, 1 / w, omega))];
    return { f: (x) => exp(-x) + height * x ** m * exp(-x / w), omega, terms };
  },
  "finite ranges"(r) {
    const from = sign(r) * size(r, 0.01, 1e4);
    const to = Math.fround(from + size(r, 0.01, 1e5));
    const [a, omega] = [(sign(r) * size(r, 0.5, 20)) / (to - from), size(r, 1e-4, 1e6)];
    const ends = [scale(exp(a * (to - from)), cis(omega * to)), scale(-1, cis(omega * from))];
    return { f: (x) => exp(a * (x - from)), omega, from, to, terms: ends.map((end) => mul(end, inverse([a, omega]))) };
  },
  "peaks on the whole line"(r) {
    const [c, w] = [between(r, -200, 200), size(r, 0.02, 20)];
    const omega = size(r, 0.01, 5 / w);
    const terms = [scale(PI * exp(-omega * w), cis(omega * c))];
    return { f: (x) => w / (w * w + (x - c) ** 2), omega, from: -Infinity, terms };
  },
  "far bumps with a standard deviation of 2% of their distance"(r) {
    const c = r.pick([size(r, 1, 250), between(r, 5, 250)]);
    const [s, height] = [c * r.pick([0.02, 0.02, 0.03, 0.08]), size(r, 1e-3, 10)];
    const omega = size(r, 0.01, 4 / s);
    const under = background(r, omega);
    const terms = [under.term, scale(height * s * sqrt(2 * PI) * exp(-((omega * s) ** 2) / 2), cis(omega * c))];
    return { f: (x) => under.f(x) + height * exp(-(((x - c) / s) ** 2) / 2), omega, terms };
  },
  "narrow bumps beyond reach, named in points"(r) {
    const [c, s] = [size(r, 300, 1e5), size(r, 0.1, 3)];
    const omega = size(r, 0.01, 2 / s);
    const terms = [inverse([1, -omega]), scale(s * sqrt(2 * PI) * exp(-((omega * s) ** 2) / 2), cis(omega * c))];
    return { f: (x) => exp(-x) + exp(-(((x - c) / s) ** 2) / 2), omega, points: [c], terms };
  },
  jumps(r) {
    const [c, omega] = [r.pick([size(r, 1e-3, 250), r.integer(1, 250)]), size(r, 0.05, 100)];
    const [under, height] = [background(r, omega), sign(r) * size(r, 1e-6, 10)];
    const terms = [under.term, mul([0, -height / omega], cis(omega * c)), [0, height / omega] as C];
    return { f: (x) => under.f(x) + (x < c ? height : 0), omega, terms };
  },
  kinks(r) {
    const [c, omega] = [r.pick([size(r, 0.1, 250), r.integer(1, 250)]), size(r, 0.05, 100)];
    const [under, height, a] = [background(r, omega), sign(r) * size(r, 1e-6, 10), size(r, 0.1, 10) / c];
    const terms = [
      under.term,
      scale((2 * a * height) / (a * a + omega * omega), cis(omega * c)),
      scale(-height * exp(-a * c), inverse([a, omega])),
    ];
    return { f: (x) => under.f(x) + height * exp(-a * abs(x - c)), omega, terms };
  },
  "triangles, some far beyond reach"(r) {
    const [c, omega] = [size(r, 0.01, 1e7), size(r, 0.1, 30)];
    const k = 1 / (c * omega * omega);
    return { f: (x) => max(0, 1 - x / c), omega, terms: [[k, 1 / omega], scale(-k, cis(omega * c))] };
  },
  "singularities inside the range, named or not"(r) {
    const [c, p, a, omega] = [between(r, -30, 30), between(r, -0.6, 1.5), size(r, 0.1, 1), size(r, 0.1, 5)];
    const terms = [omega, -omega].map((w) => mul(cis(omega * c), powerTransform(p, a, w)));
    const points = r.pick([[], [c]]);
    return { f: (x) => abs(x - c) ** p * exp(-a * abs(x - c)), omega, from: -Infinity, points, terms };
  },
  "amplitudes that oscillate at another frequency"(r) {
    const omega = size(r, 0.1, 3);
    return beat(r, omega, omega * r.pick([size(r, 0.003, 0.8), size(r, 1.25, 3)]));
  },
  "formulas that lose their digits near 0"(r) {
    const [a, omega] = [size(r, 0.3, 3), size(r, 0.1, 2)];
    const z = (PI * omega) / a;
    return r.pick<Problem>([
      { f: (x) => (1 - exp(-a * x)) / x, omega, weight: "sin", terms: [[0, Math.atan(a / omega)]] },
      {
        f: (x) => (exp(-a * x) - exp(-2 * a * x)) / x,
        omega,
        terms: [log([2 * a, -omega]), scale(-1, log([a, -omega]))],
      },
      { f: (x) => (1 - cos(4 * x)) / (x * x), omega, weight: "cos", terms: [[(PI / 2) * (4 - omega), 0]] },
      {
        f: (x) => 1 / (exp(a * x) - 1),
        omega,
        weight: "sin",
        terms: [
          [0, PI / (2 * a * Math.tanh(z))],
          [0, -1 / (2 * omega)],
        ],
      },
    ]);
  },
};

function beat(r: Random, omega: number, alpha: number): Problem {
  const [p, a] = r.pick([
    [between(r, -0.9, -0.2), 0],
    [0, size(r, 0.003, 1)],
  ]);
  const shift = between(r, 0, 6);
  const terms = [1, -1].map((s) => scale(0.5, mul(cis(s * shift), powerTransform(p, a, omega + s * alpha))));
  const lorentz = (PI / 4) * (exp(-abs(omega - alpha)) + exp(-omega - alpha));
  const depth = size(r, 1e-3, 1);
  return r.pick<Problem>([
    { f: (x) => cos(alpha * x + shift) * x ** p * exp(-a * x), omega, terms },
    { f: (x) => cos(alpha * x) / (1 + x * x), omega, weight: "cos", terms: [[lorentz, 0]] },
    { f: (x) => cos(alpha * x) / x, omega, weight: "sin", terms: [[0, (PI / 4) * (1 + Math.sign(omega - alpha))]] },
    {
      f: (x) => (1 + depth * cos(alpha * x + shift)) * x ** p * exp(-a * x),
      omega,
      terms: [powerTransform(p, a, omega), scale(depth, add(terms[0], terms[1]))],
    },
  ]);
}

/** Integrals that exist but may be flagged. */
export const hard: Record<string, (r: Random) => Problem> = {
  "amplitudes that oscillate near the weight's frequency"(r) {
    const omega = size(r, 0.3, 3);
    return beat(r, omega, omega * (1 + sign(r) * size(r, 1e-7, 0.2)));
  },
  "amplitudes at the weight's frequency"(r) {
    const [omega, w] = [size(r, 0.3, 3), size(r, 0.3, 3)];
    const value = (PI / (4 * w)) * (1 + exp(-2 * omega * w));
    return r.pick<Problem>([
      { f: (x) => sin(omega * x) / (x * x), omega, weight: "sin", terms: [[0, (omega * PI) / 2]] },
      { f: (x) => cos(omega * x) / (w * w + x * x), omega, weight: "cos", terms: [[value, 0]] },
    ]);
  },
  "strong singularities away from 0"(r) {
    const [c, p, omega] = [between(r, -30, 30), between(r, -0.99, -0.6), size(r, 0.1, 5)];
    const terms = [omega, -omega].map((w) => mul(cis(omega * c), powerTransform(p, 1, w)));
    return { f: (x) => abs(x - c) ** p * exp(-abs(x - c)), omega, from: -Infinity, terms };
  },
  "chirps, which resonate somewhere ahead"(r) {
    const [k, omega] = [size(r, 1e-4, 1e-1), size(r, 0.3, 3)];
    const a = size(r, 0.5, 8) * ((2 * k) / omega) ** 2;
    // ∫ e^(−sx²) cos ωx dx = √(π/4s)·e^(−ω²/4s) with s = a − ik, whose real part is the integral of f.
    const exponent = add(scale(-0.5, log([a, -k])), scale(-(omega * omega) / 4, inverse([a, -k])));
    const value = (sqrt(PI) / 2) * exp(exponent[0]) * cos(exponent[1]);
    return { f: (x) => exp(-a * x * x) * cos(k * x * x), omega, weight: "cos", terms: [[value, 0]] };
  },
};

/** Integrals that do not exist. */
export const divergent: Record<string, (r: Random) => Problem> = {
  "amplitudes that grow"(r) {
    const [p, a] = [size(r, 0.01, 3), size(r, 1e-6, 1)];
    const f = r.pick([(x: number) => x ** p, (x: number) => exp(a * x), (x: number) => exp(-x) + a * Math.log1p(x)]);
    return { f, omega: size(r, 1e-3, 1e3) };
  },
  "amplitudes that tend to a constant or keep swinging"(r) {
    const [c, a] = [sign(r) * size(r, 1e-9, 10), size(r, 0.01, 3)];
    const f = r.pick([
      (x: number) => c + exp(-a * x),
      (x: number) => c + 1 / (1 + x) ** (0.1 + a),
      (x: number) => (c * x) / sqrt(a + x * x),
      (x: number) => exp(a * x) / (1 + exp(a * x)),
      (x: number) => c * Math.atan(a * x),
      (x: number) => c * cos(a * x),
      (x: number) => abs(sin(a * x)),
      (x: number) => sin(PI * x),
    ]);
    return { f, omega: size(r, 0.01, 100) };
  },
  "poles at an end"(r) {
    const [p, from] = [r.pick([1, 2, between(r, 1, 3)]), r.pick([0, between(r, 0.1, 1)])];
    const residue = size(r, 1e-8, 10);
    return { f: (x) => exp(-x) * (1 + residue / (x - from) ** p), omega: size(r, 0.01, 1), from, weight: "cos" };
  },
  "poles inside the range"(r) {
    const [c, p, a] = [r.pick([size(r, 0.01, 200), r.integer(1, 20)]), r.pick([1, 2]), r.pick([0, 0.05])];
    const residue = size(r, 1e-3, 10);
    return { f: (x) => exp(-x) + (residue * exp(-a * x)) / (x - c) ** p, omega: size(r, 0.1, 10) };
  },
  resonance(r) {
    const [omega, p] = [size(r, 0.1, 10), r.pick([1, between(r, 0.1, 1)])];
    const weight = r.pick(["sin", "cos"] as const);
    return { f: (x) => Math[weight](omega * x) / (1 + x) ** p, omega, weight };
  },
  "slow decay with no oscillation"(r) {
    const p = r.pick([1, between(r, 0.05, 1)]);
    const f = r.pick([(x: number) => (1 + x) ** -p, (x: number) => 1 / ((2 + x) * Math.log(2 + x))]);
    return { f, omega: 0, weight: "cos" };
  },
};
