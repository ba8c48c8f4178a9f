import { describe } from "../../../../src/arguments.js";
import { aligner, sample, SPACES, splitter } from "./cells.js";
import { readLines, Unreadable } from "./file.js";
import { findLayout, type Layout } from "./layout.js";
import { decimalMark, type Evidence, isNumber, readings } from "./numbers.js";

/** The cells, column by column. A short row is filled out only where it is plain which cells it lacks. */
function toColumns({ delimiter, width, names, rows }: Layout): string[][] {
  const split = splitter(delimiter);
  const count = Math.max(width, names.length);
  const columns = Array.from({ length: count }, (): string[] => []);
  let align: ReturnType<typeof aligner> | undefined;
  for (const { number, text } of rows) {
    let cells = split(text);
    if (delimiter === SPACES && cells.length < count) {
      align ??= aligner(sample(rows.map((row) => row.text).filter((line) => split(line).length === count)));
      cells = align(text) ?? cells;
    }
    const mayBeShort = delimiter !== SPACES && names.length >= width;
    if (cells.slice(count).some((cell) => cell !== "") || (cells.length < count && !mayBeShort)) {
      const found = `${cells.length} ${cells.length === 1 ? "cell" : "cells"}`;
      throw new Unreadable(`line ${number} has ${found} where the table has ${count}: ${describe(text)}.`);
    }
    columns.forEach((column, j) => column.push(cells[j] ?? ""));
  }
  return columns;
}

/** A last column that has a name and holds words alone, after at least two others, is remarks and no part of the table. */
function withoutRemarks(columns: string[][], names: string[]): string[][] {
  const last = columns[columns.length - 1];
  const filled = last.filter((cell) => cell !== "");
  const words = filled.length > 0 && filled.every((cell) => /^\p{L}/u.test(cell) && !isNumber(cell));
  return columns.length > 2 && names[columns.length - 1] && words
    ? withoutRemarks(columns.slice(0, -1), names)
    : columns;
}

function toNumbers(columns: string[][], { delimiter, names, rows }: Layout): number[][] {
  const place = (i: number, j: number): string =>
    `line ${rows[i].number}, column ${j + 1}${names[j] ? ` (${describe(names[j])})` : ""} holds ${describe(columns[j][i])}`;
  const evidence = columns.map((): Evidence => ({ marks: new Set(), whole: false }));
  const numbers = columns.map((): number[] => []);
  const undecided: [i: number, j: number][] = [];
  for (let i = 0; i < rows.length; i++) {
    columns.forEach((column, j) => {
      const { ".": point, ",": comma } = readings(column[i]);
      const value = point ?? comma;
      if (value === undefined) {
        throw new Unreadable(
          `${place(i, j)}, which is not a number. Correct it, leave it empty, or remove the column.`,
        );
      }
      numbers[j].push(value);
      if (point === undefined || comma === undefined) evidence[j].marks.add(point === undefined ? "," : ".");
      else if (!Object.is(point, comma)) undecided.push([i, j]);
      else if (Number.isFinite(value)) evidence[j].whole = true;
    });
  }
  const marks = new Set(evidence.flatMap((column) => [...column.marks]));
  for (const [i, j] of undecided) {
    const both = readings(columns[j][i]);
    const mark = decimalMark(columns[j][i], evidence[j], marks, delimiter);
    if (mark === undefined) {
      throw new Unreadable(
        `${place(i, j)}, which is ambiguous: it may be ${both["."]} or ${both[","]}. Save the file with decimal points, commas between the cells, and no thousands separators.`,
      );
    }
    numbers[j][i] = both[mark] ?? NaN;
  }
  return numbers;
}

/**
 * The columns of a table of numbers in a text file, as a spreadsheet, an instrument or NumPy saves it, with their
 * `names` if it has a header. The path starts from the notebook's folder. An empty cell is NaN, and a last
 * column of remarks is left out.
 *
 * @example const [t, y] = readColumns("data/decay.csv");
 */
export function readColumns(path: string): number[][] & { names: string[] } {
  if (typeof path !== "string" || path === "") {
    throw new TypeError(`path must be the name of a file, such as "data/decay.csv", but got ${describe(path)}`);
  }
  try {
    const layout = findLayout(readLines(path));
    const cells = withoutRemarks(toColumns(layout), layout.names);
    // A trailing delimiter, or a sheet that starts at column B, leaves a column with no name and nothing in it.
    const kept = cells.flatMap((column, j) => (layout.names[j] || column.some((cell) => cell !== "") ? [j] : []));
    const numbers = toNumbers(cells, layout);
    const names = kept.map((j, i) => layout.names[j] || `column ${i + 1}`);
    const columns = kept.map((j) => numbers[j]);
    return Object.defineProperty(columns, "names", { value: names }) as number[][] & { names: string[] };
  } catch (error) {
    throw error instanceof Unreadable ? new Error(`Cannot read ${JSON.stringify(path)}: ${error.message}`) : error;
  }
}
