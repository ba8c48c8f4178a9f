/** What stock tslab gets wrong and our kernel must get right. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { type Kernel, OUR_KERNEL, startKernel, textOf } from "../support/kernel.js";
import { runCleanly } from "../support/notebook.js";
import { freePorts } from "../support/ports.js";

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

test("a cell that throws shows the error's name and message, and no stack", async () => {
  const failure = async (code: string) => {
    const { status, outputs } = await kernel.run(code);
    assert.equal(status, "error");
    return textOf(outputs);
  };
  await shown('import { formula } from "longtail/formula";');
  assert.match(await failure('formula("1/2x")'), /^RangeError: Cannot read the formula: .* whichever you mean\.\n$/);
  assert.equal(await failure('await Promise.reject(new TypeError("5%d"))'), "TypeError: 5%d\n");
  assert.equal(await failure('throw new Error("a", { cause: new Error("b") })'), "Error: a\nCaused by Error: b\n");
  assert.equal(await failure("throw { code: 3 }"), "{ code: 3 }\n");
});

test("an error in a timer or in a forgotten promise shows no stack either", async () => {
  for (const code of ['setTimeout(() => { throw new Error("late"); })', 'Promise.reject(new Error("late"))']) {
    const { outputs } = await kernel.run(`${code}; await new Promise((done) => setTimeout(done, 20));`);
    assert.equal(textOf(outputs), "Error: late\n");
  }
});

test("a kernel whose port is taken says so and ends, so that Jupyter can try others", async () => {
  const [port] = await freePorts(1);
  const ports = ["shell", "iopub", "stdin", "control", "hb"].map((name) => [`${name}_port`, port]);
  const file = join(kernel.folder, "clash.json");
  writeFileSync(file, JSON.stringify({ ...Object.fromEntries(ports), ip: "127.0.0.1", transport: "tcp", key: "k" }));
  const options = { cwd: kernel.folder, encoding: "utf8", timeout: 120_000 } as const;
  const { status, stderr } = spawnSync(process.execPath, [...OUR_KERNEL, file], options);
  assert.equal(status, 1);
  assert.match(stderr, /The kernel cannot listen on tcp:.*in use/);
});

test("a kernel that cannot load zeromq says so in a sentence, and ends", () => {
  const broken = join(kernel.folder, "no-addons.cjs");
  writeFileSync(broken, 'process.dlopen = () => { throw new Error("wrong architecture"); };');
  const options = { cwd: kernel.folder, encoding: "utf8", timeout: 120_000 } as const;
  const { status, stderr } = spawnSync(process.execPath, ["-r", broken, ...OUR_KERNEL, "connection.json"], options);
  assert.equal(status, 1);
  assert.match(stderr, /^The kernel cannot load zeromq .*wrong architecture.*install .*\.\n$/m);
  assert.doesNotMatch(stderr, /^ +at /m);
});
