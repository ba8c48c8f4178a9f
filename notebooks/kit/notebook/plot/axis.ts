/** An axis's reach, its ticks and their labels. */
import type { Axis } from "./types.js";

export type Interval = [low: number, high: number];

export interface Tick {
  value: number;
  text: string;
}

/** The least and the greatest of the values, NaN aside; [Infinity, −Infinity] if there are none. */
export function extent(values: readonly number[]): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** n values that look evenly spaced on a linear or a log axis, both ends included. */
export function spread(from: number, to: number, n: number, log = false): number[] {
  const between = (a: number, b: number, t: number): number => a * (1 - t) + b * t;
  const at = (t: number): number => (log ? Math.exp(between(Math.log(from), Math.log(to), t)) : between(from, to, t));
  return Array.from({ length: n }, (_, i) => (i === 0 ? from : i === n - 1 ? to : at(i / (n - 1))));
}

/** How far along the axis a value lies, from 0 to 1. Halving first keeps the widest axes from overflowing. */
export function fraction(value: number, [low, high]: Interval, log = false): number {
  if (log) return (Math.log(Math.max(value, 0)) - Math.log(low)) / (Math.log(high) - Math.log(low));
  return (value / 2 - low / 2) / (high / 2 - low / 2);
}

/** The axis's own ends where it has them, and otherwise those of the data. It always has some length. */
export function fitDomain(axis: Axis, data: Interval): Interval {
  const [least, most] = data[0] <= data[1] ? data : axis.log ? [1, 10] : [0, 1];
  const [low, high] = [axis.from ?? least, axis.to ?? most];
  const fixed = axis.from !== undefined && axis.to !== undefined;
  if (fixed || high - low > 1e-13 * Math.abs(low) + (axis.log ? 0 : 1e-300)) return [low, high];
  const centre = axis.from ?? axis.to ?? low;
  const reach = Math.abs(centre) > 1e-300 ? Math.abs(centre) / 2 : 1;
  const [below, above] = axis.log ? [centre / 10, centre * 10] : [centre - reach, centre + reach];
  return [
    axis.from ?? (axis.log ? below || centre : Math.max(below, -Number.MAX_VALUE)),
    axis.to ?? Math.min(above, Number.MAX_VALUE),
  ];
}

const minus = (text: string): string => text.replace("-", "−");
const superscript = (n: number): string => [...String(n)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("");

/** 2×10⁻⁸, or 10⁻⁸. */
function powerText(value: number): string {
  if (value === 0) return "0";
  const [digits, exponent] = value.toExponential().split("e");
  return minus(`${digits}×`.replace(/^(-?)1×/, "$1")) + `10${superscript(Number(exponent))}`;
}

/** Labels for round values: all in plain figures, or all with powers of ten. */
function labelled(values: number[], largestPlain: number): Tick[] {
  const plain = values.every((value) => value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) <= largestPlain));
  return values.map((value) => ({ value, text: plain ? minus(String(value)) : powerText(value) }));
}

function wholeNumbers(low: number, high: number): number[] {
  const first = Math.ceil(low - 1e-9);
  return Array.from({ length: Math.max(0, Math.floor(high + 1e-9) - first + 1) }, (_, i) => first + i);
}

/** Multiples of 1, 2 or 5 times a power of ten: at most `most` steps of them, each at least `leastStep`. */
function linearTicks([low, high]: Interval, most: number, leastStep = 0): Tick[] {
  const rough = Math.max(high / most - low / most, leastStep, 1e-300, 1e-15 * Math.abs(low));
  const exponent = Math.floor(Math.log10(rough));
  const digit = [1, 2, 5].find((d) => Number(`${d}e${exponent}`) >= rough * (1 - 1e-9)) ?? 10;
  const step = Number(`${digit}e${exponent}`);
  const values = wholeNumbers(low / step, high / step).map((k) => Number(`${k * digit}e${exponent}`));
  return labelled(values.filter(Number.isFinite), 999_999);
}

function logTicks([low, high]: Interval, most: number): Tick[] {
  const decades = Math.log10(high) - Math.log10(low);
  if (decades < 0.8) return linearTicks([low, high], most);
  if (decades > most / 3) {
    const exponents = linearTicks([Math.log10(low), Math.log10(high)], most + 2, 1);
    const values = exponents.map(({ value }) => Number(`1e${value}`));
    return low < 1e-3
      ? values.map((value) => ({ value, text: value === 1 ? "1" : powerText(value) }))
      : labelled(values, 1e4);
  }
  const values = wholeNumbers(Math.log10(low) - 1, Math.log10(high))
    .flatMap((exponent) => [1, 2, 5].map((digit) => Number(`${digit}e${exponent}`)))
    .filter((value) => value / low > 1 - 1e-9 && value / high < 1 + 1e-9);
  return labelled(values, 1e5);
}

/** About `most` ticks, or fewer. `whole` says that the data lie at whole numbers only. */
export function chooseTicks(axis: Axis, domain: Interval, most: number, whole: boolean): Tick[] {
  if (!axis.pi) return axis.log ? logTicks(domain, most) : linearTicks(domain, most, whole ? 1 : 0);
  const inPi: Interval = [domain[0] / Math.PI, domain[1] / Math.PI];
  const leastStep = inPi[1] - inPi[0] >= 3 ? 1 : inPi[1] - inPi[0] >= 1 ? 0.5 : 0;
  return (axis.log ? logTicks(inPi, most) : linearTicks(inPi, most, leastStep)).map(({ value, text }) => {
    const inHalves = !axis.log && leastStep === 0.5 && !Number.isInteger(value);
    const multiple = (inHalves ? minus(String(2 * value)) : text).replace(/^(−?)1$/, "$1");
    return { value: value * Math.PI, text: value === 0 ? "0" : `${multiple}π${inHalves ? "/2" : ""}` };
  });
}
