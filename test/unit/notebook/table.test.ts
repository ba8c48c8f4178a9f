import assert from "node:assert/strict";
import { test } from "node:test";
import { table, tex } from "../../../notebooks/kit/notebook/index.js";
import { shown } from "../../support/shown.js";

const text = (...args: Parameters<typeof table>) => shown(() => table(...args)).text;
const good = { value: Math.PI, error: 2.5e-12, evaluations: 40, converged: true };
const bad = { value: 0.5, error: 1, evaluations: 40, converged: false, reason: "f grows" };

test("a record is a list of names and values, lined up on the decimal point", () => {
  assert.equal(text({ pi: Math.PI, far: -100 * Math.E, N: 7700 }), "pi      3.14159\nfar  -271.828\nN    7700");
});

test("rows share their columns, and a column's fractions have exponents throughout or not at all", () => {
  const rows = [
    { N: 2, error: 1 / 3 },
    { N: 20, error: 1e-5 / 3, note: "ok" },
  ];
  assert.equal(text(rows, { caption: "Errors" }), "Errors\nN   error     note\n 2  3.333e-1\n20  3.333e-6  ok");
});

test("a very large or very small value leaves the ordinary numbers of its column as they are", () => {
  const column = (...values: number[]) =>
    text(values.map((v) => ({ v })))
      .split(/\s+/)
      .slice(1);
  assert.deepEqual(column(3.2, 0.25, 1e10), ["3.2", "0.25", "1e10"]);
  assert.deepEqual(column(-2.5e12, 31.5, 3.2, 2e-9), ["-2.5e12", "31.5", "3.2", "2e-9"]);
});

test("digits can be set for the table or by name, and a short number is not padded with zeros", () => {
  assert.equal(text({ a: Math.PI, b: 0.01 }, { digits: 12 }), "a  3.14159265359\nb  0.01");
  assert.equal(text({ a: Math.PI, b: Math.PI }, { digits: { a: 2 } }), "a  3.1\nb  3.14159");
  assert.equal(text({ a: 0.99999999 }), "a  1.00000");
});

test("a Result shows its error and cost, and one that did not converge says so wherever it is", () => {
  assert.equal(text({ I: good }), "I  3.14159 ± 2.5e-12 (40 evaluations)");
  for (const data of [bad, [bad], { I: bad }, [{ I: bad }], { I: [good, bad] }, { I: { a: { b: { c: bad } } } }]) {
    const { page, text } = shown(() => table(data));
    for (const said of [text, page.body.textContent ?? ""]) assert.match(said, /⚠.*f grows|⚠ false|converged: false/);
  }
});

test("an Estimate shows its error, or else its warning wherever it is", () => {
  const sound = { value: Math.PI, tail: 0.5, error: 2.5e-7 };
  const warned = { ...sound, warning: "Too few cycles." };
  assert.equal(text({ F: sound }), "F  3.14159 ± 2.5e-7");
  for (const data of [warned, [warned], { F: warned }, [{ F: warned }], { F: [sound, warned] }]) {
    const { page, text } = shown(() => table(data));
    for (const said of [text, page.body.textContent ?? ""]) assert.match(said, /⚠ Too few cycles/);
  }
  assert.equal(shown(() => tex`${sound}, ${warned}`).text, "{3.14159}, {3.14159\\ \\text{(Too few cycles.)}}");
});

test("a table shows NaN, infinities and users' text as they are, and says when it is empty", () => {
  const values = [NaN, -Infinity, "<b>", "a < b & c", "$5", "\\(x\\)"];
  const { page } = shown(() => table(values.map((value) => ({ "<i>": value }))));
  assert.deepEqual(
    Array.from(page.querySelectorAll("th, td"), (cell) => cell.textContent?.trim()),
    ["<i>", ...values.map(String)],
  );
  for (const nothing of [[], {}, [{}]]) assert.equal(text(nothing), "The table has no data.");
});

test("a table refuses bad arguments by name", () => {
  assert.throws(() => table(3 as never), /record/);
  assert.throws(() => table({}, { digit: 3 } as never), /"digits"/);
  assert.throws(() => table({ a: 1 }, { digits: 0 }), /digits/);
  assert.throws(() => table({ error: 1 }, { digits: { eror: 3 } }), /"error"/);
  assert.throws(() => table(new Array(1001).fill(1)), /at most 1000 rows/);
});

test("tex fills in numbers, Results, formulas and text", () => {
  const f = Object.assign(Math.sqrt.bind(null), { tex: "\\sqrt{x}" });
  assert.equal(shown(() => tex`\xi = ${f} + ${-2.5e-8}`).latex, "$$\\xi = {\\sqrt{x}} + {-2.5\\times 10^{-8}} $$");
  assert.equal(shown(() => tex`${-Infinity}${1e-8}${bad}`).text, "{-\\infty}{10^{-8}}{0.5\\ \\text{(not converged)}}");
  assert.equal(shown(() => tex`${"$5}"}`).text, "{\\unicode{36}\\text{5}\\unicode{125}}");
  assert.throws(() => tex`${Math.sqrt as never}`, /formula\(/);
});
