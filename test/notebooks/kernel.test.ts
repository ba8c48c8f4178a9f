import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { type Kernel, startKernel, STOCK_KERNEL, textOf } from "../support/kernel.js";
import { execute, notebookOf, runCleanly } from "../support/notebook.js";
import { borrowedShorthands } from "../support/shorthands.js";
import { staleness } from "../support/stale.js";

const IMPORT = 'import { plot, range, slider, table, tex } from "longtail/notebook";';

let kernel: Kernel;
before(async () => {
  kernel = await startKernel();
  await runCleanly(kernel, IMPORT);
});
after(() => kernel.stop());

/** Runs code that prints "started" and never ends, and interrupts it. */
async function interrupt(code: string) {
  let sent = false;
  return kernel.run(code, 60_000, (outputs) => {
    if (!sent && textOf(outputs).includes("started")) sent = kernel.interrupt();
  });
}

test("a cell that throws, does not type-check or writes to stderr fails its notebook", async () => {
  await assert.rejects(execute(notebookOf("1 + 1", 'throw new Error("broken")'), kernel), /failed[^]*Error: broken/);
  await assert.rejects(execute(notebookOf('const n: number = "one"'), kernel), /failed[^]*not assignable/);
  await assert.rejects(execute(notebookOf('console.warn("careful")'), kernel), /wrote to stderr[^]*careful/);
});

test("an edited cell and a changed result are both stale, whatever arithmetic made the outputs", async () => {
  const run = async (value: number) => {
    await runCleanly(kernel, `const library = ${value};`);
    return execute(notebookOf("table({ value: library })"), kernel);
  };
  const [committed, same, changed] = [await run(0.2808), await run(0.2808), await run(0.2821)];
  for (const arithmetic of [committed.metadata.longtail?.arithmetic, "another"]) {
    Object.assign(committed.metadata.longtail ?? {}, { arithmetic });
    assert.equal(staleness(committed, same), undefined);
    assert.match(staleness(committed, changed) ?? "", /out of date[^]*0.2808[^]*0.2821/);
    const edited = { ...committed, cells: [{ ...committed.cells[0], source: "table({ value: 1 * library })" }] };
    assert.match(staleness(edited, same) ?? "", /has changed/);
  }
});

test("a change at the level of round-off is stale only under the same arithmetic", async () => {
  const run = async (error: number) => {
    await runCleanly(kernel, `const error: number = ${error};`);
    const cell =
      "table({ e: error }); tex`${error}`; plot({ e: [[1, 1], [2, 1e-14], [3, error]] }, { y: { log: true } })";
    return execute(notebookOf(cell), kernel);
  };
  const [committed, fresh] = [await run(2.2e-16), await run(0)];
  assert.match(staleness(committed, fresh) ?? "", /out of date/);
  Object.assign(committed.metadata.longtail ?? {}, { arithmetic: "another" });
  assert.equal(staleness(committed, fresh), undefined);
});

test("a shorthand property is caught only if its variable comes from another cell", () => {
  assert.deepEqual(borrowedShorthands("const a = 1; f({ a, b, c: c }, (d) => ({ d, e }));"), ["b", "e"]);
});

test("all of 20,000 printed lines arrive, and the kernel goes on", async () => {
  const lines = textOf(await runCleanly(kernel, "for (let i = 1; i <= 20000; i++) console.log(`line ${i}`);"));
  assert.equal(lines, Array.from({ length: 20_000 }, (_, i) => `line ${i + 1}\n`).join(""));
  assert.equal(textOf(await runCleanly(kernel, "6 * 7")), "42\n");
});

test("Interrupt ends an endless loop and keeps the variables", async () => {
  await runCleanly(kernel, 'const kept = "still here";');
  const { status, outputs } = await interrupt('console.log("started"); for (;;) {}');
  assert.equal(status, "error");
  assert.match(textOf(outputs), /interrupted/);
  assert.equal(textOf(await runCleanly(kernel, "kept")), "still here\n");
});

test("outputs still show after a slider was interrupted", async () => {
  await interrupt('slider("n", [1, 2], () => { console.log("started"); for (;;) {} })');
  assert.equal(textOf(await runCleanly(kernel, "table({ n: 1 })")), "n  1\n");
});

test("a figure can be saved beside the notebook", async () => {
  await runCleanly(kernel, 'plot({ wave: Math.sin }, { x: { from: 0, to: 6 }, saveAs: "my figure.svg" })');
  assert.match(readFileSync(join(kernel.folder, "my figure.svg"), "utf8"), /^<svg .*>wave<.*<\/svg>$/s);
});

test("the helpers work on a stock tslab kernel, with plain text beside each output", async (t) => {
  const stock = await startKernel(STOCK_KERNEL);
  t.after(stock.stop);
  const cell = "plot({ line: [[0, 0], [1, 1]] }); table({ n: 1 }); tex`\\nu`; slider('n', range(1, 3), (n) => n * n)";
  const outputs = await runCleanly(stock, `${IMPORT} ${cell}`);
  assert.deepEqual(
    outputs.map((output) => "data" in output && Object.keys(output.data).sort().join()),
    ["text/html,text/plain", "text/html,text/plain", "text/latex,text/plain", "text/html,text/plain"],
  );
});
