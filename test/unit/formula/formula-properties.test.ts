import assert from "node:assert/strict";
import { test } from "node:test";
import { formula } from "../../../notebooks/kit/formula/index.js";
import { assertClose } from "../../support/close.js";
import { seeded } from "../../support/random.js";

const PIECES =
  String.raw`x x x t a α e pi i 1 2 0 0.5 1e3 2e + - - * / ^ ** .^ ( ( ) ) [ ] { } | | , ; . = => : % ! # ' $ _
  √ ∛ ² ⁻¹ ½ ₀ − · 𝑥 😀 sin exp log ln max pow sqrt log_2 atan2 Math. np. lambda f(x)= @(x) \frac \sqrt \left \right \lvert
  \rvert \, \ in mod not true constructor __proto__ (x) (x) {x} (x,2)`.split(/\s+/);

test("any text gives a working function or an error in our own words", () => {
  const random = seeded(1);
  let taken = 0;
  for (let trial = 0; trial < 15_000; trial++) {
    const pieces = Array.from({ length: random.integer(1, 8) }, () => random.pick(PIECES) + random.pick(["", "", " "]));
    const text = pieces.join("");
    let f;
    try {
      f = formula(text, { a: 2, α: 3 });
    } catch (error) {
      assert.match(String(error), /^RangeError: Cannot read the formula: (?!.*undefined)/, text);
      continue;
    }
    taken++;
    assert.equal(typeof f(1.3), "number", text);
    assert.equal(f.derivatives(1.3, 2)[0], f(1.3), text);
    assert.doesNotMatch(f.tex, /undefined|[$%#&]/, text);
  }
  assert.ok(taken > 250);
});

/** Each operation, as a function and in JavaScript, NumPy, MATLAB, Mathematica, TeX and print. A and B are operands. */
const OPERATIONS: [(a: number, b: number) => number, string][] = [
  [(a, b) => a + b, String.raw`(A + B) ¦ (A+B) ¦ (A + B) ¦ (A + B) ¦ \left(A + B\right) ¦ (A + B)`],
  [(a, b) => a - b, String.raw`(A - B) ¦ (A-B) ¦ (A - B) ¦ (A - B) ¦ \bigl(A - B\bigr) ¦ [A − B]`],
  [(a, b) => a * b, String.raw`(A * B) ¦ (A*B) ¦ (A.*B) ¦ (A (B+0)) ¦ (A \cdot B) ¦ (A × B)`],
  [(a, b) => a / b, String.raw`(A / B) ¦ (A/B) ¦ (A./B) ¦ (A/B) ¦ \frac{A}{B} ¦ (A ÷ B)`],
  [(a) => -(a ** 2), String.raw`(-(A ** 2)) ¦ (-A**2) ¦ (-A.^2) ¦ (-A^2) ¦ (-{A}^{2}) ¦ (−A²)`],
  [(a) => Math.exp(-a), String.raw`Math.exp(-A) ¦ np.exp(-A) ¦ exp(-A) ¦ (E^-A) ¦ {e^{-A}} ¦ (𝑒^(−A))`],
  [Math.atan, String.raw`Math.atan(A) ¦ np.arctan(A) ¦ atan(A) ¦ ArcTan[A] ¦ \arctan{A} ¦ (arctg A)`],
  [
    (a) => Math.cos(a) ** 2,
    String.raw`(cos(A) ** 2) ¦ np.square(cos(A)) ¦ (cos(A).^2) ¦ (Cos[A]^2) ¦ {\cos^2(A)} ¦ (cos²(A))`,
  ],
  [
    (a) => Math.sqrt(Math.abs(a)),
    String.raw`sqrt(abs(A)) ¦ (abs(A)**.5) ¦ sqrt(abs(A)) ¦ Sqrt[Abs[A]] ¦ \sqrt{\left|A\right|} ¦ (√|A|)`,
  ],
];
const HEADS = ["(x) => ", "lambda x: ", "f = @(x) ", "f[x_] := ", "f(x) = ", ""];

test("a random formula means the same in six notations, and so does its own TeX", () => {
  const random = seeded(2);
  const x = 1.37;
  function grow(depth: number): { value: number; texts: string[] } {
    if (depth === 0) {
      const value = random.pick([x, x, 0.25, 3, 7.5]);
      return { value, texts: HEADS.map(() => (value === x ? "x" : String(value))) };
    }
    const [operate, patterns] = random.pick(OPERATIONS);
    const [a, b] = [grow(depth - 1), grow(random.integer(0, depth - 1))];
    const texts = patterns
      .split(" ¦ ")
      .map((p, i) => p.replace(/\b[AB]\b/g, (slot) => (slot === "A" ? a : b).texts[i]));
    return { value: operate(a.value, b.value), texts };
  }
  for (let trial = 0; trial < 300; trial++) {
    const { value, texts } = grow(random.integer(1, 4));
    if (!Number.isFinite(value)) continue;
    texts.forEach((text, i) => {
      const f = formula(HEADS[i] + text);
      assertClose(f(x), value, 1e-9, 1e-12, text);
      assertClose(formula(f.tex)(x), value, 1e-9, 1e-12, f.tex);
    });
  }
});
