/** Each kind of series as Plot's marks, and the sample of it that stands before its name. */
import type { DotOptions, Markish } from "@observablehq/plot";
import { library } from "../picture/library.js";
import { KEY_WIDTH } from "./labels.js";
import { type Pen, PENS } from "./pens.js";
import type { Thinned } from "./thin.js";
import type { Point, Trace } from "./types.js";

const XY = { x: ([x]: Point) => x, y: ([, y]: Point) => y };
const GAP: Point = [NaN, NaN];
const SHADING = 0.3;
const BAR = { opacity: 0.75, widest: 18 };
const STROKE_WIDTH: Partial<Record<Trace["kind"], number>> = { line: 2, "joined dots": 1.6 };

const isShaded = ({ kind }: Trace): boolean => kind === "area" || kind === "histogram";

/** Outlines are solid. So are the rules of a series that has several, which are also faint. */
function strokeOf(trace: Trace, { color, dash }: Pen): DotOptions {
  const severalRules = (trace.kind === "x" || trace.kind === "y") && trace.points.length > 1;
  return {
    stroke: color,
    strokeWidth: STROKE_WIDTH[trace.kind] ?? 1.2,
    strokeDasharray: isShaded(trace) || severalRules ? undefined : dash,
    strokeOpacity: severalRules ? 0.45 : undefined,
    strokeLinecap: "butt",
  };
}

/** The more markers, the smaller. */
function markerOf({ kind }: Trace, { color, symbol }: Pen, count: number): DotOptions {
  return { fill: color, symbol, r: count > 100 ? 2 : kind === "dots" && count <= 30 ? 4 : 3.2, clip: false };
}

/** An area with no colour of its own is blue above zero and red below. */
const showsSign = ({ kind, color }: Trace): boolean => kind === "area" && !color;

export function traceMarks(trace: Trace, pen: Pen, { lines, base, markers }: Thinned): Markish {
  const { Plot } = library();
  const stroke = strokeOf(trace, pen);
  const path = lines.flatMap((line) => [...line, GAP]);
  const dots = Plot.dot(markers, { ...XY, ...markerOf(trace, pen, markers.length) });
  const fromBase = { y1: base, y2: XY.y };
  switch (trace.kind) {
    case "x":
      return Plot.ruleX(lines.flat(), { x: XY.x, ...stroke, y: undefined });
    case "y":
      return Plot.ruleY(lines.flat(), { y: XY.y, ...stroke, x: undefined });
    case "dots":
      return dots;
    case "bars": {
      const half = Math.max(1, Math.min(BAR.widest, 300 / lines.length)) / 2;
      const sides = { x1: XY.x, x2: XY.x, insetLeft: -half, insetRight: -half };
      return Plot.rect(lines.flat(), { ...sides, ...fromBase, fill: pen.color, fillOpacity: BAR.opacity });
    }
    case "area":
    case "histogram": {
      const shading = { x: XY.x, ...fromBase, fillOpacity: SHADING };
      const bySign = { positiveFill: PENS.blue.color, negativeFill: PENS.red.color };
      if (showsSign(trace))
        return Plot.differenceY(path, { ...shading, ...bySign, stroke: pen.color, strokeWidth: 1.2 });
      return [Plot.areaY(path, { ...shading, fill: pen.color }), Plot.line(path, { ...stroke, ...XY })];
    }
    default:
      return [Plot.line(path, { ...stroke, ...XY }), dots];
  }
}

/** A sample of the series, centred where `place` says. */
export function keyMarks(trace: Trace, pen: Pen, place: DotOptions): Markish {
  const { Plot } = library();
  const sample = (options: DotOptions): Markish => Plot.dot([0], { ...place, ...options });
  const box = (width: number, height: number, top = -height / 2): DotOptions => ({
    symbol: { draw: (path: CanvasPath) => path.rect(-width / 2, top, width, height) },
  });
  const dash = (y: number): DotOptions => ({
    ...strokeOf(trace, pen),
    symbol: {
      draw(path: CanvasPath) {
        path.moveTo(-KEY_WIDTH / 2, y);
        path.lineTo(KEY_WIDTH / 2, y);
      },
    },
  });
  if (trace.kind === "bars") return sample({ ...box(BAR.widest, 8), fill: pen.color, fillOpacity: BAR.opacity });
  if (isShaded(trace)) {
    const fill = (showsSign(trace) ? PENS.blue : pen).color;
    return [sample({ ...box(KEY_WIDTH, 9, -4), fill, fillOpacity: SHADING }), sample(dash(-4))];
  }
  const hasMarkers = trace.kind === "dots" || trace.kind === "joined dots";
  return [trace.kind === "dots" ? null : sample(dash(0)), hasMarkers ? sample(markerOf(trace, pen, 1)) : null];
}
