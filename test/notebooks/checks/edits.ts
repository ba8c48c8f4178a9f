/** The edits that a notebook suggests. */
import assert from "node:assert/strict";
import type { TestContext } from "node:test";
import { runCells } from "../../support/cells.js";
import { codeCells, isFolded, type Notebook } from "../../support/notebook.js";
import { typeErrors } from "../../support/type-errors.js";
import type { Edit } from "../claims/types.js";
import { oneLine } from "./claims.js";

/** The comments in a cell that ask the reader to try something. */
export const suggestionsIn = (source: string) => source.match(/\/\/.*\btry\b.*/gi) ?? [];

const occurrences = (text: string, part: string) => text.split(part).length - 1;

/** A copy of the notebook with the edit made, in one of its ways. */
export function edited(notebook: Notebook, { says, from, also = [] }: Edit, to: string): Notebook {
  const copy = structuredClone(notebook);
  for (const change of [{ from, to }, ...also]) {
    const holders = codeCells(copy).filter((cell) => !isFolded(cell) && cell.source.includes(change.from));
    const [cell, ...others] = holders.length > 1 ? holders.filter(({ source }) => source.includes(says)) : holders;
    const isUnique = cell && others.length === 0 && occurrences(cell.source, change.from) === 1;
    assert.ok(isUnique, `The open code must have this in one place: ${change.from}`);
    cell.source = cell.source.replace(change.from, () => change.to);
  }
  return copy;
}

/** Runs an edited notebook, and throws wherever the kernel would report an error. */
export function runEdited(notebook: Notebook) {
  const errors = typeErrors(codeCells(notebook));
  if (errors.length > 0) throw new Error(errors.join("\n"));
  return runCells(notebook);
}

export async function testEdits(t: TestContext, notebook: Notebook, edits: Edit[]) {
  await t.test("declares an edit for each comment that says to try something", () => {
    const undeclared = codeCells(notebook)
      .flatMap(({ source }) => suggestionsIn(source))
      .filter((comment) => !edits.some(({ says }) => comment.includes(says)));
    assert.deepEqual(undeclared, []);
  });
  const text = oneLine(notebook.cells.map(({ source }) => source).join("\n"));
  for (const edit of edits) {
    for (const to of edit.to) {
      await t.test(`${edit.fails ? "fails as it should" : "runs"} after the edit ${oneLine(to)}`, () => {
        assert.ok(text.includes(oneLine(edit.says)), `The notebook does not say "${edit.says}"`);
        const changed = edited(notebook, edit, to);
        if (edit.fails) return assert.throws(() => runEdited(changed), edit.fails);
        const { variables, shown } = runEdited(changed);
        // A slider has computed its frames by now. Drawing them all would take most of the time.
        for (const item of [...shown.values()].flat()) if (item.kind !== "slider") item.render();
        if (edit.holds) assert.equal(edit.holds(variables), true, "What the reader is told to expect is false");
      });
    }
  }
}
