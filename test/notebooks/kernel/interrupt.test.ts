/** Interrupt works on a cell that floods the page, and leaves nothing broken behind it. */
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { linkLibrary } from "../../../notebooks/kit/lab/links.js";
import { OUR_KERNEL, startKernel, textOf } from "../../support/kernel.js";
import { runCleanly } from "../../support/notebook.js";
import { session } from "./session.js";

const { kernel, shown, interrupted } = session();

test("a cell that prints for ever is cut off at 25,000 lines, and can be interrupted", async () => {
  const [printed, rest] = (await interrupted("for (let i = 1; ; i++) console.log(i);", "cut off")).split("\n\n");
  assert.equal(printed, Array.from({ length: 25_000 }, (_, i) => i + 1).join("\n"));
  assert.match(rest, /^The output is cut off at 25,000 lines\..*\n.*interrupted.*\n$/);
  assert.equal(await shown("6 * 7"), "42");
});

test("so is one that never ends its line, and one that shows tables for ever", async () => {
  const line = await interrupted('for (;;) process.stdout.write("x".repeat(99_999));', "cut off");
  assert.equal(line.indexOf("\nThe output is cut off at 10,000,000 characters"), 10_000_000);
  const tables = await interrupted('import { table } from "longtail/notebook"; for (;;) table({ n: 1 });', "cut off");
  assert.equal(tables.match(/^n +1$/gm)?.length, 2000);
});

test("so is one that first awaits something, and the next cell may await again", async () => {
  const cell = `const first = await Promise.resolve(1);
    try { await Promise.reject(); } catch { for (;;) console.log(first); }`;
  await interrupted(cell, "cut off");
  await interrupted('await new Promise((done) => setTimeout(done, 10)); console.log("started"); for (;;);');
  assert.equal(await shown("(await first) + (await 1)"), "2");
});

test("one that prints to stdout and stderr by turns loses no line, and sends fewer messages than Jupyter drops", async () => {
  const { outputs } = await kernel().run("for (let i = 0; i < 12_000; i++) { console.log(i); console.error(i); }");
  const lines = Array.from({ length: 12_000 }, (_, i) => `${i}\n`).join("");
  for (const stream of ["stdout", "stderr"]) {
    assert.ok(textOf(outputs.filter((output) => "name" in output && output.name === stream)) === lines, stream);
  }
  assert.ok(outputs.length < 3000, `${outputs.length} messages`);
});

test("a cell that is cut off runs to its end, and its error is shown", async () => {
  const { outputs } = await kernel().run('console.log("a\\n".repeat(30_000)); const done = 1; throw "at the end";');
  assert.match(textOf(outputs), /^(a\n){25000}\nThe output is cut off.*\nat the end\n$/);
  assert.equal(await shown("done"), "1");
});

test("lines that are sent in batches keep their place among errors and tables", async () => {
  const cell = `import { table } from "longtail/notebook";
    for (let i = 0; i < 1234; i++) console.log("a");
    table({ n: 1 }); console.log("b"); console.error("c"); console.log("d");`;
  assert.equal(textOf((await kernel().run(cell)).outputs), `${"a\n".repeat(1234)}n  1\nb\nc\nd\n`);
});

/** Makes a kernel send itself Interrupt's signal, and wait for it, as it reads a package's nth file. */
const interruptWhileLoading = (name: string, file: number) => `
  const fs = require("node:fs");
  const { readFileSync } = fs;
  let read = 0;
  fs.readFileSync = (path, ...rest) => {
    if (String(path).includes("node_modules/${name}/") && String(path).endsWith(".js") && ++read === ${file}) {
      process.kill(process.pid, "SIGINT");
      for (const end = Date.now() + 200; Date.now() < end; );
    }
    return readFileSync(path, ...rest);
  };`;

const FIRST_USES = [
  ["jsdom", 20, 'import { plot } from "longtail/notebook"; plot({ p: [[0, 0], [1, 1]] })', /Plot of p/],
  ["mathjs", 20, 'import { formula } from "longtail/formula"; formula("x^2")(3)', /^9\n$/],
  ["mathjs", 20, 'import { gcd } from "mathjs"; gcd(4, 6)', /^2\n$/],
  ["cephes", 1, 'import { formula } from "longtail/formula"; formula("gamma(x)")(5)', /^24\n$/],
] as const;

for (const [name, file, cell, result] of FIRST_USES) {
  test(`interrupting the loading of ${name} does no harm to ${cell}`, async (t) => {
    const fresh = await startKernel(["--require", "./signal.cjs", ...OUR_KERNEL], (folder) => {
      linkLibrary(folder);
      writeFileSync(join(folder, "signal.cjs"), interruptWhileLoading(name, file));
    });
    t.after(fresh.stop);
    const first = await fresh.run(`${cell}; for (;;);`, 120_000);
    assert.match(textOf(first.outputs), /interrupted/);
    assert.match(textOf(await runCleanly(fresh, cell)), result);
  });
}
