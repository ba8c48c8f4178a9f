import assert from "node:assert/strict";
import { complex } from "mathjs";
import { eulerAverage, integrate, range } from "../../../notebooks/kit/notebook/index.js";
import type { Variables } from "./.variables/12.js";
import { near } from "./near.js";
import type { Claim, Edit, Mistake } from "./types.js";

const { PI, abs, exp, max, sqrt } = Math;

type Amplitude = (x: number) => number;

/** The total of exercise 12.5 up to nπ, with this weight on the first sample. */
const trapezoid = (f: Amplitude, n: number, first = 1 / 2) =>
  (PI / 2) * range(1, n).reduce((sum, k) => sum + (-1) ** k * f(k * PI), first * f(0));
const eulerAlgorithm = (f: Amplitude, first?: number) => eulerAverage(range(15, 26).map((n) => trapezoid(f, n, first)));

const invertsAll = ({ invert, circuit, voltage, wall, temperature, face, inflow }: Variables) =>
  (
    [
      [circuit, voltage],
      [wall, temperature],
      [face, inflow],
    ] as const
  ).every(([F, truth]) => [0.5, 2, 12].every((t) => abs(invert(F, t, 1 / t, 24).averaged - truth(t)) < 1e-9));

const splitsComplex = ({ p, q, withCos, withSin, omega }: Variables) =>
  near(withCos(p) - withSin(q), 1 / (1 + (2 - omega) ** 2), 1e-9) &&
  near(withSin(p) + withCos(q), (omega - 2) / (1 + (2 - omega) ** 2), 1e-9);

export const claims = (variables: Variables): Claim[] => {
  const { laplace, amplitude, invert, circuit, voltage, face, inflow, unstable, ringing, delayed } = variables;
  const errorOf = (gamma: number) => abs(invert(circuit, 1, gamma, 12).averaged - voltage(1));
  const ringingError = (t: number, N: number) => abs(invert(ringing, t, 1 / t, N).averaged - variables.ringingTruth(t));
  const overshoots = (N: number) => {
    const rows = range(1, 1.3, 0.01).map((t) => invert(delayed, t, 1 / t, N));
    return (["truncated", "onePoint", "averaged"] as const).map((name) => max(...rows.map((row) => row[name])) - 1);
  };

  return [
    { says: "Both happen to have known inverses", holds: () => invertsAll(variables) },
    {
      says: "stops with an error if you forget a value",
      holds: () => {
        assert.throws(() => laplace("1/(1+R*C*s)", { R: 1 }), /No value for C\./);
        assert.throws(() => laplace("E/(1+tau*s+gamma)"), /No value for E, tau, gamma\./);
        assert.throws(() => laplace("1/(1+RCs)", { R: 1, C: 1 }), /No value for RCs.*R \* C/);
        assert.throws(() => laplace("1/(s(s+1))"), /Write s \* \(…\)/);
        assert.throws(() => laplace("K(s+1)/s^2"), /no function K/);
        assert.throws(() => laplace("1/(s+2i)"), /without i or j/);
        assert.throws(() => laplace(" "), /Type a formula/);
        return true;
      },
    },
    {
      says: "has mathjs read a formula",
      holds: () =>
        ["F(s) = 1/s**2", "1 / (s·s)", "e^(−2 * ln(s))", "C / s.^2", "1/s²", "1/(√s)^4", "1/np.sqrt(s)**4"].every(
          (text) => near(laplace(text, { C: 1 })(complex(1, 2)).re, -3 / 25, 1e-12),
        ),
    },
    {
      says: "With three half-cycles, truncation has the capacitor charging to the wrong voltage. One point brings that within 1%",
      holds: () =>
        abs(invert(circuit, 8, 1 / 8, 3).truncated - voltage(8)) > 0.05 &&
        range(0.2, 8, 0.2).every((t) => abs(invert(circuit, t, 1 / t, 3).onePoint - voltage(t)) < 0.01),
    },
    {
      says: "Averaging is less accurate at first, but gains digits steadily, and has about ten by $N = 24$",
      holds: () => {
        const [early, late] = [3, 24].map((N) => invert(circuit, 5, 1 / 5, N));
        return (
          abs(early.averaged - voltage(5)) > abs(early.onePoint - voltage(5)) && near(late.averaged, voltage(5), 1e-10)
        );
      },
    },
    {
      says: "Truncation is still 20% off after 40 half-cycles. One point is within 1% after four",
      holds: () =>
        near(abs(invert(face, 1, 1, 40).truncated / inflow(1) - 1), 0.2, 0.05) &&
        near(invert(face, 1, 1, 4).onePoint, inflow(1), 0.01),
    },
    {
      says: "Below 1 the answer is wrong",
      holds: () =>
        [0.5, 0.9].every((gamma) => invert(unstable, 2, gamma, 24).averaged < 0) &&
        [1.1, 1.5, 3].every((gamma) => near(invert(unstable, 2, gamma, 24).averaged, exp(2), 1e-8)),
    },
    { says: "magnifies every error", holds: () => errorOf(16) > 1e5 * errorOf(1) },
    {
      says: "a sharp peak that takes more samples",
      holds: () => {
        const cost = (gamma: number) =>
          integrate((x) => amplitude(circuit, 1, gamma, x), { weight: "cos" }).evaluations;
        return cost(0.001) > cost(1);
      },
    },
    {
      says: "Once the bump is past the cut, the ringing is lost",
      holds: () =>
        range(32, 40).every((t) => near(invert(ringing, t, 1 / t, 8).averaged, 1, 0.02)) && ringingError(35, 8) > 0.1,
    },
    {
      says: "$N$ should be well above $2\\omega_0 t/\\pi$",
      holds: () =>
        [10, 20, 40].every((t) => range(Math.ceil((3 * t) / PI), (4 * t) / PI).every((N) => ringingError(t, N) < 1e-3)),
    },
    {
      says: "passes near $\\frac12$ at the jump itself",
      holds: () => Object.values(invert(delayed, 1, 1, 8)).every((value) => near(value, 0.5, 0.06)),
    },
    {
      says: "narrower, but hardly lower",
      holds: () => [8, 12, 24].every((N) => overshoots(N).every((by) => by > 0.07)),
    },
    {
      says: "This cell hands the whole integral to `integrate`",
      // 1 − e^(t/τ²) erfc(√t/τ) at t = τ² = 4.
      holds: () => near(variables.signal(4, 1 / 4).value, 0.572416423844193, 1e-6),
    },
    { says: "whose integral from 0 is $1/(1 + 2i - i\\omega)$", holds: () => splitsComplex(variables) },
    {
      says: "both $N = 12$ and $N = 24$ give $0.6292$",
      holds: () =>
        [12, 24].every((N) => near(invert(laplace("1/(s*cosh(sqrt(s)))"), 0.5, 2, N).averaged, 0.6292, 7e-5)),
    },
    {
      says: "the error is about $e^{-2\\gamma t}\\, y(3t)$",
      holds: () => near(eulerAlgorithm((x) => amplitude(circuit, 1, 3, x)) - voltage(1), exp(-6) * voltage(3), 0.01),
    },
    {
      says: "At $\\gamma = 9/t$ you get about eight digits",
      holds: () =>
        near(
          eulerAlgorithm((x) => amplitude(circuit, 1, 9, x)),
          voltage(1),
          3e-8,
        ),
    },
    {
      says: "For $1/(\\sqrt{s} - 3)$ that gives $s = 9$. But $1/(\\sqrt{s} + 3)$ has none",
      // 1/√(πt) ± 3e^(9t) erfc(∓3√t) at t = 1, from mpmath.
      holds: () =>
        near(invert(laplace("1/(sqrt(s) - 3)"), 1, 10, 40).averaged, 48618.5307515823, 1e-8) &&
        near(invert(laplace("1/(sqrt(s) + 3)"), 1, 1, 40).averaged, 0.0271861300035867, 1e-8),
    },
  ];
};

export const mistakes = (): Mistake[] => [
  { exercise: "12.1", answer: 1 / 3, reply: /Multiply top and bottom/ },
  { exercise: "12.2", answer: 0.9147, reply: /1\/s of the step/ },
  { exercise: "12.3", answer: "a", reply: /Where are the poles/ },
  { exercise: "12.3", answer: "d", reply: /e\^\(γt\)/ },
  {
    exercise: "12.4",
    answer: (p, q, omega) =>
      integrate(q, { weight: "cos", omega }).value + integrate(p, { weight: "sin", omega }).value,
    reply: /minus sign/,
  },
  { exercise: "12.5", answer: (f) => eulerAlgorithm(f, 1), reply: /half weight/ },
  { exercise: "12.5", answer: (f) => trapezoid(f, 26), reply: /last total alone/ },
  { exercise: "12.5", answer: (f) => integrate(f, { weight: "cos" }), reply: /the integral itself/ },
];

const MINE = '"1 / (s * (1 + tau * sqrt(s)))", { tau: 2 }';

export const edits: Edit<Variables>[] = [
  { says: "try 3000", from: "R = 1000", to: ["R = 3000"], holds: invertsAll },
  { says: "try 40", from: "a = 20", to: ["a = 40"], holds: invertsAll },
  { says: "try 10", from: "z = 5", to: ["z = 10"], holds: invertsAll },
  { says: "try -1", from: "omega = 4", to: ["omega = -1"], holds: splitsComplex },
  {
    says: "type yours here",
    from: MINE,
    to: ['"1 / sqrt(s^2 + 1)"'],
    // The Bessel function J₀.
    holds: ({ signal }) => near(signal(20, 1 / 20).value, 0.167024664340583, 1e-6),
  },
  {
    says: "type yours here",
    from: MINE,
    to: ['"2 / (s^2 + 2)"'],
    holds: ({ signal }) => near(signal(20, 1 / 20).value, sqrt(2) * Math.sin(20 * sqrt(2)), 1e-6),
  },
  {
    says: 'try `"1 / (s - 1)"`',
    from: MINE,
    to: ['"1 / (s - 1)"'],
    // The dots leave the line, and agree with it again once sigma is 1.
    holds: ({ signal }) =>
      signal(4, 1 / 4).value < 0 && [5 / 4, 1 + 5 / 4].every((gamma) => near(signal(4, gamma).value, exp(4), 1e-5)),
  },
  { says: "type yours here", from: MINE, to: ['"1 / (1 + R * C * s)", { R: 1000 }'], fails: /No value for C/ },
];
