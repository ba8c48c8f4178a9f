/** From notebook files to the HTML of their cells, by nbconvert. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Jupyter } from "../setup.js";
import { putMathsBack, setMathsAside } from "./maths.js";

/** A notebook's cells, or why they cannot be had. */
export type Converted = { html: string } | { error: string };

type Lines = string | string[];

interface Cell {
  cell_type: string;
  source: Lines;
  /** Pasted pictures: by name, and then by type. */
  attachments?: Record<string, Record<string, Lines> | undefined>;
}

interface NotebookFile {
  cells: Cell[];
  metadata?: { language_info?: object };
}

const joined = (lines: Lines): string => [lines].flat().join("");

/** A cell's Markdown, with the pasted pictures that its HTML names. nbconvert finds only those in Markdown's own syntax. */
function withPictures({ source, attachments }: Cell): string {
  return joined(source).replace(/(?<=src=["'])attachment:([^"']+)/g, (written, name: string) => {
    const [picture] = Object.entries(attachments?.[name] ?? {});
    return picture ? `data:${picture[0]};base64,${joined(picture[1]).replace(/\s/g, "")}` : written;
  });
}

/** The notebook as nbconvert is to see it: without its maths, and with only the metadata that colours its code. */
function prepare(file: string, formulas: string[]): { notebook: NotebookFile } | { error: string } {
  try {
    const notebook: NotebookFile = JSON.parse(new TextDecoder().decode(readFileSync(file)));
    for (const cell of notebook.cells) {
      if (cell.cell_type === "markdown") cell.source = setMathsAside(withPictures(cell), formulas);
    }
    const metadata = { language_info: { name: "typescript", ...notebook.metadata?.language_info } };
    return { notebook: { ...notebook, metadata } };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code) return { error: `it cannot be read (${code})` };
    return { error: error instanceof SyntaxError ? `it is not valid JSON (${message})` : "it is not a notebook" };
  }
}

function runNbconvert({ python, env }: Jupyter, notebooks: NotebookFile[]): Converted[] {
  const { status, signal, stdout, stderr } = spawnSync(python, ["-I", "-X", "utf8", "convert.py"], {
    cwd: import.meta.dirname, // nbconvert looks for templates in the current folder too
    env,
    input: JSON.stringify(notebooks),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (signal === "SIGINT") process.exit(130);
  if (status !== 0) throw new Error(`nbconvert failed: ${stderr?.trim().split("\n").at(-1) || signal}`);
  return JSON.parse(stdout);
}

/** Converts the notebooks with these names in `folder`. Nothing is run. */
export function convert(jupyter: Jupyter, folder: string, names: string[]): Converted[] {
  const formulas: string[] = [];
  const prepared = names.map((name) => prepare(join(folder, name), formulas));
  const sound = prepared.filter((item) => "notebook" in item);
  const results = runNbconvert(
    jupyter,
    sound.map(({ notebook }) => notebook),
  );
  return prepared.map((item) => {
    const result = "notebook" in item ? results[sound.indexOf(item)] : item;
    return "html" in result ? { html: putMathsBack(result.html, formulas) } : result;
  });
}
