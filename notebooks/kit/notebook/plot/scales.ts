/** The reach of each axis, as options for one of Plot's scales. All the frames of a slider get the same. */
import type { Scale, ScaleOptions } from "@observablehq/plot";
import { commonDomain, extent, type Interval } from "../picture/domains.js";
import { draw, library } from "../picture/library.js";
import { type Ticks, ticksFor } from "./ticks.js";
import type { Axis, Chart } from "./types.js";

/** Room between the data and the frame, so that a marker at the very end of an axis is whole. */
export const INSET = 8;
/** No axis reaches beyond this, or on a log scale below its reciprocal: the length of a longer one would overflow. */
const LARGEST = 1e307;
/** Each end moves out by a fraction of a pixel, to keep its tick: 22π ÷ π is a shade under 22, and sin x a shade under 1. */
const SLACK = 3e-4;

export interface AxisScale {
  options: ScaleOptions;
  /** At most about so many ticks. Names and dates are left to Plot. */
  ticks(most: number): Partial<Ticks>;
}

/** The axis's own ends where it has them, and otherwise those of the data. It always has some length. */
function fitDomain({ from, to, log }: Axis, data: Interval): Interval {
  const bounded = (value: number): number => Math.max(log ? 1 / LARGEST : -LARGEST, Math.min(LARGEST, value));
  const [least, most] = data[0] <= data[1] ? data : log ? [1, 10] : [0, 1];
  const [low, high] = [from ?? least, to ?? most].map(bounded);
  const isGiven = from !== undefined && to !== undefined && low < high;
  if (isGiven || high - low > 1e-13 * Math.abs(low) + (log ? 0 : 1e-300)) return [low, high];
  const centre = bounded(from ?? to ?? low);
  const reach = Math.abs(centre) > 1e-300 ? Math.abs(centre) / 2 : 1;
  const [below, above] = log ? [centre / 10, centre * 10] : [centre - reach, centre + reach];
  return [from === undefined ? below : centre, to === undefined || from !== undefined ? above : centre];
}

/** The values that a chart's own series need on one axis. What lies beyond the x axis needs no room on the y axis. */
function valuesOn({ traces, x: { from = -Infinity, to = Infinity } }: Chart, name: "x" | "y"): number[] {
  return traces.flatMap(({ kind, points }) => {
    if (name === "x") return points.map(([x]) => x);
    const heights = points.filter(([x]) => !(x < from || x > to)).map(([, y]) => y);
    return ["area", "bars", "histogram"].includes(kind) ? [...heights, 0] : heights;
  });
}

/** The ends that every chart gives, taking the outermost. */
function commonAxis(axes: Axis[], name: "x" | "y"): Axis {
  if (axes.some(({ log }) => !log !== !axes[0].log)) {
    throw new RangeError(`${name}.log must be the same in every frame of a slider, for the axes to hold still`);
  }
  const outermost = (end: "from" | "to", pick: typeof Math.min): number | undefined => {
    const ends = axes.flatMap((axis) => axis[end] ?? []);
    return ends.length === axes.length ? pick(...ends) : undefined;
  };
  return { ...axes[0], from: outermost("from", Math.min), to: outermost("to", Math.max) };
}

/** `ofMarks` are the scales that Plot would give the caller's own marks. */
function fitScale(charts: Chart[], name: "x" | "y", ofMarks: Scale[]): AxisScale {
  const foreign = ofMarks.filter(({ type }) => type !== "linear");
  if (foreign.length > 0) {
    if (charts.some(({ traces }) => traces.length > 0)) {
      throw new TypeError(`marks that share a plot with curves must have numbers on the ${name} axis`);
    }
    return { options: { domain: commonDomain(foreign) }, ticks: () => ({}) }; // names or dates
  }
  const axis = commonAxis(
    charts.map((chart) => chart[name]),
    name,
  );
  const values = charts
    .flatMap((chart) => valuesOn(chart, name))
    .concat(ofMarks.flatMap(({ domain = [] }) => [...domain]))
    .filter((value) => Number.isFinite(value) && (value > 0 || !axis.log));
  let [low, high] = fitDomain(axis, extent(values));
  if (name === "x" && !axis.log && charts.some(({ traces }) => traces.some(({ kind }) => kind === "bars"))) {
    const room = (high - low) / 40; // for the outer halves of the first and last bars
    [low, high] = [axis.from === undefined ? low - room : low, axis.to === undefined ? high + room : high];
  }
  // On an axis in π the scale counts multiples of π, and Plot's round numbers are then the ticks that we want.
  const transform = (value: number): number => (axis.pi ? value / Math.PI : value);
  const slack = (end: number): number => SLACK * (axis.log ? Math.min(end, high - low) : high - low);
  const domain: Interval = [transform(low - slack(low)), transform(high + slack(high))];
  return {
    options: { type: axis.log ? "log" : "linear", domain, transform, inset: INSET },
    ticks: (most) => ticksFor(axis, domain, most, values.every(Number.isInteger)),
  };
}

export function fitScales(charts: Chart[]): Record<"x" | "y", AxisScale> {
  // A mark with no data brings both scales into being, which a grid or an axis cannot do without.
  const drawings = charts
    .filter(({ marks }) => marks.length > 0)
    .map(({ marks }) => draw({ marks: [marks, library().Plot.dot([])] }));
  const ofMarks = (name: "x" | "y"): Scale[] => drawings.flatMap((drawing) => drawing.scale(name) ?? []);
  return { x: fitScale(charts, "x", ofMarks("x")), y: fitScale(charts, "y", ofMarks("y")) };
}
