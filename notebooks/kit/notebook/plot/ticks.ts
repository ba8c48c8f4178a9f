/** Plot chooses the ticks. This says how many to aim for, and how to write them: with π, or with powers of ten. */
import { decimalParts, formatTick, roundToDigits } from "../digits.js";
import type { Interval } from "../picture/domains.js";
import type { Axis } from "./types.js";

/** Options for Plot's axis and grid marks. */
export interface Ticks {
  ticks: number;
  filter?: (value: number) => boolean;
  text: { transform: (ticks: number[]) => string[] };
}

/** Plot may give up to 1.6 times as many ticks as it is asked for. */
const SPARE = 1.45;

/** Plain figures for all the ticks, unless one of them would have a row of zeros to count. */
function writer([least, most]: Interval): Ticks["text"] {
  const isPlain = (value: number): boolean => value === 0 || (Math.abs(value) >= least && Math.abs(value) <= most);
  return { transform: (ticks) => ticks.map((value) => formatTick(value, !ticks.every(isPlain))) };
}

/** Plot marks 1, 2, 3, … 9 in each decade. The more decades, the fewer of those there is room for. */
function logTicks([low, high]: Interval, most: number): Ticks {
  const decades = Math.log10(high) - Math.log10(low);
  if (decades < 0.6) return { ticks: most / SPARE, text: writer([1e-4, 999_999]) };
  const kept = decades < 1 ? ["1", "2", "3", "5", "7"] : decades > most / 3 ? ["1"] : ["1", "2", "5"];
  return {
    ticks: decades < 1 ? 1 : most, // asked for more in so short a range, Plot would space them evenly
    filter: (value) => kept.includes(decimalParts(roundToDigits(value, 12))[0]),
    text: writer(kept.length > 1 ? [1e-4, 1e5] : [1e-3, 99_999]),
  };
}

/** Steps are at least `leastStep` long. */
function linearTicks([low, high]: Interval, most: number, leastStep: number): Ticks {
  return { ticks: Math.min(most / SPARE, (high - low) / leastStep), text: writer([1e-4, 999_999]) };
}

/**
 * At most about `most` ticks. On an axis in π, `domain` counts multiples of π. `whole` says that the data lie at whole
 * numbers only, so that no tick should fall between them.
 */
export function ticksFor({ log, pi }: Axis, domain: Interval, most: number, whole: boolean): Ticks {
  const length = domain[1] - domain[0];
  const leastStep = pi ? (length >= 3 ? 1 : length >= 1 ? 0.5 : 0) : whole && length >= 2 ? 1 : 0;
  const plain = log ? logTicks(domain, most) : linearTicks(domain, most, leastStep);
  if (!pi) return plain;
  const inHalves = (value: number): boolean => !log && leastStep === 0.5 && !Number.isInteger(value);
  const transform = (ticks: number[]): string[] => {
    const multiples = plain.text.transform(ticks.map((value) => (inHalves(value) ? 2 * value : value)));
    return multiples.map((text, i) =>
      text === "0" ? text : `${text.replace(/^(−?)1$/, "$1")}π${inHalves(ticks[i]) ? "/2" : ""}`,
    );
  };
  return { ...plain, text: { transform } };
}
