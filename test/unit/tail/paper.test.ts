/**
 * The numbers in Luo and Shevchenko's paper, through the public API. Expected values are recomputed by mpmath at 30
 * digits, and each is held to the digits quoted. I_E is the whole integral, I_T the tail from Nπ, and ε the error of
 * the one-point formula.
 */
import assert from "node:assert/strict";
import { test } from "node:test";
import { cutPoint, integrate, onePoint, tailTerms, type Amplitude } from "../../../src/index.js";
import { beat, BEAT_TAILS, damped, plain, power, ROOT_TAILS } from "../../support/amplitudes.js";
import { assertClose } from "../../support/close.js";

const { PI, abs } = Math;
const root = power(-0.5);
const ROOT_WHOLE = Math.sqrt(PI / 2);

/** Asserts that `actual` rounds to the digits written in `quoted`. */
function assertDigits(actual: number, quoted: string) {
  const digits = quoted.replace(/e.*|\D/g, "").replace(/^0+/, "").length;
  assert.equal(Number(actual.toPrecision(digits)), Number(quoted), `${actual} is not ${quoted}`);
}

function integral(f: Amplitude, from: number, to = Infinity) {
  const { value, converged, reason } = integrate(f, { weight: "sin", from, to });
  assert.ok(converged, reason);
  return value;
}
const tail = (f: Amplitude, N: number) => integral(f, cutPoint(N));
const epsilon = (f: Amplitude, N: number) => tail(f, N) - onePoint(f, N);
const total = (terms: number[]) => terms.reduce((sum, term) => sum + term, 0);

/** Asserts the rows of Table 2 or 3: |ε| and |I_T|, both divided by I_E. */
function assertTable(f: Amplitude, whole: number, rows: [N: number, corrected: string, truncated: string][]) {
  for (const [N, corrected, truncated] of rows) {
    assertDigits(abs(epsilon(f, N)) / whole, corrected);
    assertDigits(abs(tail(f, N)) / whole, truncated);
  }
}

/** The N at which plain truncation, whose error is `truncation`, is as good as `error`. */
function matchingN(truncation: (N: number) => number, error: number) {
  let [low, high] = [1, 1e15];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (abs(truncation(middle)) > error) low = middle;
    else high = middle;
  }
  return high;
}

test("the three examples have the whole integrals and the tails that the closed forms give", () => {
  assertClose(integral(damped(0.01), 0), 1 / 1.0001, 1e-10);
  assertClose(integral(root, 0), ROOT_WHOLE, 1e-10);
  assertClose(integral(beat(0.2), 0), PI / 2, 1e-10);
  for (const [N, exact] of Object.entries(ROOT_TAILS)) assertClose(tail(root, Number(N)), exact, 1e-10);
  for (const [N, exact] of Object.entries(BEAT_TAILS)) assertClose(tail(beat(0.2), Number(N)), exact, 1e-10);
});

test("equations (5) and (6) are exact", () => {
  const [N, from] = [3, cutPoint(3)];
  const derivative = (k: number) => (x: number) => root.derivatives(x, k)[k];
  assertClose(onePoint(root, N) + integrate(derivative(1), { weight: "cos", from }).value, ROOT_TAILS[N], 1e-10);
  assertClose(onePoint(root, N) - integral(derivative(2), from), ROOT_TAILS[N], 1e-10);
});

test("at an extremum the first correction is (−1)^N f′, as in equation (11)", () => {
  for (const N of [10, 11]) {
    const from = cutPoint(N, { at: "extremum" });
    const [first] = tailTerms(root, N, 1, { at: "extremum" });
    assertClose(first, (-1) ** N * -0.5 * from ** -1.5, 1e-14);
    assertClose(first, integral(root, from), 0.005);
  }
});

test("Table 1 is printed for N = 20, not for N = 10", () => {
  const rows = [
    [0.001, "0.9691", "0.9391"],
    [0.01, "0.7303", "0.5334"],
    [0.1, "0.04279", "0.0018"],
    [1, "1.136e-14", "2.6e-28"],
  ] as const;
  for (const [alpha, at10, printed] of rows) {
    assertDigits(tail(damped(alpha), 10), at10);
    assertDigits(tail(damped(alpha), 20), printed);
  }
  const errors = ["9.4e-7", "5.3e-5", "1.8e-5", "2.6e-28"];
  rows.forEach(([alpha], i) => assertDigits(abs(epsilon(damped(alpha), 20)), errors[i]));
  assertDigits(tail(damped(10), 10), "3.614e-139");
});

test("Example 1's relative error of 2.7e-53 at N = 4 is for α = 10", () => {
  assertDigits(abs(epsilon(damped(10), 4)) * 101, "2.66e-53");
});

test("for α = 0.01, truncation loses 73.0% at 10π and 88.2% at 4π, and needs 297π to match the corrected 4π", () => {
  const f = damped(0.01);
  assertDigits(tail(f, 10) * 1.0001, "0.730");
  assertDigits(tail(f, 4) * 1.0001, "0.882");
  const corrected = abs(epsilon(f, 4));
  assert.ok(abs(tail(f, 297)) > corrected && corrected > abs(tail(f, 298)));
});

test("Table 2 shows magnitudes divided by I_E, and its last tail belongs to 200π", () => {
  assertDigits(epsilon(root, 4), "-1.275e-3");
  assertDigits(tail(root, 4), "0.2808");
  assertTable(root, ROOT_WHOLE, [
    [4, "1.0e-3", "0.2241"],
    [10, "1.1e-4", "0.1422"],
    [20, "1.9e-5", "0.1006"],
    [50, "1.9e-6", "0.0637"],
    [100, "3.4e-7", "0.0450"],
  ]);
  assertDigits(tail(root, 200) / ROOT_WHOLE, "0.0318");
});

test("three terms of Example 2's error series give −0.006952 at N = 2 and −2.391e-5 at N = 20", () => {
  for (const f of [root, plain(root)]) {
    assertDigits(total(tailTerms(f, 2, 4).slice(1)), "-0.006952");
    assertDigits(total(tailTerms(f, 20, 4).slice(1)), "-2.391e-5");
  }
  assertDigits(epsilon(root, 2), "-0.006444");
});

test("at 2π, Example 2 loses 31.3% by truncation and 0.51% with one point, and (7) gains 5.7 times more", () => {
  assertDigits(tail(root, 2) / ROOT_WHOLE, "0.313");
  assertDigits(abs(epsilon(root, 2)) / ROOT_WHOLE, "0.0051");
  assertDigits(abs(epsilon(root, 2) / (tail(root, 2) - total(tailTerms(root, 2, 2)))), "5.7");
});

test("the series for 1/√x at N = 2 improves for four terms and then gets worse", () => {
  const errors = ["-6.4e-3", "1.1e-3", "-5.4e-4", "5.1e-4", "-7.9e-4", "1.9e-3", "-6.3e-3"];
  for (const f of [root, plain(root)]) {
    errors.forEach((error, i) => assertDigits(ROOT_TAILS[2] - total(tailTerms(f, 2, i + 1)), error));
  }
});

test("Example 2's corrected error is 3.42e-7 at 100π and 6.58e-12 at 7700π", () => {
  assertDigits(abs(ROOT_TAILS[100] - onePoint(root, 100)) / ROOT_WHOLE, "3.42e-7");
  assertDigits(abs(ROOT_TAILS[7700] - onePoint(root, 7700)) / ROOT_WHOLE, "6.58e-12");
});

test("truncating Example 2 needs 7666π to match the corrected 2π, and 1.7e12π to match 100π", () => {
  assertClose(
    matchingN((N) => onePoint(root, N), abs(epsilon(root, 2))),
    7666,
    0,
    1,
  );
  assertDigits(
    matchingN((N) => onePoint(root, N), abs(epsilon(root, 100))),
    "1.7e12",
  );
});

test("Table 3 holds when read as relative errors", () => {
  assertTable(beat(0.2), PI / 2, [
    [20, "4.2e-4", "0.01055"],
    [40, "2.1e-4", "0.0053"],
    [60, "1.4e-4", "0.0035"],
    [80, "1.1e-4", "0.0026"],
    [100, "8.4e-5", "0.0021"],
  ]);
});

test("Example 3's terms 0.0001273 and 5.07749e-6 belong to N = 100, where (7) gains 25 times", () => {
  for (const f of [beat(0.2), plain(beat(0.2))]) {
    const [first, second, third] = tailTerms(f, 100, 3);
    assertDigits(second, "0.0001273");
    assertDigits(third, "5.07749e-6");
    assertDigits((BEAT_TAILS[100] - first) / (BEAT_TAILS[100] - first - second), "25");
  }
});

test("Example 3 loses 2.78% by truncation at 6π, and with one point 0.051% there and 0.0084% at 100π", () => {
  const f = beat(0.2);
  assertDigits(abs(tail(f, 6)) / (PI / 2), "0.0278");
  assertDigits(abs(epsilon(f, 6)) / (PI / 2), "0.00051");
  assertDigits(abs(epsilon(f, 100)) / (PI / 2), "0.000084");
});

test("f = sin(x²)/x tends to 0 although f′ keeps swinging between ±2", () => {
  const f = (x: number) => Math.sin(x * x) / x;
  const slopes = Array.from({ length: 30 }, (_, i) => {
    const [N, x] = [i + 10, cutPoint(i + 10, { at: "extremum" })];
    const slope = (-1) ** N * tailTerms(f, N, 1, { at: "extremum" })[0];
    assertClose(slope, 2 * Math.cos(x * x) - f(x) / x, 0, 1e-8);
    return slope;
  });
  assert.ok(Math.max(...slopes) > 1.9 && Math.min(...slopes) < -1.9);
});
