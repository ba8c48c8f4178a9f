/** A figure as SVG. The traces reach Plot already in pixels, thinned out to what can be seen. */
import type { Markish, RenderFunction, ScaleOptions } from "@observablehq/plot";
import type { Tick } from "./axis.js";
import { type Box, contains, footprint, simplify, stretches } from "./geometry.js";
import { FONT_SIZE, KEY_WIDTH, type Label, LINE_HEIGHT, placeLabels, textWidth, wrap } from "./labels.js";
import { type Layout, type Scale, titleLines, WIDTH } from "./layout.js";
import { library } from "./library.js";
import { choosePens, type Pen, PENS } from "./pens.js";
import { toSvg } from "./svg.js";
import type { Axis, Figure, Point, Trace } from "./types.js";

const GAP: Point = [NaN, NaN];

const pixels = (value: (point: Point) => number): { value: (point: Point) => number; scale: null } => ({
  value,
  scale: null,
});
/** Hides the scales from a mark. If one of them had bands, as for a bar chart, Plot would move the mark half a band. */
const unscaled: RenderFunction = (index, scales, values, dimensions, context, next) =>
  next?.(index, { scales: scales.scales }, values, dimensions, context) ?? null;
const XY = { x: pixels(([x]) => x), y: pixels(([, y]) => y), render: unscaled };
const joined = (lines: Point[][]): Point[] => lines.flatMap((line) => [...line, GAP]);

/** The lines that make up a trace, in pixels. A lone point is a line of length one. */
function toLines({ kind, points }: Trace, { x, y, frame }: Layout, zero: number): Point[][] {
  const placed = points.map(([a, b]): Point => [x.pixel(a), y.pixel(b)]);
  if (kind === "x")
    return placed.map(([a]) => [
      [a, frame.bottom],
      [a, frame.top],
    ]);
  if (kind === "y")
    return placed.map(([, b]) => [
      [frame.left, b],
      [frame.right, b],
    ]);
  const lines = stretches(placed);
  if (kind === "bars")
    return lines.flat().map(([a, b]) => [
      [a, zero],
      [a, b],
    ]);
  if (kind === "dots") return lines.flat().map((point) => [point]);
  if (kind === "histogram") return lines.map((line) => [[line[0][0], zero], ...line, [line[line.length - 1][0], zero]]);
  return kind === "joined dots" ? lines : lines.map((line) => simplify(line));
}

/** The line with a point added wherever it crosses the level `zero`, so that the two shadings meet exactly. */
function withCrossings(line: Point[], zero: number): Point[] {
  return line.flatMap(([x, y], i): Point[] => {
    const [x0, y0] = line[Math.max(0, i - 1)];
    return (y0 - zero) * (y - zero) < 0
      ? [
          [x0 + ((x - x0) * (zero - y0)) / (y - y0), zero],
          [x, y],
        ]
      : [[x, y]];
  });
}

/** The marks for one trace, or for the sample of it that goes beside its name. `zero` is where shading starts. */
function traceMarks({ kind, color }: Trace, lines: Point[][], pen: Pen, zero: number, clipTo?: Box): Markish[] {
  const { Plot } = library();
  const clip = clipTo !== undefined;
  const stroke = (strokeWidth: number, more = {}): Markish =>
    Plot.line(joined(lines), {
      ...XY,
      clip,
      stroke: pen.color,
      strokeDasharray: pen.dash,
      strokeLinecap: "butt",
      strokeWidth,
      ...more,
    });
  const shade = (fill: string, side: (a: number, b: number) => number): Markish => {
    const outline = lines.map((line) =>
      simplify(
        withCrossings(line, zero).map(([x, y]) => [x, side(y, zero)]),
        0.5,
      ),
    );
    return Plot.areaY(joined(outline), { x: XY.x, y1: pixels(() => zero), y2: XY.y, clip, fill, fillOpacity: 0.3 });
  };
  const dots = (points: Point[]): Markish => {
    const visible = points.filter((point) => !clipTo || contains(clipTo, point));
    const distinct = [...new Map(visible.map((point) => [point.map(Math.round).join(), point])).values()];
    return Plot.dot(distinct, {
      ...XY,
      clip: false,
      fill: pen.color,
      symbol: pen.symbol,
      r: distinct.length > 100 ? 2 : kind === "dots" && distinct.length <= 30 ? 4 : 3.2,
    });
  };
  const lonePoints = lines.filter((line) => line.length === 1).flat();

  switch (kind) {
    case "dots":
      return [dots(lines.flat())];
    case "joined dots":
      return [stroke(1.6), dots(clip ? lines.flat() : [[(lines[0][0][0] + lines[0][1][0]) / 2, lines[0][0][1]]])];
    case "line":
      return [stroke(2), dots(lonePoints)];
    case "area":
    case "histogram": {
      const [above, below] = color || kind === "histogram" ? [pen, pen] : [PENS.blue, PENS.red];
      return [shade(above.color, Math.min), shade(below.color, Math.max), stroke(1.2, { strokeDasharray: undefined })];
    }
    case "bars":
      return [
        stroke(Math.max(1, Math.min(18, 300 / lines.length)), { strokeDasharray: undefined, strokeOpacity: 0.75 }),
      ];
    case "guide":
      return [stroke(1.2), dots(lonePoints)];
    default:
      return [stroke(1.2, lines.length > 1 ? { strokeDasharray: undefined, strokeOpacity: 0.45 } : {})];
  }
}

function textMark(lines: string[], at: Point, options: object = {}): Markish {
  const style = {
    clip: false,
    textAnchor: "start" as const,
    lineHeight: LINE_HEIGHT / FONT_SIZE,
    ...options,
  };
  return lines.length > 0 ? library().Plot.text([at], { ...XY, text: [lines.join("\n")], ...style }) : null;
}

function labelMarks(trace: Trace, pen: Pen, { lines, at, key }: Label): Markish[] {
  if (!key) return [textMark(lines, at, { fill: pen.color, stroke: "white", strokeWidth: 3 })];
  const [left, right, y] = [at[0] - KEY_WIDTH - 4, at[0] - 5, at[1]];
  const middle = (left + right) / 2;
  const top = trace.kind === "area" || trace.kind === "histogram" ? y - 4 : y;
  const sample: Point[] =
    trace.kind === "dots"
      ? [[middle, y]]
      : trace.kind === "bars"
        ? [
            [middle, y - 4],
            [middle, y + 4],
          ]
        : [
            [left, top],
            [right, top],
          ];
  return [...traceMarks(trace, [sample], pen, y + 5), textMark(lines, at, { fill: pen.color })];
}

/** The scale for the caller's own marks. Plot draws the axis only if it is not one of numbers. */
function scaleOptions({ domain, range, foreign }: Scale, { log }: Axis): ScaleOptions {
  return foreign ? { label: null } : { type: log ? "log" : "linear", domain, range, axis: null };
}

function axisMarks({ x, y, frame }: Layout): Markish[] {
  const { Plot } = library();
  const [xTicks, yTicks] = [x, y].map(({ ticks, foreign }) => (foreign ? [] : ticks));
  const rules = (lines: Point[][], stroke: string): Markish =>
    Plot.line(joined(lines), { ...XY, stroke, strokeWidth: 1, clip: false });
  const across = (level: number): Point[] => [
    [frame.left, level],
    [frame.right, level],
  ];
  const texts = (ticks: Tick[], place: (value: number) => Point, textAnchor: "middle" | "end"): Markish =>
    Plot.text(
      ticks.map(({ value }) => place(value)),
      { ...XY, text: ticks.map(({ text }) => text), textAnchor, clip: false },
    );
  const stubs = xTicks.map(({ value }) => [0, 4].map((down): Point => [x.pixel(value), frame.bottom + down]));
  const zero = yTicks.filter(({ value }) => value === 0).map(() => across(y.pixel(0)));
  return [
    rules(
      yTicks.map(({ value }) => across(y.pixel(value))),
      "#e8e8e8",
    ),
    rules([across(frame.bottom), ...stubs, ...zero], "#999999"),
    texts(xTicks, (value) => [x.pixel(value), frame.bottom + 14], "middle"),
    texts(yTicks, (value) => [frame.left - 6, y.pixel(value)], "end"),
  ];
}

/** The figure as SVG, and the names of the traces that lie wholly outside its axes. */
export function drawFigure(figure: Figure, layout: Layout): { svg: string; outside: string[] } {
  const { Plot, document } = library();
  const { frame, height } = layout;
  const { traces } = figure;
  const zero = Math.max(frame.top, Math.min(frame.bottom, layout.y.pixel(0)));
  const pens = choosePens(traces);
  const lines = traces.map((trace) => toLines(trace, layout, zero));
  const ink = lines.map((list) => list.flatMap((line) => footprint(line, frame)));

  const oneLine = (text = ""): string[] =>
    text ? [wrap(text, WIDTH - 24).reduce((first) => `${first.replace(/…$/, "")}…`)] : [];
  const [xLabel, yLabel] = [oneLine(figure.x.label), oneLine(figure.y.label)];
  const yLabelBox = { left: 0, right: 18 + textWidth(yLabel.join("")), top: 0, bottom: frame.top };
  const labels = placeLabels(traces, ink, frame, [yLabelBox]);
  // Shading goes underneath, so that it never covers a line.
  const depth = (i: number): number => Number(!["area", "histogram", "bars"].includes(traces[i].kind));
  const order = traces.map((_, i) => i).sort((i, j) => depth(i) - depth(j));

  const svg = Plot.plot({
    document,
    figure: false,
    clip: true,
    width: WIDTH,
    height,
    marginLeft: frame.left,
    marginRight: WIDTH - frame.right,
    marginTop: frame.top,
    marginBottom: height - frame.bottom,
    x: scaleOptions(layout.x, figure.x),
    y: scaleOptions(layout.y, figure.y),
    marks: [
      axisMarks(layout),
      order.map((i) => traceMarks(traces[i], lines[i], pens[i], zero, frame)),
      figure.marks,
      labels.map((label, i) => label && labelMarks(traces[i], pens[i], label)),
      textMark(titleLines(figure.title), [12, 9], {
        lineAnchor: "top",
        fontSize: 14,
        fontWeight: "bold",
        lineHeight: 1.4,
      }),
      textMark(yLabel, [12, frame.top - 11]),
      textMark(xLabel, [Math.max((frame.left + frame.right) / 2, 12 + textWidth(xLabel.join("")) / 2), height - 13], {
        textAnchor: "middle",
      }),
    ],
  });
  const outside = traces.filter((_, i) => lines[i].length > 0 && ink[i].length === 0).map(({ name }) => name);
  return { svg: toSvg(svg), outside };
}
