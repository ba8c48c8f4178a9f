import { writeFileSync } from "node:fs";
import { checkFunction, checkNumber, checkOptions, describe, FINITE, type Rule } from "../../../../src/arguments.js";
import { checkFlag, checkText, isRecord } from "../options.js";
import { block, escapeHtml, type Output, show, smallPrint } from "../output.js";
import { drawFigure } from "./draw.js";
import { commonLayout, type Layout, WIDTH } from "./layout.js";
import { library } from "./library.js";
import { checkNumbers, readTraces, summarise } from "./traces.js";
import type { Axis, Curve, Figure, PlotOptions, Series } from "./types.js";

const HEIGHT: Rule = ["a number of pixels from 120 to 2000", (value) => value >= 120 && value <= 2000];
const ON_LOG_AXIS: Rule = ["a finite number above 0, on a log axis", (value) => value > 0 && value < Infinity];

function readAxis(name: "x" | "y", given: PlotOptions["x"] = {}): Axis & { at?: readonly number[] } {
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

export function renderFigure(figure: Figure, layout: Layout): Output {
  const { title, traces, x } = figure;
  const { svg, outside } = drawFigure(figure, layout);
  const notes = [...figure.notes, ...outside.map((name) => `“${name}” lies wholly outside the axes.`)];
  const names = traces.map(({ name }) => name).join(", ") || "marks";
  const alt = figure.alt ?? `Plot of ${names} against ${x.label || "x"}${title ? `: ${title}` : ""}`;
  const image =
    `<img alt="${escapeHtml(alt)}" src="data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}" ` +
    `width="${WIDTH}" height="${layout.height}" style="max-width:100%;height:auto;margin:0">`;
  const heading = figure.alt && title ? `${title}. ${alt}` : alt;
  return {
    "text/html": block("plot", image + notes.map(smallPrint).join("")),
    "text/plain": [heading, ...[...traces.map(summarise), ...notes].map((line) => `  ${line}`)].join("\n"),
  };
}

/** Writes a rendered figure's picture to the file that it asked for, if any. */
export function saveFigure({ saveAs }: Figure, output: Output): void {
  const picture = /;base64,([^"]+)" width/.exec(output["text/html"] ?? "");
  if (saveAs && picture) writeFileSync(saveAs, Buffer.from(picture[1], "base64"));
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
  for (const [name, text] of Object.entries({ title, alt, saveAs })) if (text !== undefined) checkText(name, text);
  if (saveAs !== undefined && !/\.svg$/i.test(saveAs)) {
    throw new RangeError(`saveAs must be a file name that ends in .svg, but got ${describe(saveAs)}`);
  }
  checkNumber("height", height, HEIGHT);
  if (options.marks !== undefined) checkFunction("marks, as in (Plot) => [Plot.dot(…)],", options.marks);

  const axes = { x: readAxis("x", options.x), y: readAxis("y", options.y) };
  const marks = options.marks ? [options.marks(library().Plot)].flat() : [];
  const notes = Object.keys(series).length + marks.length === 0 ? ["The plot has no data."] : [];
  const figure: Figure = { traces: readTraces(series, axes, notes), ...axes, title, alt, saveAs, height, marks, notes };
  const render = (): Output => {
    const output = renderFigure(figure, commonLayout([figure]));
    saveFigure(figure, output);
    return output;
  };
  show({ kind: "plot", figure, render });
}
