/** What notebook 00 and the scratch notebook tell a newcomer, and cannot check by running. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";
import * as kit from "../../notebooks/kit/notebook/index.js";
import { startKernel } from "../support/kernel.js";
import { codeCells, execute, notebookNames, notebookOf, readNotebook, runCleanly } from "../support/notebook.js";
import { firstFigure, PICTURE } from "../support/picture.js";
import { beyondPrimer } from "./checks/primer.js";

test("the kernel refuses the cells that notebook 00 says it does, in the words quoted there", async (t) => {
  const notebook = readNotebook(join(NOTEBOOKS, "00-start-here.ipynb"));
  const page = notebook.cells.map(({ source }) => source).join("\n");
  const [, code, message] =
    /```ts\n(.*)\n```[^`]*```text\n(.*)\n```/.exec(page) ?? assert.fail("Notebook 00 quotes no error");
  const kernel = await startKernel();
  t.after(kernel.stop);
  for (const { source } of codeCells(notebook).slice(0, 2)) await runCleanly(kernel, source);

  await assert.rejects(execute(notebookOf(code), kernel), (error: Error) => error.message.includes(message));
  await assert.rejects(execute(notebookOf("const x = 3; -x ** 2"), kernel), /unary expression/);
});

test("notebook 00's map gives each notebook's own title and opening question", () => {
  const { cells } = readNotebook(join(NOTEBOOKS, "00-start-here.ipynb"));
  for (const name of notebookNames()) {
    const opening = readNotebook(join(NOTEBOOKS, name)).cells[0].source;
    const [, title, question] =
      /^# (.*)\n\n\*\*(.*)\*\*/.exec(opening) ?? assert.fail(`${name} opens with no question`);
    const row = `| [${title}](${name}) | ${question} |`;
    assert.ok(
      cells.some(({ source }) => source.includes(row)),
      `The map lacks ${row}`,
    );
  }
});

test("the README's picture is notebook 00's first figure", () => {
  assert.equal(readFileSync(PICTURE, "utf8"), firstFigure());
});

test("the scratch notebook imports and lists every call, and ends in an empty cell", () => {
  const [, imports, tables, last] = readNotebook(join(NOTEBOOKS, "scratch.ipynb")).cells.map(({ source }) => source);
  for (const name of Object.keys(kit).filter((name) => name !== "check" && name !== "TODO")) {
    assert.match(imports, new RegExp(`[{,] ${name}[ ,]`));
    assert.match(tables, new RegExp(`\` ?${name}[(\`]`));
  }
  assert.equal(last, "");
});

test("code beyond the primer is found, and the primer's own is not", () => {
  for (const code of [
    "const power = (p: number) => (x: number) => x ** p;",
    "const power = (p: number) => { return (x: number) => x ** p; };",
    "xs.reduce((a, b) => a + b)",
    "Math.max(...xs)",
    "a ?? b",
    "a?.b",
    "i++",
    "while (a) a = b;",
  ]) {
    assert.equal(beyondPrimer(code).length, 1, code);
  }
  assert.deepEqual(beyondPrimer("for (const x of xs.map((x) => -x)) if (x > 2 && ok) s += x;"), []);
});
