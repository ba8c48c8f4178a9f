/** The columns' names, from the lines above the numbers. */
import { SPACES, splitter } from "./cells.js";

/** A cell in a row of units, which instruments put under the row of names. */
const UNIT = /^(-?|a\.u\.|[([].*[)\]]|[kMGmµμunp]?([sVAKmNWg]|Hz|Pa)|°[CF]|%|[Ss]econds?|[Vv]olts?)$/;
export const isUnit = (cell: string): boolean => UNIT.test(cell);

/** The fewest and the most cells that a header of this table can have. */
type Widths = [least: number, most: number];

/** A title that a spreadsheet has padded with empty cells, or a setting such as "Source:". */
const isTitle = ([first, ...rest]: string[]): boolean =>
  first.endsWith(":") || (rest.length > 0 && !rest.some(Boolean));

const fitting = (ways: string[][], [least, most]: Widths): string[] | undefined =>
  ways.find(
    (cells) =>
      cells.some(Boolean) &&
      (least === 1 || !isTitle(cells)) &&
      cells.length >= least &&
      !cells.slice(most).some(Boolean),
  );

/** Between aligned columns a name may hold single spaces, or be followed by its unit: t (s) y (V). */
function waysToSplit(text: string): string[][] {
  const line = text.trim();
  return [line.split(/\s{2,}|\t/), line.split(/(?<!\s)\s+(?![\s([])/), splitter(SPACES)(line), splitter(",")(line)].map(
    (cells) => cells.map((cell) => cell.replace(/^"(.*)"$/, "$1")),
  );
}

/** A name in quotes may run over several lines. This joins the last such. */
function joinQuoted(texts: string[]): string[] {
  const open = texts.flatMap((text, i) => (text.split('"').length % 2 === 0 ? [i] : []));
  if (open.length < 2 || open[open.length - 1] !== texts.length - 1) return texts;
  const first = open[open.length - 2];
  return [...texts.slice(0, first), texts.slice(first).join(" ")];
}

/** From the last line of text, if it fits the table; or else from the last comment, where NumPy puts them. */
export function findNames(texts: string[], comment: string, delimiter: string, widths: Widths): string[] {
  const split = splitter(delimiter);
  const [last, before] = joinQuoted(texts)
    .slice(-2)
    .reverse()
    .map((text) => fitting(delimiter === SPACES ? waysToSplit(text) : [split(text)], widths));
  if (before && (last ?? split(texts[texts.length - 1])).every(isUnit)) return before;
  return last ?? fitting([split(comment), ...waysToSplit(comment)], widths) ?? [];
}
