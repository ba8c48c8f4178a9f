import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { formula } from "../../../notebooks/kit/formula/index.js";
import { integrate } from "../../../src/index.js";
import { assertClose } from "../../support/close.js";

const cases = JSON.parse(readFileSync(new URL("../../cases/special-functions.json", import.meta.url), "utf8"));
/** Several typed formulas in one string, set apart by ¦. */
const list = (strings: TemplateStringsArray) => strings.raw[0].split("¦").map((text) => text.trim());

function assertValue(text: string, x: number, expected: number, relTol: number, absTol = 0) {
  const value = formula(text)(x);
  if (value !== expected)
    assertClose(value, expected, Number.isFinite(expected) ? relTol : NaN, absTol, `${text}, ${x}:`);
}

function messageFor(text: string, parameters = {}): string {
  try {
    formula(text, parameters);
  } catch (error) {
    assert.ok(error instanceof RangeError, text);
    return error.message;
  }
  assert.fail(`${text} should be refused`);
}

test("J, Y and I agree with mpmath from 1e-300 to 1e290, and under- and overflow as they should", () => {
  for (const [order, x, ...texts] of cases.bessel) {
    const [j, y, i] = texts.map(Number);
    // Near a zero of a wave, the error is measured against the wave's height.
    const height = x > Math.max(1, Math.abs(order)) ? Math.hypot(j, y) : 0;
    assertValue(`besselj(${order}, x)`, x, j, 1e-12, 1e-13 * height);
    assertValue(`bessely(${order}, x)`, x, y, 1e-12, 1e-13 * height);
    assertValue(`besseli(${order}, x)`, x, i, 1e-12);
  }
});

test("erf, erfc and gamma agree with mpmath, and under- and overflow as they should", () => {
  for (const [x, ...texts] of cases.others) {
    ["erf", "erfc", "gamma"].forEach((name, k) => assertValue(`${name}(x)`, x, Number(texts[k]), 1e-13));
  }
});

test("at 0, at a pole, at infinity and for negative x, a special function has its limit or is NaN", () => {
  const at = (text: string) => [0, -2, Infinity, NaN].map((x) => Number(formula(text)(x).toFixed(6)) + 0);
  assert.deepEqual(at("J1(x)"), [0, -0.576725, 0, NaN]);
  assert.deepEqual(at("J_{1/2}(x)"), [0, NaN, 0, NaN]);
  assert.deepEqual(at("Y0(x)"), [-Infinity, NaN, 0, NaN]);
  assert.deepEqual(at("I0(x)"), [1, 2.279585, Infinity, NaN]);
  assert.deepEqual(at("erfc(x)"), [1, 1.995322, 0, NaN]);
  assert.deepEqual(at("1/gamma(x)"), [0, 0, 0, NaN]);
  assert.deepEqual(formula("J0(x)").derivatives(0, 4), [1, 0, -1 / 2, 0, 3 / 8]);
  assert.deepEqual(formula("erf(x)").derivatives(1e290, 2), [1, 0, 0]);
});

test("no argument makes a special function or its derivatives throw", () => {
  const bessels = [..."jyi"].flatMap((kind) => [0, 0.5, -49.5, 100].map((order) => `bessel${kind}(${order}, x)`));
  for (const f of ["erf(x)", "erfc(x)", "gamma(x)", ...bessels].map((text) => formula(text))) {
    for (const x of [5e-324, 1e-160, 0.9, 12, 26.7, 171.7, 189.5, 720, 1500, 1e17, Number.MAX_VALUE]) {
      assert.ok(!Number.isNaN(f(x)), `${f.tex} at ${x}`);
      for (const place of [x, -x]) assert.deepEqual(f.derivatives(place, 30)[0], f(place));
    }
  }
});

/** Values at 1.7, from mpmath. */
const SPELLINGS: [number, string[]][] = [
  [
    0.3979848594461095,
    list`J0(x) ¦ J_0(x) ¦ J_{0}\left(x\right) ¦ J₀(t) ¦ besselj(0, x) ¦ BesselJ[0, x] ¦ j0(r) ¦ special.j0(x)
    ¦ scipy.special.jv(0, x) ¦ sp.special.jn(0, x) ¦ mp.besselj(0, x) ¦ \mathrm{J}_0(x) ¦ \operatorname{J}_{0}{\left(x \right)}
    ¦ =BESSELJ(x, 0) ¦ @(r) besselj(0,r) ¦ besselj0(x) ¦ std::cyl_bessel_j(0, x) ¦ xJ_0(x)/x ¦ tJ0(t)/t ¦ J_0(at/2)
    ¦ sqrt(J_0^2(x)) ¦ √(J₀²(x)) ¦ J_{n-1}(x) ¦ J0[x]`,
  ],
  [0.5777652315290233, list`J1(x) ¦ J_n(x) ¦ J_{n}(x) ¦ -J_{-1}(x) ¦ jv(n, x) ¦ 2J_1(x)/2`],
  [
    Math.sqrt(2 / (Math.PI * 1.7)) * Math.sin(1.7),
    list`J_{1/2}(x) ¦ J_\nu(x) ¦ J_{\nu}(t) ¦ J_ν(x) ¦ J_{\frac{1}{2}}(x) ¦ J_{0.5}(x) ¦ Y_{-1/2}(x) ¦ BesselJ[1/2, x]`,
  ],
  [0.4520270001816346, list`Y0(x) ¦ Y_0(x) ¦ y0(x) ¦ yv(0, x) ¦ yn(0, x) ¦ bessely(0, x) ¦ BesselY[0, x]`],
  [1.8639649620738397, list`I0(x) ¦ I_0(x) ¦ np.i0(x) ¦ iv(0, x) ¦ besseli(0, x) ¦ BesselI[0, x]`],
  [
    0.9837904585907745,
    list`erf(x) ¦ Erf[x] ¦ math.erf(t) ¦ \operatorname{erf}{\left(x \right)} ¦ \mathrm{erf}(x) ¦ \erf(x) ¦ 1 - erfc(x)
    ¦ 1 - Erfc[r] ¦ =ERF(x) ¦ xerf(x)/x`,
  ],
  [0.9086387328532904, list`gamma(x) ¦ Gamma[x] ¦ \Gamma(s) ¦ Γ(x+1)/x ¦ math.gamma(x) ¦ tgamma(x) ¦ gamma(t)`],
];

test("a special function means the same in every spelling, and so does its own TeX", () => {
  const parameters = { a: 2, n: 1, ν: 0.5 };
  for (const [value, texts] of SPELLINGS) {
    for (const text of texts) {
      const f = formula(text, parameters);
      assertClose(f(1.7), value, 1e-13, 0, text);
      assertClose(formula(f.tex, parameters)(1.7), value, 1e-13, 0, f.tex);
    }
  }
});

test("the name of a special function is still free for a parameter or the variable", () => {
  const meanings: [string, Record<string, number>, number][] = [
    ["exp(-gamma)", {}, Math.exp(-3)],
    ["Y(1+Y)", {}, 12],
    ["Γ(1+Γ)", {}, 12],
    ["f(J0) = 1/J0", {}, 1 / 3],
    ["f(J0) = J0(1+J0)", {}, 12],
    ["I_0(1+x)", { I0: 2 }, 8],
    ["erf(x)", { erf: 2 }, 6],
    ["γ(1+x)", { gamma: 2 }, 8],
    ["jv(1+x)", { j: 2, v: 5 }, 40],
    ["gamma*Γ(x+1) + math.gamma(x)", { gamma: 5 }, 32],
  ];
  for (const [text, parameters, value] of meanings) assert.equal(formula(text, parameters)(3), value, text);
  assert.match(messageFor("gamma(x+1)", { gamma: 2 }), /ambiguous/);
});

test("a special function that is written wrongly is refused for its cause", () => {
  const refusals: Record<string, string[]> = {
    "order comes first": list`besselj(x, 0) ¦ J_x(2)`,
    "between -50 and 100": list`J_{101}(x) ¦ besseli(-50.5, x)`,
    "two arguments": list`besselj(x) ¦ besseli(0, x, 1)`,
    "one argument": list`J0(1, x) ¦ Gamma[2, x] ¦ erf(0, x)`,
    "argument in parentheses": list`erf x ¦ J0 x`,
    spherical: list`sympy.jn(0, x)`,
    "unknown name": list`j_0(x) ¦ K0(x)`,
    "{ n: 1 }": list`J_n(x)`,
  };
  for (const [says, texts] of Object.entries(refusals)) {
    for (const text of texts) assert.ok(messageFor(text).includes(says), `${text}: ${messageFor(text)}`);
  }
});

test("an unknown word before a bracket is never offered as a parameter, but a single letter is", () => {
  for (const text of list`Si(x) ¦ besselk(0, x) ¦ K_0(x) ¦ K_\nu(x) ¦ Ai^2(x) ¦ Ei[x] ¦ \mathrm{Ci}{x} ¦ zeta(x) ¦ ζ(x)
    ¦ beta(x) ¦ np.heaviside(x) ¦ x2(1+x) ¦ erfi(x) ¦ erf x`) {
    assert.doesNotMatch(messageFor(text), /pass|parameter/, text);
  }
  assert.match(messageFor("A(1-exp(-x))"), /pass a parameter: formula\(text, \{ A: 1 \}\)/);
  assert.match(messageFor("γ(1+x)"), /pass a parameter/);
  assert.match(messageFor("I0*exp(-gamma*x)", { gamma: 1 }), /\{ I0: 1 \}/);
});

test("integrate takes special functions over the whole half-line", () => {
  const known: [string, "sin" | "cos", number, number][] = [
    ["J0(x)", "sin", 2, 1 / Math.sqrt(3)],
    ["J0(x)", "cos", 0.6, 1.25],
    ["erfc(x)", "sin", 2, (1 - Math.exp(-1)) / 2],
  ];
  for (const [text, weight, omega, exact] of known) {
    const { value, converged } = integrate(formula(text), { weight, omega });
    assert.ok(converged, text);
    assertClose(value, exact, 1e-10, 0, text);
  }
});
