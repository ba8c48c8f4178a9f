/** Ordinary code that stock tslab gets wrong and our kernel must get right. */
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { type Kernel, startKernel, textOf } from "../support/kernel.js";
import { runCleanly } from "../support/notebook.js";

let kernel: Kernel;
const shown = async (code: string) => textOf(await runCleanly(kernel, code)).trim();
before(async () => {
  kernel = await startKernel();
  await shown("let omega = 2; const result = { value: 3 };");
});
after(() => kernel.stop());

test("a shorthand property reads and assigns a variable from an earlier cell", async () => {
  assert.equal(await shown("({ omega, inner: { omega } })"), "{ omega: 2, inner: { omega: 2 } }");
  await shown("({ omega } = { omega: 5 });");
  assert.equal(await shown("omega"), "5");
});

test("an object from an earlier cell can be destructured under new names", async () => {
  assert.equal(await shown("const { value: v } = result; v + [result].map(({ value: w }) => w)[0]"), "6");
});

test("a type error after a shorthand points to the column that the reader typed", async () => {
  assert.match(textOf((await kernel.run("const w = { omega, y: nope };")).outputs), /^1:23 - Cannot find name 'nope'/);
});
