/** Where the table lies in a file: what is a comment, a title, the header, and the first row of numbers. */
import { commonest, findDelimiter, sample, SPACES, splitter } from "./cells.js";
import { hasDecimalCommas } from "./commas.js";
import { type Line, Unreadable } from "./file.js";
import { findNames, isUnit } from "./names.js";
import { hasNumber, isNumber } from "./numbers.js";

export interface Layout {
  delimiter: string;
  /** The usual number of cells in a row. */
  width: number;
  /** Empty if there is no header. */
  names: string[];
  rows: Line[];
}

/** A spreadsheet's #N/A, #DIV/0! and ####, in any language, are cells and not comments. */
const HASH = "#(?!\\p{Lu}/\\p{Lu}|NV\\b|[¡¿]?[\\p{Lu}/0]+[!?]|#+\\s*[,;\\t])";
const COMMENT = new RegExp(`^\\s*(?:${HASH}#*|%+|//|!)`, "u");
const TRAILING_COMMENT = new RegExp(`(?<=[\\d.]\\s{1,80})${HASH}(?!#).*`, "u");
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
  const filled = cellsAt(start).flatMap((cell, j) => (cell === "" ? [] : [j]));
  for (; start > 0; start--) {
    const [cells, higher] = [cellsAt(start - 1), cellsAt(start - 2)];
    const fits = cells.length === width;
    // Some programs write the number of rows above them.
    if (width > 1 && rows[start - 1].text.trim() === String(rows.length - start)) break;
    const underHeader = width > 1 && higher.length === width && higher.every((cell) => cell && !isNumber(cell));
    const numeric = hasNumber(cells) && (fits || delimiter !== SPACES || cells.every(isNumber));
    const withUnits = cells.every((cell) => STARTS_AS_NUMBER.test(cell));
    // No header gives every column the same name, as n/a,n/a would.
    const repeats = cells.every((cell) => cell === cells[0] && !isUnit(cell));
    // Some oscilloscopes write their settings beside the first rows, in columns that are empty below.
    const besideText = fits && filled.length > 1 && filled.every((j) => hasNumber([cells[j]]));
    const isRow =
      (numeric && STARTS_AS_NUMBER.test(cells[0])) || (fits && underHeader && (numeric || withUnits || repeats));
    if (!isRow && !besideText) break;
  }
  return start;
}

/** The table ends before any closing lines, such as "End of data", that have neither a number nor the shape of a row. */
function findEnd(rows: Line[], delimiter: string, width: number): number {
  const split = splitter(delimiter);
  const isFooter = (cells: string[]): boolean =>
    width > 1 &&
    cells.length !== width &&
    !cells.some((cell) => cell && (isNumber(cell) || STARTS_AS_NUMBER.test(cell)));
  let end = rows.length;
  while (isFooter(split(rows[end - 1].text))) end--;
  return end;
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
  const body = rows.slice(start, findEnd(rows, delimiter, width));
  if (!declared && delimiter === "," && hasDecimalCommas(rows[start - 1]?.text, body, width)) {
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
