/** Reading, running and writing notebooks. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";
import { type CellOutput, type Kernel, textOf } from "./kernel.js";

/** A cell as in the file, except that text is one string and not a list of lines. */
export interface Cell {
  cell_type: "code" | "markdown";
  id?: string;
  metadata: { tags?: string[]; jupyter?: { source_hidden?: boolean } };
  source: string;
  execution_count?: number | null;
  outputs?: CellOutput[];
}

export interface Notebook {
  cells: Cell[];
  /** `longtail` says what made the outputs: a digest of the code cells, and one of the machine's arithmetic. */
  metadata: { kernelspec?: { name: string }; language_info?: object; longtail?: { code: string; arithmetic: string } };
}

const KERNELSPEC = { display_name: "TypeScript (longtail)", language: "typescript", name: "longtail" };

const digest = (value: unknown) => createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 12);

export const codeCells = ({ cells }: Notebook) => cells.filter((cell) => cell.cell_type === "code");

export const isFolded = (cell: Cell) => cell.metadata.jupyter?.source_hidden === true;

export const proseOf = ({ cells }: Notebook) =>
  cells.map((cell) => (cell.cell_type === "markdown" ? cell.source : "")).join("\n");

export const htmlOf = (notebook: Notebook) =>
  codeCells(notebook).flatMap(({ outputs = [] }) =>
    outputs.map((output) => ("data" in output && output.data["text/html"]) || ""),
  );

/** A notebook's short name: "05" for 05-exponential.ipynb, and "scratch" for scratch.ipynb. */
export const shortName = (name: string) => name.split(/[-.]/)[0];

export const codeDigest = (notebook: Notebook) => digest(codeCells(notebook).map((cell) => cell.source));

/** The same wherever Math's functions agree to the last bit, as they do not between Node 20 and Node 24. */
export function arithmeticDigest() {
  const { sin, cos, tan, atan, exp, expm1, log, log10, log1p, sinh, cosh, tanh, cbrt } = Math;
  const functions = [sin, cos, tan, atan, exp, expm1, log, log10, log1p, sinh, cosh, tanh, cbrt];
  const values = (x: number) => [...functions.map((f) => f(x)), x ** -1.5, 10 ** -x, x ** 7, Math.hypot(x, 1)];
  return digest(Array.from({ length: 500 }, (_, i) => values((i + 1) / 7)));
}

/** The file names of the published notebooks: all of them, or those that start with one of the prefixes. */
export function notebookNames(prefixes: string[] = []) {
  const names = readdirSync(NOTEBOOKS).filter((name) => name.endsWith(".ipynb"));
  const unknown = prefixes.find((prefix) => !names.some((name) => name.startsWith(prefix)));
  if (unknown) throw new Error(`No notebook's name starts with ${unknown}. There are: ${names.join(", ")}`);
  return names.filter((name) => prefixes.length === 0 || prefixes.some((prefix) => name.startsWith(prefix))).sort();
}

const holdsLines = (key: string) => key === "source" || key === "text" || key.startsWith("text/");

export function readNotebook(path: string): Notebook {
  return JSON.parse(readFileSync(path, "utf8"), (key, value) =>
    holdsLines(key) && Array.isArray(value) ? value.join("") : value,
  );
}

/** After each line break that Python's `splitlines` knows, which is where Jupyter cuts a text into lines. */
// eslint-disable-next-line no-control-regex
const LINE_END = /(?<=[\n\v\f\x1c-\x1e\x85\u2028\u2029]|\r(?!\n))/;

/** The text of the file, laid out as Jupyter lays it out, so that saving from JupyterLab changes nothing. */
export function serialise(notebook: Notebook) {
  const ids = new Set<string>();
  const cells = notebook.cells.map((cell, i) => {
    const id = cell.id && !ids.has(cell.id) ? cell.id : digest([i, cell.source]);
    ids.add(id);
    const metadata = {
      ...(cell.metadata.tags?.length && { tags: cell.metadata.tags }),
      ...(isFolded(cell) && { jupyter: { source_hidden: true } }),
    };
    return { ...(cell.cell_type === "code" && { execution_count: null, outputs: [] }), ...cell, id, metadata };
  });
  const { language_info, longtail } = notebook.metadata;
  const file = {
    cells,
    metadata: { kernelspec: KERNELSPEC, language_info, longtail },
    nbformat: 4,
    nbformat_minor: 5,
  };
  const layOut = (key: string, value: unknown) => {
    if (typeof value === "string" && holdsLines(key)) return value ? value.split(LINE_END) : [];
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  };
  return `${JSON.stringify(file, layOut, 1)}\n`;
}

/** A notebook of code cells alone. */
export function notebookOf(...sources: string[]): Notebook {
  return { cells: sources.map((source) => ({ cell_type: "code", metadata: {}, source })), metadata: {} };
}

/** Runs code, and throws if it fails or writes to stderr. */
export async function runCleanly(kernel: Kernel, code: string) {
  const { status, outputs } = await kernel.run(code);
  const stderr = textOf(outputs.filter((output) => "name" in output && output.name === "stderr"));
  if (status === "ok" && !stderr) return outputs;
  throw new Error(`This cell ${status === "ok" ? "wrote to stderr" : "failed"}:\n${code}\n\n${stderr}`);
}

/** Run All: a copy of the notebook with fresh outputs. */
export async function execute(notebook: Notebook, kernel: Kernel): Promise<Notebook> {
  const fresh = structuredClone(notebook);
  let count = 0;
  for (const cell of codeCells(fresh)) {
    // JupyterLab does not send an empty cell to the kernel.
    const isEmpty = cell.source.trim() === "";
    cell.outputs = isEmpty ? [] : await runCleanly(kernel, cell.source);
    cell.execution_count = isEmpty ? null : ++count;
  }
  fresh.metadata.language_info = kernel.languageInfo;
  fresh.metadata.longtail = { code: codeDigest(fresh), arithmetic: arithmeticDigest() };
  return fresh;
}
