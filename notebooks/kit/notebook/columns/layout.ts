/** Where the table lies in a file: what is a comment, a title, the header, and the first row of numbers. */
import { describe } from "../../../../src/arguments.js";
import { commonest, findDelimiter, sample, SPACES, splitter } from "./cells.js";
import { Unreadable } from "./file.js";
import { findNames } from "./names.js";
import { hasNumber, isNumber } from "./numbers.js";

export interface Line {
  /** Counted from 1, as an editor does. */
  number: number;
  text: string;
}

export interface Layout {
  delimiter: string;
  /** The usual number of cells in a row. */
  width: number;
  /** Empty if there is no header. */
  names: string[];
  rows: Line[];
}

/** A spreadsheet's #N/A and #DIV/0! are cells, not comments. */
const HASH = "#(?!N/A|[A-Z/0]+[!?]|#+\\s*[,;\\t])";
const COMMENT = new RegExp(`^\\s*(?:${HASH}#*|%+|//|!)`);
const TRAILING_COMMENT = new RegExp(`(?<=[\\d.]\\s{1,80})${HASH}(?!#).*`);
const BLANK = /^[\s,;|"]*$/;
/** A line drawn under a header, or Markdown's fence round a table. */
const RULE = /^(?=.*[-=]{3})[\s\-=+|:]*$|^```/;
const DECLARATION = /^"?sep=(.)"?[\s,;]*$/i;
const STARTS_AS_NUMBER = /^([+\-−–]?[.,]?\d|#|$)/;

/** The first row of the table. A faulty row counts too, so that it is reported instead of being taken for a title. */
function findStart(rows: Line[], delimiter: string, width: number): number {
  const split = splitter(delimiter);
  const cellsAt = (i: number): string[] => (i >= 0 ? split(rows[i].text) : []);
  const sound = (cells: string[]): boolean => cells.length === width && cells.every(isNumber);
  let start = rows.findIndex((_, i) => sound(cellsAt(i)));
  if (start < 0) start = rows.findIndex((_, i) => cellsAt(i).length === width && hasNumber(cellsAt(i)));
  for (; start > 0; start--) {
    const [cells, higher] = [cellsAt(start - 1), cellsAt(start - 2)];
    const fits = cells.length === width;
    // Some programs write the number of rows above them.
    if (width > 1 && rows[start - 1].text.trim() === String(rows.length - start)) break;
    const underHeader = width > 1 && higher.length === width && higher.every((cell) => cell && !isNumber(cell));
    const numeric = hasNumber(cells) && (fits || delimiter !== SPACES || cells.every(isNumber));
    const withUnits = cells.every((cell) => STARTS_AS_NUMBER.test(cell));
    if (!((numeric && STARTS_AS_NUMBER.test(cells[0])) || (fits && underHeader && (numeric || withUnits)))) break;
  }
  return start;
}

/**
 * Under the header "t,y", the row 0,5,1,25 is two numbers with decimal commas. Under "y", 0,5 is one such number, unless
 * "y" is a title over two columns of whole numbers: only a zero after the comma, as in 0,05, rules that out.
 * Returns whether the table is a single column with decimal commas.
 */
function hasDecimalCommas(heading: string, rows: Line[], width: number): boolean {
  const count = splitter(",")(heading).length;
  if (count >= width || 2 * count < width) return false;
  if (!rows.every(({ text }) => /^\s*[+\-−–]?\d+(,[+\-−–]?\d+(e[+-]?\d+)?)*\s*$/i.test(text))) return false;
  if (count === 1 && !rows.every(({ text }) => isNumber(text.trim()))) return false;
  if (count === 1 && rows.some(({ text }) => /,0\d/.test(text))) return true;
  const row = rows.find(({ text }) => text.includes(",")) ?? rows[0];
  throw new Unreadable(
    `line ${row.number} is ambiguous: ${describe(row.text)} has more cells than the header has names, so a comma may be a decimal mark. ` +
      "Save the file with decimal points, or name every column.",
  );
}

export function findLayout(texts: string[], known?: string): Layout {
  const declared = known ?? texts.slice(0, 10).flatMap((text) => DECLARATION.exec(text)?.[1] ?? [])[0];
  const lines = texts
    .map((text, i) => ({ number: i + 1, text }))
    .filter(({ text }) => !BLANK.test(text) && !RULE.test(text) && !DECLARATION.test(text));
  const content = lines.filter(({ text }) => !COMMENT.test(text));
  const rows = content.map(({ number, text }) => ({
    number,
    text: text.includes("#") ? text.replace(TRAILING_COMMENT, "") : text,
  }));

  const delimiter = declared ?? findDelimiter(rows.map(({ text }) => text));
  const split = splitter(delimiter);
  const some = sample(rows).map(({ text }) => split(text));
  const numeric = some.filter((cells) => cells.every(isNumber));
  const [width] = commonest((numeric.length > 0 ? numeric : some.filter(hasNumber)).map((cells) => cells.length));
  if (width === 0) {
    const first = rows.length > 0 ? `: line ${rows[rows.length - 1].number}, the last, is text` : "";
    throw new Unreadable(lines.length === 0 ? "it is empty." : `it has no row of numbers${first}.`);
  }
  const start = findStart(rows, delimiter, width);
  const body = rows.slice(start);
  if (!declared && delimiter === "," && start > 0 && hasDecimalCommas(rows[start - 1].text, body, width)) {
    return findLayout(texts, ";");
  }
  const above = lines.filter(({ number }) => number < body[0].number).map(({ text }) => text);
  const comment = (above.filter((text) => COMMENT.test(text)).pop() ?? "").replace(COMMENT, "");
  const cells = sample(body).map(({ text }) => split(text));
  const [filled] = commonest(cells.map((row) => row.map(Boolean).lastIndexOf(true) + 1));
  const widest = Math.max(...cells.map((row) => row.length));
  const names = findNames(
    above.filter((text) => !COMMENT.test(text)),
    comment,
    delimiter,
    [filled, widest],
  );
  return { delimiter, width, names, rows: body };
}
