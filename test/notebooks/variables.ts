/** Writes each notebook's cells to claims/.variables/, which git ignores, so that its claims can be type-checked. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";
import { moduleOf } from "../support/declarations.js";
import { codeCells, notebookNames, readNotebook, shortName } from "../support/notebook.js";

const folder = join(import.meta.dirname, "claims", ".variables");
mkdirSync(folder, { recursive: true });
for (const name of notebookNames()) {
  // The kernel checks the cells themselves, by its own laxer rules.
  const header = `// @ts-nocheck\n// Made from ${name} by \`npm run types\`.\n`;
  const cells = codeCells(readNotebook(join(NOTEBOOKS, name)));
  writeFileSync(join(folder, `${shortName(name)}.ts`), header + moduleOf(cells));
}
