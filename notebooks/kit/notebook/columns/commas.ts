/** In a file that commas divide, whether some of them lie inside the numbers instead. */
import { describe } from "../../../../src/arguments.js";
import { splitter } from "./cells.js";
import { type Line, Unreadable } from "./file.js";
import { isNumber } from "./numbers.js";

const WHOLE_NUMBERS = /^\s*[+\-−–]?\d+(, ?[+\-−–]?\d+(e[+-]?\d+)?)*\s*$/i;
/** A whole number seldom starts with a zero, as the second of 0,05 would. */
const ZERO_AFTER = /\d,0\d/;
const THOUSANDS = /(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)/;

function ambiguous({ number, text }: Line, sign: string, role: string, cure: string): Unreadable {
  return new Unreadable(
    `line ${number} is ambiguous: ${describe(text)} has ${sign}, so a comma may ${role}. ${cure}, or name every column.`,
  );
}

/**
 * Under the header "t,y", the row 0,5,1,25 is two numbers with decimal commas. Under "y", 0,5 is one such number, unless
 * "y" is a title over two columns of whole numbers: only a zero after the comma, as in 0,05, rules that out.
 * Returns whether the table is a single column with decimal commas, and refuses one that cannot be told.
 */
export function hasDecimalCommas(heading: string | undefined, rows: Line[], width: number): boolean {
  const count = heading === undefined ? 0 : splitter(",")(heading).length;
  if (count >= width) return false;
  const all = (pattern: RegExp): boolean => rows.every(({ text }) => pattern.test(text));
  const tooMany = "more cells than the header has names";
  if (!all(WHOLE_NUMBERS)) {
    if (count > 1 && all(THOUSANDS))
      throw ambiguous(rows[0], tooMany, "mark thousands", "Save the file without such marks");
    return false;
  }
  const withZero = rows.find(({ text }) => ZERO_AFTER.test(text));
  const asDecimal = (row: Line, sign: string): Unreadable =>
    ambiguous(row, sign, "be a decimal mark", "Save the file with decimal points");
  if (2 * count < width || (count === 1 && !rows.every(({ text }) => isNumber(text.trim())))) {
    if (withZero) throw asDecimal(withZero, "a cell that starts with 0");
    return false;
  }
  if (count === 1 && withZero) return true;
  throw asDecimal(rows.find(({ text }) => text.includes(",")) ?? rows[0], tooMany);
}
