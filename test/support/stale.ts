/**
 * Whether committed outputs are still what the cells give.
 *
 * Where the arithmetic is that of the machine that made them, they must be the same to the byte. Elsewhere the last
 * bits of `**` differ, so errors at the level of round-off differ wholly and an adaptive method may take a step more.
 * There the plain text is compared: the same words, and numbers that agree loosely. A cell whose words or larger
 * numbers depend on round-off is excused from that loose comparison by the tag "round-off".
 */
import { isDeepStrictEqual } from "node:util";
import { textOf } from "./kernel.js";
import { type Cell, codeCells, codeDigest, type Notebook } from "./notebook.js";

const NUMBER = /(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?(?:\\times 10\^\{-?\d+\})?)/;
/** Smaller differences than this may be round-off, magnified by a derivative or an extrapolation. */
const ROUND_OFF = 1e-8;

function agree(a: string, b: string) {
  const [x, y] = [a, b].map((text) => Number(text.replace(/\\times 10\^\{(.*)\}/, "e$1")));
  const size = Math.max(Math.abs(x), Math.abs(y));
  const areCounts = /^\d+$/.test(a + b) && size > 20;
  return Math.abs(x - y) <= ROUND_OFF + (areCounts ? 0.25 : 2e-3) * size;
}

function agreeLoosely(...cells: [Cell, Cell]) {
  // Whether an error is exactly zero, and so is left out of a log plot, is itself a matter of round-off.
  const [a, b] = cells.map(({ outputs = [] }) =>
    textOf(outputs)
      .replace(/^.*zero or negative, on a log axis.*\n/gm, "")
      .replace(/^( {2}.*: x) from .*, y from \S+ to/gm, "$1 up to")
      .replace(/\s+/g, " ")
      .split(NUMBER),
  );
  return a.length === b.length && a.every((piece, i) => (i % 2 ? agree(piece, b[i]) : piece === b[i]));
}

/** Why the committed notebook is out of date, if it is. */
export function staleness(committed: Notebook, fresh: Notebook): string | undefined {
  const made = committed.metadata.longtail;
  if (made?.code !== codeDigest(committed)) return "A code cell has changed since the outputs were made.";
  if (!isDeepStrictEqual(committed.metadata.language_info, fresh.metadata.language_info)) {
    return "Its language_info is not the kernel's, so JupyterLab would change the file on opening it.";
  }
  const exact = made.arithmetic === fresh.metadata.longtail?.arithmetic;
  const cells = codeCells(fresh);
  for (const [i, old] of codeCells(committed).entries()) {
    const excused = old.metadata.tags?.includes("round-off");
    if (exact ? isDeepStrictEqual(old.outputs, cells[i].outputs) : excused || agreeLoosely(old, cells[i])) continue;
    const [before, after] = [old, cells[i]].map(({ outputs = [] }) => textOf(outputs));
    const change =
      before === after ? "Its picture or its HTML has changed." : `It was:\n${before}\nIt is now:\n${after}`;
    return `The output of this cell is out of date:\n${old.source}\n\n${change}`;
  }
}
