/** From lines to cells: which delimiter a file uses, and splitting by it. */
import { dsvFormat } from "d3-dsv";
import { hasNumber, isNumber } from "./numbers.js";

/** Stands for any run of spaces and tabs. */
export const SPACES = " ";
/** In a tie the earlier wins. The comma is last, since it may be a decimal mark. */
const DELIMITERS = [";", "\t", "|", SPACES, ","];
/** So many lines, spread through the file, choose the delimiter. */
const SAMPLE = 200;
const WORD = /"[^"]*"|[^ \t]+/g;

/** Trims a cell, and takes off quotes that d3-dsv leaves on, as in a spreadsheet's ="0.5". */
const tidy = (cell: string): string => cell.trim().replace(/^=?"(.*)"$/s, (_, inside: string) => inside.trim());

export function splitter(delimiter: string): (line: string) => string[] {
  if (delimiter === SPACES) return (line) => (line.match(WORD) ?? []).map(tidy);
  const format = dsvFormat(delimiter);
  // d3-dsv knows a quote only at the very start and end of a cell.
  const unpadded = (line: string): string => (line.includes('"') ? line.replace(/(?<! ) *("[^"]*") */g, "$1") : line);
  return (line) => (format.parseRows(`${unpadded(line)}\n`)[0] ?? []).map(tidy);
}

/** The commonest of some counts, and how often it occurs. In a tie, the greater. */
export function commonest(counts: number[]): [count: number, times: number] {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
}

export function sample<T>(items: T[]): T[] {
  const step = Math.ceil(items.length / SAMPLE);
  return items.filter((_, i) => i % step === 0);
}

/** The one that makes the most rows of numbers alone and of one width; failing that, the most with any number. */
export function findDelimiter(lines: string[]): string {
  const some = sample(lines);
  const scores = DELIMITERS.map((delimiter) => {
    // After a closing quote, d3-dsv takes any character for the delimiter.
    const parted = some.filter((line) => delimiter === SPACES || line.replace(/"[^"]*"/g, "").includes(delimiter));
    const rows = parted.map(splitter(delimiter)).filter((cells) => cells.length > 1);
    const [, whole] = commonest(rows.filter((cells) => cells.every(isNumber)).map((cells) => cells.length));
    const partly = rows.filter(hasNumber).length;
    // Spaces also part a number from its unit, as in "0 s,5 V", so there they lose a tie.
    return whole * (SAMPLE + 1) + (delimiter === SPACES && whole === 0 ? 0.99 * partly : partly);
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : SPACES;
}

type Span = [from: number, to: number];
const spans = (line: string): Span[] =>
  [...line.matchAll(WORD)].map(({ 0: word, index }) => [index, index + word.length]);

/**
 * Aligned columns show an empty cell only by where the others stand. Given lines that have every cell, this returns a
 * function that spreads a shorter line over the columns, or gives undefined if its cells do not line up with them.
 */
export function aligner(fullLines: string[]): (line: string) => string[] | undefined {
  if (fullLines.length === 0) return () => undefined;
  const columns = fullLines
    .map(spans)
    .reduce((all, next) => all.map(([from, to], i) => [Math.min(from, next[i][0]), Math.max(to, next[i][1])]));
  return (line) => {
    const cells = columns.map(() => "");
    for (const [from, to] of spans(line)) {
      const under = columns.flatMap(([start, end], i) => (from < end && to > start ? [i] : []));
      if (under.length !== 1 || cells[under[0]]) return undefined;
      cells[under[0]] = tidy(line.slice(from, to));
    }
    return cells;
  };
}
