import { checkFunction, checkNumber, checkOptions, describe, FINITE, type Rule } from "../../../../src/arguments.js";
import { checkFlag, checkNumbers, checkText, isRecord } from "../options.js";
import { type Output, show } from "../output.js";
import { checkImageOptions, image, saved } from "../picture/image.js";
import { library } from "../picture/library.js";
import { drawChart } from "./draw.js";
import { commonLayout } from "./layout.js";
import { readTraces, summarise } from "./traces.js";
import type { Axes, Chart, Curve, PlotOptions, Series } from "./types.js";

const HEIGHT: Rule = ["a number of pixels from 120 to 2000", (value) => value >= 120 && value <= 2000];
const ON_LOG_AXIS: Rule = ["a finite number above 0, on a log axis", (value) => value > 0 && value < Infinity];

function readAxis(name: "x" | "y", given: PlotOptions["x"] = {}): Axes["x"] {
  if (typeof given === "string") return { label: given };
  if (!isRecord(given as unknown)) {
    throw new TypeError(
      `${name} must be a label, or an object such as { from: 0, to: 10 }, but got ${describe(given)}`,
    );
  }
  checkOptions(given, ["label", "from", "to", "log", "pi", ...(name === "x" ? ["at"] : [])]);
  const { label = "", log = false, pi = false, from, to, at = [] } = given;
  checkText(`${name}.label`, label);
  checkFlag(`${name}.log`, log);
  checkFlag(`${name}.pi`, pi);
  checkNumbers(`${name}.at`, at);
  if (from !== undefined) checkNumber(`${name}.from`, from, log ? ON_LOG_AXIS : FINITE);
  if (to !== undefined) checkNumber(`${name}.to`, to, log ? ON_LOG_AXIS : FINITE);
  if (from !== undefined && to !== undefined && from >= to) {
    throw new RangeError(`${name}.from must be less than ${name}.to, but they are ${from} and ${to}`);
  }
  return { ...given };
}

/** Renders charts on the same axes: one alone, or the frames of a slider. */
export function renderCharts(charts: Chart[]): Output[] {
  const layout = commonLayout(charts);
  return charts.map((chart) => {
    const { title, traces, x } = chart;
    const { svg, outside } = drawChart(chart, layout);
    const notes = [...chart.notes, ...outside.map((name) => `“${name}” lies wholly outside the axes.`)];
    const names = traces.map(({ name }) => name).join(", ") || "marks";
    const alt = chart.alt ?? `Plot of ${names} against ${x.label || "x"}${title ? `: ${title}` : ""}`;
    const heading = chart.alt && title ? `${title}. ${alt}` : alt;
    return image(svg, { alt, heading, summary: traces.map(summarise), notes });
  });
}

/**
 * Draws a figure. Name each thing on it: a function, a list of points [x, y], or one of `{ line }`, `{ dots }`,
 * `{ area }`, `{ bars }`, `{ guide }`, `{ histogram }`, and the rules `{ x }` and `{ y }`.
 * Values that cannot be drawn, such as NaN or zero on a log axis, are left out and counted under the figure.
 *
 * @example plot({ "sin x": { area: Math.sin }, cut: { x: Math.PI } }, { x: { label: "x", from: 0, to: 10, pi: true } })
 * @example plot({ error: (N) => N ** -2.5 }, { x: { label: "N", at: range(1, 20), log: true }, y: { log: true } })
 */
export function plot(series: Record<string, Curve | Series>, options: PlotOptions = {}): void {
  if (!isRecord(series)) {
    throw new TypeError(`plot needs named curves, as in plot({ "my curve": f }), but got ${describe(series)}`);
  }
  checkOptions(options, ["x", "y", "title", "alt", "height", "marks", "saveAs"]);
  const { title, alt, saveAs, height = 340 } = options;
  if (title !== undefined) checkText("title", title);
  checkImageOptions(options);
  checkNumber("height", height, HEIGHT);
  if (options.marks !== undefined) checkFunction("marks, as in (Plot) => [Plot.dot(…)],", options.marks);

  const axes = { x: readAxis("x", options.x), y: readAxis("y", options.y) };
  const marks = options.marks ? [options.marks(library().Plot)].flat() : [];
  const { traces, notes } = readTraces(series, axes);
  if (traces.length + marks.length === 0) notes.push("The plot has no data.");
  const chart: Chart = { traces, ...axes, title, alt, saveAs, height, marks, notes };
  show({ kind: "plot", chart, render: () => saved(renderCharts([chart])[0], chart) });
}
