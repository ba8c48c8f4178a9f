/** From cells to numbers. The hard part is whether the mark in 1,234 or 1.234 is a decimal mark. */

export type Mark = "." | ",";

/** What a cell means if the decimal mark is a point, and if it is a comma. A reading that makes no sense is absent. */
export type Readings = Partial<Record<Mark, number>>;

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;
/** Thousands in threes, or in India's twos before the last three. */
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:(?:,\d\d)*,\d{3}|([, '])\d{3}(?:\1\d{3})*)(\.\d*)?$/;
/** Most cells: a point that cannot be a mark of thousands. Worth a short cut in a large file. */
const EVERYDAY = /^-?\d+\.(?!\d{3}$)\d+(e[+-]\d+)?$/;
const NAMED = new Map([
  ["", NaN],
  ["nan", NaN],
  ["inf", Infinity],
  ["infinity", Infinity],
  ["∞", Infinity],
]);
/** No program writes a longer number, and the patterns stay quick. */
const LONGEST = 400;

function withPoint(text: string): number | undefined {
  if (PLAIN.test(text)) return Number(text);
  return GROUPED.test(text) ? Number(text.replace(/[, ']/g, "")) : undefined;
}

export function readings(cell: string): Readings {
  if (cell.length > LONGEST) return {};
  if (EVERYDAY.test(cell)) return { ".": Number(cell) };
  const text = cell
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .toLowerCase()
    .replace(/[−–‐‑‒]/g, "-")
    .replace(/\s/g, " ")
    .replace(/’/g, "'")
    .replace(/(?<=[\d.,])d(?=[+-]?\d)|(?<=[.,]\d+)(?=[+-]\d{3}$)/, "e"); // Fortran's 1.0D+03, and its 1.0-100
  const named = text.length === 1 && "+-".includes(text) ? undefined : NAMED.get(text.replace(/^[+-]/, ""));
  if (named !== undefined) {
    const value = text.startsWith("-") ? -named : named;
    return { ".": value, ",": value };
  }
  const swapped = text.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
  return { ".": withPoint(text), ",": text.endsWith(",") ? undefined : withPoint(swapped) };
}

/** A number, or empty. */
export function isNumber(cell: string): boolean {
  const { ".": point, ",": comma } = readings(cell);
  return (point ?? comma) !== undefined;
}

export const hasNumber = (cells: string[]): boolean => cells.some((cell) => cell !== "" && isNumber(cell));

/** What a column's cells say about their marks. */
export interface Evidence {
  /** The decimal marks of cells that can be read in one way only. */
  marks: Set<Mark>;
  /** Some cell has no mark, as a column of whole numbers with their thousands marked would have. */
  whole: boolean;
}

/**
 * The decimal mark for a cell that can be read both ways, or undefined if the file does not settle it.
 * Its own column decides if it can, then the other columns, and last the delimiter.
 */
export function decimalMark(cell: string, column: Evidence, file: Set<Mark>, delimiter: string): Mark | undefined {
  const own = cell.includes(",") ? "," : ".";
  if (column.marks.size > 0) return column.marks.size === 1 ? [...column.marks][0] : undefined;
  if (file.size === 1 && !file.has(own)) return column.whole ? [...file][0] : undefined;
  if (file.size === 1) return own;
  // What writes 500 with no point does not write 1 as 1.000. Only commas between the cells show that it is a decimal point.
  if (column.whole && own === "." && cell.endsWith("0") && delimiter !== ",") return undefined;
  // Semicolons are what a spreadsheet falls back on when the comma is its decimal mark.
  return own === (delimiter === ";" ? "," : ".") && file.size === 0 ? own : undefined;
}
