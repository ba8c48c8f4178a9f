/** Imports, in a folder that has no links to our packages. */
import assert from "node:assert/strict";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { linkLibrary } from "../../../notebooks/kit/lab/links.js";
import { OUR_KERNEL } from "../../support/kernel.js";
import { session } from "./session.js";

const { kernel, shown, failure } = session(OUR_KERNEL, () => {});

function write(name: string, text: string) {
  const path = join(kernel().folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function install(name: string, value: number, folder = "") {
  write(`${folder}node_modules/${name}/package.json`, JSON.stringify({ name }));
  write(`${folder}node_modules/${name}/index.js`, `exports.value = ${value};`);
  write(`${folder}node_modules/${name}/index.d.ts`, "export const value: number;");
}

const USE_ALL = `import { derivative } from "mathjs"; import * as Plot from "@observablehq/plot";
  import { range } from "longtail/notebook";
  const slope = derivative("x^2", "x"), line = Plot.lineY(range(1, 3));
  [slope, line.constructor.name].join()`;

test("the first cell knows console and the rest of Node", async () => {
  assert.equal(await shown("console.log(1)"), "1");
  assert.equal(await shown('import { existsSync } from "node:fs"; console.info(existsSync("node_modules"))'), "false");
});

test("mathjs and Plot import with their types, also after npm has cleared the folder's links away", async () => {
  assert.equal(await shown(USE_ALL), "2 * x,Line");
  assert.match(await failure("slope.nothing; Plot.nothing"), /'nothing' does not exist.*\n.*'nothing' does not exist/);
  linkLibrary(kernel().folder);
  assert.equal(await shown(USE_ALL), "2 * x,Line");
  rmSync(join(kernel().folder, "node_modules"), { recursive: true });
  write("package.json", "{}");
  install("other", 1);
  assert.equal(await shown(USE_ALL), "2 * x,Line");
});

test("d3, which the examples in Plot's manual use, says how to import it, and imports", async () => {
  assert.match(await failure("d3.ticks(0, 1, 2)"), /add import \* as d3 from "d3"\.$/);
  assert.equal(await shown('import * as d3 from "d3";', "d3.ticks(0, 1, 2)"), "[ 0, 0.5, 1 ]");
});

test("a file or a package can be supplied after its import failed", async () => {
  const cell = 'import { a } from "./lib/mine"; import { value } from "late"; a + value';
  assert.match(await failure(cell), /Cannot find module '.\/lib\/mine'.*\n.*Cannot find module 'late'/);
  write(
    "lib/mine.ts",
    'import { gcd } from "mathjs"; import { onePoint } from "longtail"; export const a = gcd(4, 6);',
  );
  install("late", 10);
  await sleep(500); // A file watcher would have reported by now.
  assert.equal(await shown("1 + 1"), "2");
  assert.equal(await shown(cell), "12");
});

test("an import sees the reader's file as it is now: changed, broken, gone or back", async () => {
  const cell = 'import { b } from "./changing"; b';
  write("changing.ts", "export const b = 1;");
  assert.equal(await shown(cell), "1");
  write("changing.ts", "export const b = 22;");
  assert.equal(await shown(cell), "22");
  write("changing.ts", "export const b: string = 333;");
  assert.match(await failure(cell), /^changing.ts 1:14 - /);
  rmSync(join(kernel().folder, "changing.ts"));
  assert.match(await failure(cell), /Cannot find module/);
  assert.equal(await shown("6 * 7"), "42");
  write("changing.ts", "export const b = 4444;");
  assert.equal(await shown(cell), "4444");
});

test("a cell that tslab takes for a module can be imported", async () => {
  assert.equal(await shown("/** @module shelf */ export const c = 5;", 'import { c } from "./shelf"; c'), "5");
});

test("the reader's own copy of a package comes first", async () => {
  install("mathjs", 7, "project/");
  write("project/own.ts", 'export { value } from "mathjs";');
  assert.equal(await shown('import { value } from "./project/own"; value'), "7");
});
