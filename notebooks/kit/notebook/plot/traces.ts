/** From what the caller wrote to lists of points, with a note of whatever cannot be drawn. */
import { describe } from "../../../../src/arguments.js";
import { formatSpan } from "../digits.js";
import { checkNumbers } from "../options.js";
import { extent, type Interval } from "../picture/domains.js";
import { Gaps, type Judge, judgeFor, numberFlaw, numberIn } from "./gaps.js";
import { pairsOf, staircase } from "./sample.js";
import { type Entry, readEntry } from "./series.js";
import type { Axes, Point, Trace, Value } from "./types.js";

/** With more points than this, markers would hide the line that joins them. */
const MAX_MARKERS = 60;

/** A series whose values are known, but not yet judged. */
interface Computed {
  entry: Entry;
  pairs: [Value, Value][];
  gaps: Gaps;
}

function compute(entry: Entry, axes: Axes, fallback: Interval): Computed {
  const { name, kind, data } = entry;
  const gaps = new Gaps();
  if (kind === "x" || kind === "y") {
    const values = typeof data === "number" ? [data] : data;
    checkNumbers(`${kind} in ${describe(name)}`, values);
    const kept = Array.from(values).filter((value) => gaps.allows(numberFlaw(value, axes[kind])));
    return { entry, gaps, pairs: kept.map((value) => (kind === "x" ? [value, NaN] : [NaN, value])) };
  }
  if (kind === "histogram") {
    checkNumbers(`histogram in ${describe(name)}`, data);
    const { from = -Infinity, to = Infinity } = axes.x;
    const beyond = (value: number): string | undefined => (value < from || value > to ? "beyond the axis" : undefined);
    const kept = Array.from(data).filter((value) => gaps.allows(numberFlaw(value, axes.x) ?? beyond(value)));
    return { entry, gaps, pairs: staircase(kept, data.length, entry.bins ?? 40, axes.x) };
  }
  return { entry, gaps, pairs: pairsOf(entry, axes, fallback) };
}

/** Lists come first, since a function with no range of its own is drawn across theirs. */
function computeAll(entries: Entry[], axes: Axes): Computed[] {
  const isFree = (entry: Entry): boolean => typeof entry.data === "function" && !entry.at;
  const fixed = entries.map((entry) => (isFree(entry) ? undefined : compute(entry, axes, [NaN, NaN])));
  const xs = fixed.flatMap((list) => (list && list.entry.kind !== "x" ? list.pairs.map(([x]) => numberIn(x)) : []));
  const reach = extent(xs.filter((x) => !numberFlaw(x, axes.x)));
  return entries.map((entry, i) => fixed[i] ?? compute(entry, axes, reach));
}

function toTrace({ entry, pairs, gaps }: Computed, axes: Axes, judge: Record<"x" | "y", Judge>): Trace {
  const { name, kind, color, label = true } = entry;
  const isJudged = kind === "x" || kind === "y" || kind === "histogram";
  const points = pairs.map((pair): Point => {
    const [x, y] = pair.map(numberIn);
    if (isJudged || gaps.allows(judge.x(pair[0]) ?? judge.y(pair[1]), pair)) return [x, y];
    return [numberFlaw(x, axes.x) ? NaN : x, NaN];
  });
  return { name, kind: kind === "joined dots" && points.length > MAX_MARKERS ? "line" : kind, points, color, label };
}

export function readTraces(series: Record<string, unknown>, axes: Axes): { traces: Trace[]; notes: string[] } {
  const entries = Object.entries(series).map(([name, given]) => readEntry(name, given));
  const computed = computeAll(entries, axes);
  const { from = -Infinity, to = Infinity } = axes.x;
  const inView = computed.flatMap(({ pairs }) => pairs.filter(([x]) => !(numberIn(x) < from || numberIn(x) > to)));
  const [xs, ys] = [0, 1].map((k) => inView.map((pair) => pair[k]));
  const judge = { x: judgeFor(axes.x, xs), y: judgeFor(axes.y, ys) };
  const traces = computed.map((one) => toTrace(one, axes, judge));
  const notes = computed.flatMap(({ entry: { name }, pairs, gaps }) => {
    const leftOut = gaps.notes(name);
    return leftOut.length + pairs.length > 0 ? leftOut : [`“${name}” has no data.`];
  });
  return { traces, notes };
}

export function hasData({ kind, points }: Trace): boolean {
  return points.some(([x, y]) => Number.isFinite(kind === "x" ? x : y));
}

/** A trace in a line of plain text. */
export function summarise(trace: Trace): string {
  const { name, kind, points } = trace;
  const [x, y] = [0, 1].map((k) => formatSpan(extent(points.map((point) => point[k]))));
  if (!hasData(trace)) return `${name}: nothing to draw`;
  return `${name}: ${kind === "x" ? `x ${x}` : kind === "y" ? `y ${y}` : `x ${x}, y ${y}`}`;
}
