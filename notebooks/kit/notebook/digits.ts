/** The one place where the kit rounds numbers and writes them out: for tables, axes, TeX and messages. */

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
  const exact = roundToDigits(x, shown) === x;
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

/** "from 1 to 2.5", or "= 1" if the ends look alike. */
export function formatSpan(ends: readonly [number, number]): string {
  const [least, most] = ends.map((value) => formatNumber(value, 4));
  return least === most ? `= ${least}` : `from ${least} to ${most}`;
}

/** An estimate, to few digits and with no zeros after them. */
export function formatRoughly(x: number, digits = 2): string {
  return formatNumber(roundToDigits(x, digits), digits);
}

export function formatTex(x: number, digits?: number): string {
  if (Number.isNaN(x)) return "\\text{NaN}";
  return formatNumber(x, digits)
    .replace("Infinity", "\\infty")
    .replace(/e(-?\d+)$/, "\\times 10^{$1}")
    .replace(/^(-?)1\\times /, "$1");
}

/** A round number on an axis, with a true minus sign: −0.5, or as a power, 2×10⁻⁸ or 10⁻⁸. */
export function formatTick(x: number, asPower: boolean): string {
  const tidy = roundToDigits(x, 15);
  const [digits, exponent] = decimalParts(tidy);
  const superscript = [...String(exponent)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("");
  const power = `${digits}×10${superscript}`.replace(/^(-?)1×/, "$1");
  return (asPower && tidy !== 0 && exponent !== 0 ? power : String(tidy)).replace("-", "−");
}

/** The digits and the power of ten: ["2.5", −8]. */
export function decimalParts(x: number): [digits: string, exponent: number] {
  const [digits, exponent] = x.toExponential().split("e");
  return [digits, Number(exponent)];
}

export function roundToDigits(x: number, digits: number): number {
  return Number(x.toPrecision(digits));
}

/** Never −0. */
export function roundToPlaces(x: number, places: number): number {
  return Number(x.toFixed(places)) + 0;
}

/** How many digits of a value its error leaves standing, from one to ten. */
export function reliableDigits(value: number, error: number): number {
  return Math.max(1, Math.min(10, Math.floor(Math.log10(Math.abs(value) / error)) || 1));
}
