import assert from "node:assert/strict";
import { test } from "node:test";
import { putMathsBack, setMathsAside } from "../../../notebooks/kit/lab/book/maths.js";

function formulasIn(markdown: string) {
  const formulas: string[] = [];
  setMathsAside(markdown, formulas);
  return formulas;
}

test("a formula is set aside whole, whatever Markdown would make of it", () => {
  assert.deepEqual(formulasIn("| $|f|$ | $a$$b$ |"), ["$|f|$", "$a$", "$b$"]);
  assert.deepEqual(formulasIn("- $a\n+ b$ and $$x \\\\\n= \\$1$$"), ["$a\n+ b$", "$$x \\\\\n= \\$1$$"]);
  assert.deepEqual(formulasIn("$$1 \\text{ if $x$ is odd}$$"), ["$$1 \\text{ if $x$ is odd}$$"]);
});

test("code holds no maths, and a stray dollar sign or backtick hides none", () => {
  assert.deepEqual(formulasIn("`$a` $x$ `` `$b` ``\n```ts\n`${a}`\n\n`${b}`\n```\n$y$"), ["$x$", "$y$"]);
  assert.deepEqual(formulasIn("It costs $5, and ` is a backtick.\n\nSo $x$ is `odd`."), ["$x$"]);
});

test("an escaped dollar sign stays escaped, with one backslash or two", () => {
  assert.deepEqual(formulasIn("\\$5 or \\\\$6"), ["\\$", "\\$"]);
});

test("a formula comes back as text", () => {
  const formulas: string[] = [];
  const html = `<p>${setMathsAside("if $a<b$", formulas)}</p>`;
  assert.equal(putMathsBack(html, formulas), "<p>if $a&#60;b$</p>");
});

test("so does one in the address of a link, which the Markdown parser encodes", () => {
  const formulas: string[] = [];
  const address = encodeURI(setMathsAside("#The-$x$-axis", formulas));
  assert.equal(putMathsBack(address, formulas), "#The-$x$-axis");
});
