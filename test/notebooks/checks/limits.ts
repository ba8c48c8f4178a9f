/** What keeps a notebook light. */
import assert from "node:assert/strict";
import type { TestContext } from "node:test";
import { codeCells, isFolded, type Notebook, proseOf } from "../../support/notebook.js";
import { suggestionsIn } from "./edits.js";
import { beyondPrimer } from "./primer.js";

/** As much as JupyterLab shows on a laptop, with the file browser open. */
const MAX_COLUMNS = 88;
/** The aim is 120. Blank lines do not count. */
const MAX_OPEN_LINES = 125;
const MAX_WORDS = 2400;

/** Hints and worked answers count, but not their code. A formula counts as one word. */
function countWords(prose: string) {
  const text = prose
    .replace(/```[^]*?```/g, "")
    .replace(/\$\$[^]*?\$\$|\$[^$]*\$/g, "x")
    .replace(/<\/?(details|summary)>/g, " ");
  return text.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
}

export async function testLimits(t: TestContext, notebook: Notebook) {
  const cells = codeCells(notebook);
  const lines = cells.flatMap((cell) => (isFolded(cell) ? [] : cell.source.split("\n"))).filter((line) => line.trim());
  const words = countWords(proseOf(notebook));
  await t.test(`keeps open code within ${MAX_COLUMNS} columns`, () => {
    const wide = lines.filter((line) => [...line].length > MAX_COLUMNS);
    assert.deepEqual(wide, []);
  });
  await t.test(`is short: ${lines.length} lines of open code, and ${words} words`, () => {
    assert.ok(lines.length <= MAX_OPEN_LINES, `The limit is ${MAX_OPEN_LINES} lines`);
    assert.ok(words <= MAX_WORDS, `The limit is ${MAX_WORDS} words`);
  });
  await t.test("uses in open code only the TypeScript that notebook 00 teaches", () => {
    const untaught = cells.flatMap((cell) => (isFolded(cell) ? [] : beyondPrimer(cell.source)));
    assert.deepEqual(untaught, []);
  });
  await t.test("starts each folded cell with a comment, and suggests no edit inside one", () => {
    for (const { source } of cells.filter(isFolded)) {
      assert.match(source, /^\/\/ \S/);
      assert.deepEqual(suggestionsIn(source), []);
      assert.doesNotMatch(source, /\bcheck\("/);
    }
  });
}
