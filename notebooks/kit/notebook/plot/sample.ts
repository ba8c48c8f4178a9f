/** From a series to its pairs [x, y]: those listed, a function's values, or the corners of a histogram. */
import { describe } from "../../../../src/arguments.js";
import { isEstimate, isList, isResult } from "../options.js";
import { extent, type Interval } from "../picture/domains.js";
import type { Entry } from "./series.js";
import type { Axes, Axis, Point, Value } from "./types.js";

/** About two samples of a function for each pixel across the plot. */
const SAMPLES = 1001;

/** n values that look evenly spaced on a linear or a log axis, both ends included. */
function spread(from: number, to: number, n: number, log = false): number[] {
  const between = (a: number, b: number, t: number): number => a * (1 - t) + b * t;
  const at = (t: number): number => (log ? Math.exp(between(Math.log(from), Math.log(to), t)) : between(from, to, t));
  return Array.from({ length: n }, (_, i) => (i === 0 ? from : i === n - 1 ? to : at(i / (n - 1))));
}

/** Equal bins on the axis's scale, as the corners of a staircase. `total` is the number of samples with area 1. */
export function staircase(samples: number[], total: number, bins: number, x: Axis): Point[] {
  if (samples.length === 0) return [];
  const [least, most] = extent(samples);
  const margin = least < most ? 0 : Math.abs(least) / 2 || 0.5;
  const edges = spread(x.from ?? least - margin, x.to ?? most + margin, bins + 1, x.log);
  const counts = new Array<number>(bins).fill(0);
  const scale = x.log ? Math.log : (value: number): number => value;
  const [start, length] = [scale(edges[0]), scale(edges[bins]) - scale(edges[0])];
  for (const sample of samples)
    counts[Math.min(bins - 1, Math.floor((bins * (scale(sample) - start)) / length) || 0)]++;
  return counts.flatMap((n, i): Point[] => {
    const height = n / total / (edges[i + 1] - edges[i]);
    return [edges[i], edges[i + 1]].map((edge) => [edge, height]);
  });
}

/** The values of x at which to call an entry's function. `fallback` is the reach of the plot's other data. */
function whereToSample(entry: Entry, { x }: Axes, fallback: Interval): number[] {
  const at = entry.at ?? x.at;
  if (at) return Array.from(at).filter((value) => !(value < (entry.from ?? NaN) || value > (entry.to ?? NaN)));
  const [from, to] = [entry.from ?? x.from ?? fallback[0], entry.to ?? x.to ?? fallback[1]];
  if (!Number.isFinite(from) || !Number.isFinite(to)) {
    throw new TypeError(
      `To draw ${describe(entry.name)}, say where: add { x: { from: 0, to: 10 } } or { x: { at: […] } }`,
    );
  }
  const [start, end] = [Math.max(from, x.from ?? from), Math.min(to, x.to ?? to)];
  if (x.log && start <= 0) throw new RangeError(`from in ${describe(entry.name)} must be above 0 on a log axis`);
  if (start >= end) return start === end ? [start] : [];
  return spread(start, end, entry.kind === "dots" || entry.kind === "bars" ? 41 : SAMPLES, x.log);
}

type Sampled = (x: number) => unknown;

/** A function's values, as pairs. */
function sample(f: Sampled, entry: Entry, axes: Axes, fallback: Interval): [number, unknown][] {
  const xs = whereToSample(entry, axes, fallback);
  const pairs = xs.map((x): [number, unknown] => [x, f(x)]);
  if (entry.at || axes.x.at || xs.length < 2) return pairs;
  // A curve with no value at its very end, such as sin(x)/x or 1/x at 0, stops a fraction of a pixel short of it.
  // An infinity is let off only where the axis would have cut it off anyway.
  for (const [end, next] of [
    [0, 1],
    [xs.length - 1, xs.length - 2],
  ]) {
    const [y, x] = [pairs[end][1], xs[end] + (xs[next] - xs[end]) / 8];
    const cutOff = (y === Infinity && axes.y.to !== undefined) || (y === -Infinity && axes.y.from !== undefined);
    if (Number.isNaN(y) || cutOff) pairs[end] = [x, f(x)];
  }
  return pairs;
}

const isValue = (value: unknown): value is Value => typeof value === "number" || isResult(value) || isEstimate(value);

export function pairsOf(entry: Entry, axes: Axes, fallback: Interval): [Value, Value][] {
  const { kind, data } = entry;
  const subject = describe(entry.name);
  const isFunction = typeof data === "function";
  if (!isFunction && !isList(data)) {
    throw new TypeError(`${kind} in ${subject} must be a function or a list of points, but got ${describe(data)}`);
  }
  return (isFunction ? sample(data as Sampled, entry, axes, fallback) : Array.from(data)).map((pair) => {
    if (!Array.isArray(pair) || pair.length !== 2) {
      throw new TypeError(`Each point of ${subject} must be a pair [x, y], but one is ${describe(pair)}`);
    }
    const [x, y]: unknown[] = pair;
    if (isValue(x) && isValue(y)) return [x, y];
    const advice = isFunction && y === undefined ? ". Is a `return` missing?" : "";
    throw new TypeError(`${subject} must give numbers, but has x = ${describe(x)}, y = ${describe(y)}${advice}`);
  });
}
