/** A notebook's cells run outside the kernel, which is many times quicker and gives a test their variables. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { format } from "node:util";
import ts from "typescript";
import * as formula from "../../notebooks/kit/formula/index.js";
import { PACKAGE_ROOT } from "../../notebooks/kit/lab/paths.js";
import * as notebook from "../../notebooks/kit/notebook/index.js";
import { capture, type Item, show } from "../../notebooks/kit/notebook/output.js";
import * as library from "../../src/index.js";
import { type Cell, codeCells, type Notebook } from "./notebook.js";
import { inReadersFolder } from "./folder.js";
import { namesOf, rewrite } from "./declarations.js";

const OURS: Record<string, object> = { longtail: library, "longtail/formula": formula, "longtail/notebook": notebook };
const load = (name: string) => OURS[name] ?? createRequire(join(PACKAGE_ROOT, "package.json"))(name);

const log = (...values: unknown[]) => show({ kind: "table", render: () => ({ "text/plain": format(...values) }) });

/** Run All. What each cell shows is left unrendered, since drawing is most of the work. */
export function runCells(book: Notebook): { variables: Record<string, unknown>; shown: Map<Cell, Item[]> } {
  const cells = codeCells(book);
  // With `var`, a name that is declared again is the same variable, as it is on the kernel.
  const steps = cells.map(({ source }) => `${rewrite(source, "var", (name) => `load(${name})`)};\nyield;`);
  const program = `return function* () { "use strict";\n${steps.join("\n")}\nreturn { ${namesOf(cells)} }; }`;
  const code = ts.transpile(program, { target: ts.ScriptTarget.ES2022 });
  const run = new Function("load", "console", code)(load, { log })();
  const shown = new Map<Cell, Item[]>();
  inReadersFolder(() => {
    for (const cell of cells) {
      try {
        const items = capture(() => run.next());
        shown.set(cell, items);
      } catch (cause) {
        throw new Error(`This cell failed:\n${cell.source}\n\n${cause}`, { cause });
      }
    }
  });
  return { variables: run.next().value, shown };
}
