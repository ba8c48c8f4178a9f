/** From what the caller wrote to lists of points, with a note of whatever cannot be drawn. */
import { checkChoice, checkNumber, checkOptions, describe, FINITE, type Rule } from "../../../../src/arguments.js";
import { count, formatNumber } from "../digits.js";
import { checkFlag, isList, isRecord, isResult } from "../options.js";
import { extent, spread } from "./axis.js";
import { PENS } from "./pens.js";
import type { Axis, Point, Series, Trace } from "./types.js";

/** About two samples of a function for each pixel across the plot. */
const SAMPLES = 1001;
/** With more points than this, markers would hide the line that joins them. */
const MAX_MARKERS = 60;
const BINS: Rule = ["a whole number from 1 to 500", (value) => Number.isInteger(value) && value >= 1 && value <= 500];

const KINDS = ["line", "dots", "area", "bars", "guide", "histogram", "x", "y"] as const;

interface Axes {
  x: Axis & { at?: readonly number[] };
  y: Axis;
}

interface Entry extends Series {
  name: string;
  kind: Trace["kind"];
  data: unknown;
}

export function checkNumbers(name: string, values: unknown): asserts values is ArrayLike<number> {
  if (!isList(values)) throw new TypeError(`${name} must be an array of numbers, but got ${describe(values)}`);
  for (let i = 0; i < values.length; i++) {
    if (typeof values[i] !== "number") throw new TypeError(`${name} must hold numbers, but has ${describe(values[i])}`);
  }
}

function readEntry(name: string, given: unknown): Entry {
  if (typeof given === "function" || isList(given)) return { name, kind: "joined dots", data: given };
  const subject = describe(name);
  if (!isRecord(given)) {
    const advice = typeof given === "number" ? `For a horizontal rule, write { y: ${given} }` : "See the help for plot";
    throw new TypeError(`${subject} must be a function or a list of points, but got ${describe(given)}. ${advice}`);
  }
  checkOptions(given, [...KINDS, "from", "to", "at", "bins", "color", "label"]);
  const kinds = KINDS.filter((kind) => kind in given);
  if (kinds.length !== 1) throw new TypeError(`${subject} must have exactly one of ${KINDS.join(", ")}`);
  const [series, kind] = [given as Series, kinds[0]];
  for (const key of ["from", "to", "at"] as const) {
    if (series[key] === undefined) continue;
    if (typeof series[kind] !== "function") throw new TypeError(`${key} is for functions, and ${subject} is not one`);
    if (key === "at") checkNumbers(`at in ${subject}`, series.at);
    else checkNumber(`${key} in ${subject}`, series[key], FINITE);
  }
  if (series.bins !== undefined && kind !== "histogram") throw new TypeError(`bins is for histograms, not ${subject}`);
  if (series.bins !== undefined) checkNumber(`bins in ${subject}`, series.bins, BINS);
  if (series.color !== undefined) checkChoice(`color in ${subject}`, series.color, Object.keys(PENS));
  if (series.label !== undefined) checkFlag(`label in ${subject}`, series.label);
  return { ...series, name, kind, data: series[kind] };
}

/** Why a value has no place on an axis, if it has none. */
function flaw(value: unknown, axis: Axis): string | undefined {
  if (isResult(value)) return value.converged ? flaw(value.value, axis) : "not converged";
  if (Number.isNaN(value)) return "NaN";
  if (!Number.isFinite(value)) return "infinite";
  return axis.log && (value as number) <= 0 ? "zero or negative, on a log axis" : undefined;
}

/** Equal bins on the axis's scale, as the corners of a staircase. `total` is the number of samples with area 1. */
function staircase(samples: number[], total: number, bins: number, x: Axis): Point[] {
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
function whereToSample(entry: Entry, { x }: Axes, fallback: [number, number]): number[] {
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
function sample(f: Sampled, entry: Entry, axes: Axes, fallback: [number, number]): [number, unknown][] {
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

function toTrace(entry: Entry, axes: Axes, fallback: [number, number], notes: string[]): Trace {
  const { name, data, color, label = true } = entry;
  const subject = describe(name);
  const leftOut = new Map<string, number>();
  const keep = (reason: string | undefined): boolean => {
    if (reason) leftOut.set(reason, (leftOut.get(reason) ?? 0) + 1);
    return !reason;
  };
  let { kind } = entry;
  let points: Point[];

  if (kind === "x" || kind === "y") {
    const [axis, values] = [axes[kind], typeof data === "number" ? [data] : data];
    checkNumbers(`${kind} in ${subject}`, values);
    const kept = Array.from(values).filter((value) => keep(flaw(value, axis)));
    points = kept.map((value) => (kind === "x" ? [value, NaN] : [NaN, value]));
  } else if (kind === "histogram") {
    checkNumbers(`histogram in ${subject}`, data);
    const { from = -Infinity, to = Infinity } = axes.x;
    const beyond = (value: number): string | undefined => (value < from || value > to ? "beyond the axis" : undefined);
    const kept = Array.from(data).filter((value) => keep(flaw(value, axes.x) ?? beyond(value)));
    points = staircase(kept, data.length, entry.bins ?? 40, axes.x);
  } else {
    const isFunction = typeof data === "function";
    if (!isFunction && !isList(data)) {
      throw new TypeError(`${kind} in ${subject} must be a function or a list of points, but got ${describe(data)}`);
    }
    const pairs = isFunction ? sample(data as Sampled, entry, axes, fallback) : Array.from(data);
    points = pairs.map((pair): Point => {
      if (!Array.isArray(pair) || pair.length !== 2) {
        throw new TypeError(`Each point of ${subject} must be a pair [x, y], but one is ${describe(pair)}`);
      }
      const [x, y] = pair.map((value: unknown) => (isResult(value) ? value.value : value));
      if (typeof x !== "number" || typeof y !== "number") {
        const advice = isFunction && y === undefined ? ". Is a `return` missing?" : "";
        throw new TypeError(`${subject} must give numbers, but has x = ${describe(x)}, y = ${describe(y)}${advice}`);
      }
      return keep(flaw(pair[0], axes.x) ?? flaw(pair[1], axes.y)) ? [x, y] : [flaw(x, axes.x) ? NaN : x, NaN];
    });
    if (kind === "joined dots" && points.length > MAX_MARKERS) kind = "line";
  }

  const reasons = [...leftOut].map(([reason, n]) => `${count(n, "value")} (${reason})`);
  if (reasons.length > 0) notes.push(`Left out of “${name}”: ${reasons.join(", ")}.`);
  else if (points.length === 0) notes.push(`“${name}” has no data.`);
  return { name, kind, points, color, label };
}

/** Computes every series. Lists come first, since a function with no range of its own is drawn across theirs. */
export function readTraces(series: Record<string, unknown>, axes: Axes, notes: string[]): Trace[] {
  const entries = Object.entries(series).map(([name, given]) => readEntry(name, given));
  const isFree = (entry: Entry): boolean => typeof entry.data === "function" && !entry.at;
  const fixed = entries.map((entry) => (isFree(entry) ? undefined : toTrace(entry, axes, [NaN, NaN], notes)));
  const reach = extent(fixed.flatMap((trace) => (trace && trace.kind !== "x" ? trace.points.map(([x]) => x) : [])));
  return entries.map((entry, i) => fixed[i] ?? toTrace(entry, axes, reach, notes));
}

/** A trace in a line of plain text. */
export function summarise({ name, kind, points }: Trace): string {
  const span = (k: 0 | 1): string => {
    const [least, most] = extent(points.map((point) => point[k])).map((value) => formatNumber(value, 4));
    return least === most ? `= ${least}` : `from ${least} to ${most}`;
  };
  if (!points.some((point) => Number.isFinite(point[kind === "x" ? 0 : 1]))) return `${name}: nothing to draw`;
  return `${name}: ${kind === "x" ? `x ${span(0)}` : kind === "y" ? `y ${span(1)}` : `x ${span(0)}, y ${span(1)}`}`;
}
