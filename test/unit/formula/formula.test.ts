import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { formula } from "../../../notebooks/kit/formula/index.js";
import { assertClose } from "../../support/close.js";

const read = (name: string) => JSON.parse(readFileSync(new URL(`../../cases/${name}.json`, import.meta.url), "utf8"));
/** Several typed formulas in one string, set apart by ¦. */
const list = (strings: TemplateStringsArray) => strings.raw[0].split("¦").map((text) => text.trim());
const PARAMETERS = { a: 2, α: 0.3, x0: 1.5 };

/** JavaScript itself is the reference. */
function assertMeans(typed: string, means: string, parameters = {}) {
  const [f, reference] = [formula(typed, parameters), new Function("x", `with (Math) return ${means}`)];
  for (const x of [0.4, 1.7, 3.25, 9]) assertClose(f(x), reference(x), 1e-13, 0, `${typed} at ${x}:`);
}

function assertRefused(typed: string, says: string, parameters = {}) {
  const named = (error: unknown) => error instanceof RangeError && error.message.includes(says);
  assert.throws(() => formula(typed, parameters), named, `${typed} should be refused with "${says}"`);
}

test("every formula in the cases file is understood, or refused for its cause", () => {
  for (const { typed, means, says } of read("formulas")) {
    if (means && !/0,5|sin x/.test(typed)) assertMeans(typed, means);
    else assertRefused(typed, says);
  }
});

test("every amplitude in the integrals file means what it does in JavaScript", () => {
  for (const { f } of read("integrals")) assertMeans(f, f);
});

const SPELLINGS: Record<string, string[]> = {
  "exp(-x)": list`lambda x: math.exp(-x) ¦ f = lambda t: np.e**-t ¦ def f(x): return exp(-x) # decay ¦ @(x) exp(-x);
    ¦ x => Math.E ** -x ¦ const f = (x: number): number => Math.exp(-x); ¦ function (x) { return exp(-x); } ¦ =EXP(-x)
    ¦ f[x_] := Exp[-x] ¦ E^-x ¦ e⁻ˣ ¦ 𝑒^(−𝑥) ¦ ｅｘｐ（－ｘ） ¦ $\mathrm{e}^{-x}$ ¦ \(\exp\left(-x\right)\) ¦ y = e^–x.
    ¦ x ↦ exp(-x) ¦ exp(-θ) ¦ "exp(-x)" ¦ exp(-x) // the amplitude ¦ exp(-x); % decay ¦ %e^-x ¦ f(i) = exp(-i)`,
  "1/sqrt(x)": list`x^-½ ¦ x⁻⁰·⁵ ¦ x⁻¹ᐟ² ¦ 1÷√(x) ¦ np.power(x, -.5) ¦ x.^-0.5 ¦ \frac1{\sqrt x} ¦ x^{-\frac12}
    ¦ \left|x\right|^{-1/2} ¦ 1/Sqrt[x] ¦ \\frac{1}{\\sqrt{x}} ¦ 1/∜x² ¦ std::pow(x, -0.5)`,
  "x*exp(-x)": list`xe^-x ¦ te^-t ¦ xexp(-x) ¦ x e^{-x} ¦ x×e^-x ¦ x\,e^{-x} ¦ x \cdot e^{-x} ¦ e^-x x`,
  "x*x*exp(-x)": list`x^2e^-x ¦ x²e⁻ˣ ¦ x^2 exp(-x) ¦ x^2(e^-x)`,
  "sin(x)**2": list`sin^2(x) ¦ sin²x ¦ \sin^{2}{\left(x \right)} ¦ sin(x)^2 ¦ sin x sin x ¦ Sin[x]^2`,
  "1/(x*log(x)**2)": list`1/(x ln² x) ¦ \frac{1}{x\log^2 x} ¦ 1/(x(lnx)^2)`,
  "log2(x)": list`log₂x ¦ log(x, 2) ¦ Log[2, x] ¦ \log_{2} x ¦ 2\log_4 x ¦ np.log2(x) ¦ log(x)/Math.LN2`,
  "asinh(x)": list`np.arcsinh(x) ¦ arsinh x ¦ ArcSinh[x] ¦ \operatorname{argsinh}(x)`,
  "cbrt(x)": list`∛x ¦ ³√x ¦ \sqrt[3]{x} ¦ x^⅓ ¦ CubeRoot[x]`,
  "abs(abs(x-1)-2)": list`||x-1|-2| ¦ |2-|x-1|| ¦ \lvert 2 - \lvert x-1 \rvert \rvert ¦ Abs[Abs[x-1]-2]`,
  "abs(x-1)-2*abs(x)": list`|x-1|-2|x| ¦ |x-1|-|x+|x|| ¦ |x-1|-|3x-1|x||`,
  "abs(sin(x))/x": list`|sin(x)|/x ¦ |sin x|/|(x)| ¦ \frac{|\sin{x}|}{x}`,
  "1500*x": list`1_500x ¦ 1.5e3x ¦ 1.5E+3*x ¦ 1.5×10³x ¦ 1.5*^3 x ¦ 1½·1000·x`,
  "exp(-0.3*x)*(x-1.5)**2": list`e^{-\alpha x}(x-x_0)^2 ¦ exp(-αx)(x−x₀)² ¦ f(t, a) = exp(-alpha t)*(t-x0)^a`,
  "cos(2*PI*x)": list`cos 2πx ¦ cos(2pix) ¦ cos(math.tau*x) ¦ =COS(2*PI()*x) ¦ cos(aπx) ¦ Cos[2 Pi x]`,
};

test("a formula means the same from a paper, TeX, Python, MATLAB, JavaScript, Mathematica or a spreadsheet", () => {
  for (const [means, spellings] of Object.entries(SPELLINGS)) {
    for (const typed of spellings) assertMeans(typed, means, PARAMETERS);
  }
});

test("invisible characters and broken lines change nothing", () => {
  for (const typed of [
    "\ufeff1/(1+x)",
    "1\u00a0/\u2009(1\u200b+x)",
    "1/(1 +\r\n x)",
    "1/ ...\n(1+x)",
    "# f\n1/(1+x)",
  ]) {
    assertMeans(typed, "1/(1+x)");
  }
});

const REFUSALS: Record<string, string[]> = {
  ambiguous: list`1/2π ¦ 1/x(1+x) ¦ 1/2√x ¦ e^-2x ¦ e^-ax ¦ x^2a ¦ √2x ¦ 2e-x ¦ ex ¦ x2 ¦ (1+x)2 ¦ x^1/2 ¦ sin^-1(x)
    ¦ tan⁻¹x ¦ ln x/x ¦ sin2x ¦ |2|x|-1| ¦ log(2, x) ¦ =LOG(x) ¦ x.^2.^3 ¦ x²^3 ¦ sinc(x) ¦ lg(x) ¦ acos(x) ¦ 0·5x
    ¦ 2\frac{1}{2}x ¦ exp(-x)  (3) ¦ 2𝑒−3𝑥`,
  comma: list`1,000*x ¦ 0,5x ¦ max(1,000*x) ¦ log(x+0,5) ¦ pow(x,0,5) ¦ [1, 2]`,
  complex: list`exp(i*x) ¦ exp(-ix) ¦ 1/i ¦ 2j ¦ Exp[I x]`,
  "not a real number": list`sqrt(-1)*x ¦ log(-a) ¦ (-8)^(1/3)`,
  "unknown name": list`5 kg ¦ 5 mm ¦ 5 secs ¦ x cm ¦ constructor ¦ __proto__ ¦ toString(x) ¦ Math.random() ¦ ψ(2) ¦ X*x
    ¦ f(t) = exp(-x) ¦ true ¦ Infinity ¦ sine(x) ¦ exp(-A)`,
  assign: list`x = 3 ¦ b = 2 ¦ a = x ¦ sin(x) = 1 ¦ 2x = 1`,
  parenthes: list`(x ¦ x) ¦ [x) ¦ sin ¦ sin()`,
  missing: list`x+ ¦ *x ¦ x^ ¦ x*/2`,
  empty: list`; ¦ f(x) = ¦ # nothing`,
  "%": list`5%*x ¦ x % 2 ¦ x % pi x`,
  "floor division": ["x // 2"],
  factorial: ["x!"],
  unit: ["sin(30°)"],
  property: ["x.constructor"],
  index: ["x[0]"],
  semicolon: ["b = 2; b*x"],
  "no operator": ["1 000", "1\nx"],
  comparison: ["x > 1 ? 1 : 0"],
  TeX: ["\\input{x}", "\frac{1}{x}", "\\frac{1}"],
  "too large": ["1e999"],
  "too long": ["x+".repeat(1000) + "x", "½x".repeat(990)],
  "too deeply": [
    "(".repeat(900) + "x" + ")".repeat(900),
    "-".repeat(900) + "x",
    "x^".repeat(900) + "x",
    "√".repeat(900),
  ],
};

test("what cannot be read with certainty is refused, and the message names the cause", () => {
  for (const [says, texts] of Object.entries(REFUSALS))
    for (const typed of texts) assertRefused(typed, says, PARAMETERS);
});

test("an ambiguous formula is shown both ways", () => {
  assertRefused("1/2x", "1/(2*x) or (1/2)*x");
  assertRefused("e^-2x", "e^(-2*x) or e^(-2)*x");
  assertRefused("sin^-1(x)", "asin(x) or 1/sin(x)");
});

test("an unknown name comes with the nearest known one and the way to pass a parameter", () => {
  assertRefused("sqtr(x)", '"sqrt"');
  assertRefused("exp(-rtae*x)", '"rate"', { rate: 1 });
  assertRefused("exp(-b*t)", "{ b: 1 }");
});

test("an unknown letter is taken for a missing parameter, and for a slip only if its case is wrong", () => {
  for (const letter of ["a", "α", "alpha"]) {
    const advice = `To give it a value, pass a parameter: formula(text, { ${letter}: 1 }).`;
    assertRefused(`exp(-${letter} x)`, `unknown name "${letter}". The variable is x. ${advice}`);
  }
  assertRefused("exp(-kx)", 'unknown name "kx". If it is k times x, pass a parameter: formula(text, { k: 1 }).');
  assertRefused("exp(-A x)", 'The nearest known one is "a"', { a: 1 });
  assertRefused("exq(-x)", 'The nearest known one is "exp"');
});

test("a short function that is not listed is not taken for a slip", () => {
  for (const name of ["K0", "Si", "Ei"]) assertRefused(`${name}(x)`, `unknown name "${name}". The variable is x.`);
});

test("a factorial is pointed to the gamma function", () => assertRefused("1/x!", "gamma(n + 1)"));

test("formulas at the limits of length and depth are taken", () => {
  assert.deepEqual(formula("x+".repeat(999) + "x").derivatives(1, 2), [1000, 1000, 0]);
  assert.equal(formula("abs(".repeat(50) + "x" + ")".repeat(50))(-2), 2);
});

test("parameters are copied, and may have any name that is free", () => {
  const parameters = { alpha: 2, in: 3, constructor: 5, i: 7, E: 11 };
  const f = formula("α*in*constructor*i*E*x/Math.E^0", parameters);
  parameters.alpha = 0;
  assert.deepEqual([f(1), ...f.derivatives(1, 1)], [2310, 2310, 2310]);
});

test("a bad parameter or argument is named", () => {
  for (const name of ["x", "e", "π", "sin", "a b", ""]) assertRefused("x", "parameter name", { [name]: 1 });
  assertRefused("x", "second time", { α: 1, alpha: 2 });
  assertRefused("x", "parameter a", { a: NaN });
  assertRefused("f(t) = t", "parameter", { t: 1 });
  assert.throws(() => formula("x", { a: "1" as never }), /TypeError: The parameter a/);
  for (const bad of [null, 2, [1], new Map()]) assert.throws(() => formula("x", bad as never), /TypeError: parameters/);
  assert.throws(() => formula(Math.sin as never), /TypeError: text/);
});

test("TeX shows the formula as it was understood, with parameters by name", () => {
  const tex = (text: string) => formula(text, { ...PARAMETERS, top_rate_a: 1 }).tex;
  assert.equal(tex("exp(-alpha*t)/√t"), String.raw`\frac{e^{-\alpha\,t}}{\sqrt{t}}`);
  assert.equal(tex("(x-x0)**(-1/2)"), String.raw`\left(x - x_{0}\right)^{-\frac{1}{2}}`);
  assert.equal(tex("2*3e-9*sin(x)^2"), String.raw`2 \cdot 3 \cdot 10^{-9}\,\sin^{2}\left(x\right)`);
  assert.equal(tex("top_rate_a - (x - 1)"), String.raw`\mathrm{top\_rate\_a} - \left(x - 1\right)`);
});
