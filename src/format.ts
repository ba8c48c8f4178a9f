/** A number as the library's messages show it: rounded, and with an exponent where a row of zeros would have to be counted. */
export function show(x: number, digits = 3): string {
  const rounded = Number(x.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) >= 1e6 || Math.abs(rounded) < 1e-3) && digits < 6
    ? rounded.toExponential()
    : String(rounded);
}
