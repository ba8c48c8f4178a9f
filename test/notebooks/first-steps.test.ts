/** What notebook 00 tells a newcomer about cells that are refused. It cannot run them itself. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";
import { startKernel } from "../support/kernel.js";
import { codeCells, execute, notebookNames, notebookOf, readNotebook, runCleanly } from "../support/notebook.js";
import { firstFigure, PICTURE } from "../support/picture.js";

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
