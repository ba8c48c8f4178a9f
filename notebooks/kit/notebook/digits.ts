/** Numbers as they appear in tables, formulas and messages. */

/** Enough digits to compare two values by eye. */
const PLAIN_DIGITS = 6;
/** A number that needs an exponent is most often an error, and then its size is what matters. */
const EXPONENT_DIGITS = 4;

/** Whole numbers up to here are counts, and are shown in full. */
const isCount = (x: number): boolean => Number.isInteger(x) && Math.abs(x) < 1e9;

export function needsExponent(x: number): boolean {
  return Number.isFinite(x) && !isCount(x) && (Math.abs(x) < 1e-3 || Math.abs(x) >= 1e6);
}

/** x to so many significant digits, as JavaScript would read it. Trailing zeros are kept only if x was rounded. */
export function formatNumber(x: number, digits?: number, exponent = needsExponent(x)): string {
  if (!Number.isFinite(x) || isCount(x)) return String(x);
  const shown = digits ?? (exponent ? EXPONENT_DIGITS : PLAIN_DIGITS);
  const exact = Number(x.toPrecision(shown)) === x;
  if (exponent) return x.toExponential(exact ? undefined : shown - 1).replace("e+", "e");
  return exact ? String(x) : x.toPrecision(shown).replace("e+", "e");
}

/** "1 point", "2 points". */
export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}

/** A large whole number, with commas for as long as they help. */
export function formatCount(n: number): string {
  return isCount(n) ? n.toLocaleString("en-US") : formatNumber(n, 3);
}
