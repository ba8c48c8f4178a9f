/**
 * `npm run edits -- 05 [words]`: makes each edit that a notebook suggests, or each whose new text has the words, and
 * prints the outputs that change, for the author to read. It saves their figures in a temporary folder.
 */
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";
import type { Output } from "../../notebooks/kit/notebook/output.js";
import { type Notebook, notebookNames, readNotebook } from "../support/notebook.js";
import { claimsFileOf } from "./checks/claims.js";
import { edited, runEdited } from "./checks/edits.js";

const [prefix, words = ""] = process.argv.slice(2);
if (!prefix) throw new Error("Name a notebook, as in `npm run edits -- 05`.");
const [name] = notebookNames([prefix]);
const folder = mkdtempSync(join(tmpdir(), "longtail-edits-"));

/** For each cell, its outputs. */
function outputsOf(notebook: Notebook) {
  const { shown } = runEdited(notebook);
  return notebook.cells.map((cell) => (shown.get(cell) ?? []).map((item) => item.render()));
}

let figures = 0;
function print({ "text/plain": text, "text/html": html = "" }: Output) {
  console.log(text);
  for (const [image] of html.replace(/<script>[^]*?<\/script>/g, "").matchAll(/<img [^>]*>/g)) {
    const file = join(folder, `${++figures}.svg`);
    writeFileSync(file, Buffer.from(/;base64,([\w+/=]+)/.exec(image)?.[1] ?? "", "base64"));
    console.log(`  alt: ${/alt="([^"]*)"/.exec(image)?.[1]}\n  ${file}`);
  }
}

const notebook = readNotebook(join(NOTEBOOKS, name));
const before = outputsOf(notebook);
for (const edit of (await claimsFileOf(name)).edits ?? []) {
  for (const to of edit.to.filter((text) => text.includes(words))) {
    console.log(`\n━━ ${edit.from}  →  ${to}`);
    try {
      for (const [cell, outputs] of outputsOf(edited(notebook, edit, to)).entries()) {
        if (JSON.stringify(outputs) === JSON.stringify(before[cell])) continue;
        console.log(`\n── cell ${cell}`);
        outputs.forEach(print);
      }
    } catch (error) {
      console.log((error as Error).message);
      if (!edit.fails) process.exitCode = 1;
    }
  }
}
