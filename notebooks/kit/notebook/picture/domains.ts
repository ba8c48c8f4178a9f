/** The reach of a scale, and one reach for all the frames of a slider. */
import type { Scale } from "@observablehq/plot";

export type Interval = [low: number, high: number];

/** The least and the greatest of the values, NaN aside; [Infinity, −Infinity] if there are none. */
export function extent(values: readonly number[]): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** Empty if the scale was given no data. */
export function domainOf(scale: Scale): unknown[] {
  return [...(scale.domain ?? [])].filter((value) => isCategorical(scale) || !Number.isNaN(Number(value)));
}

export const isCategorical = ({ type }: Scale): boolean => ["band", "point", "ordinal"].includes(type ?? "");

/**
 * A domain that holds those of all the scales: every category in the order met, or else the two outermost ends, the
 * lower first. Undefined for scales of unlike types, and for those, such as thresholds, that have no such domain.
 */
export function commonDomain(all: Scale[]): unknown[] | undefined {
  const scales = all.filter((scale) => domainOf(scale).length > 0);
  if (scales.length === 0 || scales.some(({ type }) => type !== scales[0].type)) return undefined;
  const values = scales.flatMap(domainOf);
  if (isCategorical(scales[0])) return [...new Map(values.map((value) => [Object(value).valueOf(), value])).values()];
  if (scales[0].type === "threshold" || values.length !== 2 * scales.length) return undefined;
  const sorted = values.sort((a, b) => Number(a) - Number(b));
  return [sorted[0], sorted[sorted.length - 1]];
}
