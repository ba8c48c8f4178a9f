import { inspect } from "node:util";
import { checkNumber, checkOptions, describe, type Rule } from "../../../src/arguments.js";
import { count, formatNumber, needsExponent } from "./digits.js";
import { checkText, isEstimate, isList, isRecord, isResult } from "./options.js";
import { block, escapeHtml, type Output, show, smallPrint } from "./output.js";

interface TableOptions {
  /** A line above the table. */
  caption?: string;
  /** Significant digits, for the whole table or by name: `{ error: 2 }`. Otherwise 6, or 4 beside an exponent. */
  digits?: number | Record<string, number>;
}

/** Nobody reads more rows than this, and they would swell the notebook. */
const MAX_ROWS = 1000;
const DIGITS: Rule = ["a whole number from 1 to 17", (value) => Number.isInteger(value) && value >= 1 && value <= 17];
const WARNING = "background-color:#ffe2b8;color:#5c2e00;padding:0 4px";

interface Cell {
  /** A number, which is set in figures of equal width and lined up on its decimal point. */
  figures?: string;
  text?: string;
  warning?: string;
}

const isFraction = (value: unknown): value is number => typeof value === "number" && Math.abs(value) < 1;

function toCell(value: unknown, digits?: number, exponent?: boolean): Cell {
  if (typeof value === "number") return { figures: formatNumber(value, digits, exponent) };
  if (typeof value === "string") return { text: value };
  if (isResult(value)) {
    const figures = formatNumber(value.value, digits, exponent);
    if (!value.converged) return { figures, warning: `not converged${value.reason ? `: ${value.reason}` : ""}` };
    return { figures, text: `± ${formatNumber(value.error, 2)} (${count(value.evaluations, "evaluation")})` };
  }
  if (isEstimate(value)) {
    const figures = formatNumber(value.value, digits, exponent);
    return value.warning ? { figures, warning: value.warning } : { figures, text: `± ${formatNumber(value.error, 2)}` };
  }
  if (isList(value)) return { text: Array.from(value, (item) => cellText(toCell(item, digits))).join(", ") };
  return { text: inspect(value, { breakLength: Infinity, depth: null }) };
}

/** The cell under a given name. A Result or an Estimate spread over the table has its failure marked here. */
function namedCell(name: string, value: unknown, digits?: number, exponent?: boolean): Cell {
  if (name === "converged" && value === false) return { warning: "false" };
  if (name === "warning" && typeof value === "string") return { warning: value };
  return toCell(value, digits, exponent);
}

function cellText({ figures, text, warning }: Cell): string {
  return [figures, text, warning && `⚠ ${warning}`].filter(Boolean).join(" ");
}

function cellHtml({ figures, text, warning }: Cell): string {
  const parts = [
    figures && `<span style="font-family:monospace;white-space:pre">${figures}</span>`,
    text && `<span style="white-space:pre-wrap">${escapeHtml(text)}</span>`,
    warning && `<span style="${WARNING}">⚠ ${escapeHtml(warning)}</span>`,
  ];
  return parts.filter(Boolean).join(" ");
}

/** Pads a column's numbers on the left, so that their decimal points line up. */
function align(column: Cell[]): Cell[] {
  const lead = (figures = ""): number => /^-?\d*/.exec(figures)?.[0].length ?? 0;
  const widest = Math.max(...column.map((cell) => lead(cell.figures)));
  return column.map((cell) =>
    cell.figures ? { ...cell, figures: " ".repeat(widest - lead(cell.figures)) + cell.figures } : cell,
  );
}

/** Lays out columns of cells. Without headings, the first column names the rows. */
function render(columns: Cell[][], headings: string[] | undefined, caption: string | undefined): Output {
  const rows = (columns[0] ?? []).map((_, i) => columns.map((column) => column[i]));
  const tag = (name: string, html: string): string =>
    `<${name} style="text-align:left;padding:4px 12px">${html}</${name}>`;
  const head = headings?.map((heading) => tag("th", escapeHtml(heading))).join("");
  const body = rows.map((row) => row.map((cell, j) => tag(j === 0 && !headings ? "th" : "td", cellHtml(cell))));
  const grid =
    `<table style="margin:4px 0;font-size:13px;table-layout:auto">${head ? `<thead><tr>${head}</tr></thead>` : ""}` +
    `<tbody>${body.map((row) => `<tr>${row.join("")}</tr>`).join("")}</tbody></table>`;

  const lines = [...(headings ? [headings] : []), ...rows.map((row) => row.map(cellText))];
  const widths = columns.map((_, j) => Math.max(...lines.map((line) => line[j].length)));
  const text = lines.map((line) => line.map((cell, j) => cell.padEnd(widths[j])).join("  "));

  const empty = "The table has no data.";
  const title = caption ? `<div style="font-weight:bold">${escapeHtml(caption)}</div>` : "";
  return {
    "text/html": block("table", title + (rows.length ? grid : smallPrint(empty))),
    "text/plain": [...(caption ? [caption] : []), ...(rows.length ? text : [empty])]
      .map((line) => line.trimEnd())
      .join("\n"),
  };
}

/** Checks the `digits` option, and returns the way to look up the digits for a name. */
function readDigits(digits: TableOptions["digits"], names: string[]): (name: string) => number | undefined {
  if (!isRecord(digits)) {
    if (digits !== undefined) checkNumber("digits", digits, DIGITS);
    return () => digits;
  }
  if (names.length > 0) checkOptions(digits, names);
  for (const [name, value] of Object.entries(digits)) checkNumber(`digits for ${describe(name)}`, value, DIGITS);
  return (name) => (Object.hasOwn(digits, name) ? digits[name] : undefined);
}

/**
 * Shows a table: one record as a list of names and values, or an array of records as rows (at most 1,000).
 * A value may be a number, text, a whole Result from `integrate`, which says so if it did not converge, or a whole
 * Estimate from `transformSamples`, which shows its warning.
 *
 * @example table({ "one point": 0.2821, "whole tail": 0.2808 })
 * @example table(range(1, 5).map((N) => ({ N, "f(Nπ)": f(N * Math.PI) })), { digits: 10 })
 */
export function table(data: object, options: TableOptions = {}): void {
  checkOptions(options, ["caption", "digits"]);
  const { caption } = options;
  if (caption !== undefined) checkText("caption", caption);
  if (!isList(data) && !isRecord(data)) {
    throw new TypeError(`table needs a record such as { N: 4 }, or an array of them, but got ${describe(data)}`);
  }
  const length = isList(data) ? data.length : Object.keys(data).length;
  if (length > MAX_ROWS) throw new RangeError(`A table has at most ${MAX_ROWS} rows, but this has ${length}`);

  if (!isList(data)) {
    const names = Object.keys(data);
    const digits = readDigits(options.digits, names);
    const values = align(names.map((name) => namedCell(name, data[name], digits(name))));
    return show({ kind: "table", render: () => render([names.map((text) => ({ text })), values], undefined, caption) });
  }

  const rows = Array.from(data, (row, index): Record<string, unknown> => (isRecord(row) ? row : { index, value: row }));
  const names = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const digits = readDigits(options.digits, names);
  const columns = names.map((name) => {
    const values = rows.map((row) => (Object.hasOwn(row, name) ? row[name] : undefined));
    // Errors are easier to compare down a column if all the fractions have an exponent, or none.
    const hasTiny = values.some((value) => isFraction(value) && needsExponent(value));
    const cell = (value: unknown): Cell =>
      namedCell(name, value, digits(name), (hasTiny && isFraction(value)) || undefined);
    return align(values.map((value) => (value === undefined ? {} : cell(value))));
  });
  show({ kind: "table", render: () => render(columns, names, caption) });
}
