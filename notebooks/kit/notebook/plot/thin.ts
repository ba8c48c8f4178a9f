/** Keeps only the points that can be told apart on the screen, so that 200,000 of them make a small picture. */
import type { ScaleOptions } from "@observablehq/plot";
import type { Interval } from "../picture/domains.js";
import { library } from "../picture/library.js";
import { type Box, contains, footprint, simplify, stretches } from "./geometry.js";
import type { Layout } from "./layout.js";
import { INSET } from "./scales.js";
import type { Point, Trace } from "./types.js";

/** Browsers give up on huge coordinates, so a point is brought to within this many pixels of the frame. */
const FAR = 30_000;

/** A trace as it is drawn. */
export interface Thinned {
  /** In the data's units. A line's unbroken stretches; for dots, bars and rules, each point by itself. */
  lines: Point[][];
  /** The y at which bars and shading start: 0, or on a log axis somewhere far below the frame. */
  base: number;
  /** The pixels that it covers inside the frame. */
  ink: Point[];
  /** Those of its points that may have a marker. */
  markers: Point[];
}

/** Asks Plot's scale where a value falls between two edges of the frame. `bounded` brings a far value nearer. */
function ruler(options: ScaleOptions, [start, end]: Interval): Record<"pixel" | "bounded", (value: number) => number> {
  const inward = Math.sign(end - start);
  const scale = library().Plot.scale({ x: { ...options, range: [start + inward * INSET, end - inward * INSET] } });
  const unit = 1 / (options.transform?.(1) ?? 1);
  const [low, high] = [start - inward * FAR, end + inward * FAR].map((pixel) => unit * scale.invert?.(pixel));
  const least = options.type === "log" ? Math.max(low, 1e-320) : low;
  const bounded = (value: number): number => (value < least ? least : value > high ? high : value);
  return { bounded, pixel: (value) => scale.apply(bounded(value) / unit) ?? NaN };
}

/** One point for each key: the last to have it. */
function distinct(points: Point[], key: (point: Point) => unknown[]): Point[] {
  return [...new Map(points.map((point) => [key(point).join(), point])).values()];
}

export function thin({ kind, points }: Trace, layout: Layout): Thinned {
  const frame: Box = layout.frame;
  const across = ruler(layout.x.scale, [frame.left, frame.right]);
  const up = ruler(layout.y.scale, [frame.bottom, frame.top]);
  const pixel = ([x, y]: Point): Point => [across.pixel(x), up.pixel(y)];
  const base = up.bounded(0);
  const whole = stretches(points.map(([x, y]) => [across.bounded(x), up.bounded(y)]));
  const visible = (some: Point[]): Point[] =>
    distinct(
      some.filter((point) => contains(frame, pixel(point))),
      (point) => pixel(point).map(Math.round),
    );

  /** `strokes` gives the pixels between which each line puts down ink. */
  const thinned = (lines: Point[][], strokes = (line: Point[]) => line.map(pixel), markers: Point[] = []): Thinned => {
    const inked = lines.map((line) => ({ line, ink: footprint(strokes(line), frame) }));
    const shown = inked.filter(({ line, ink }) => ink.length > 0 || line.length > 1);
    return { lines: shown.map(({ line }) => line), base, ink: shown.flatMap(({ ink }) => ink), markers };
  };
  const singly = (some: Point[]): Point[][] => some.map((point) => [point]);
  const inPixels = (point: Point): number[] => pixel(point).map(Math.round);

  switch (kind) {
    case "x":
      return thinned(singly(distinct(points, inPixels)), ([[x]]) =>
        [frame.bottom, frame.top].map((y) => [across.pixel(x), y]),
      );
    case "y":
      return thinned(singly(distinct(points, inPixels)), ([[, y]]) =>
        [frame.left, frame.right].map((x) => [x, up.pixel(y)]),
      );
    case "bars": {
      const shortestFirst = whole.flat().sort((a, b) => Math.abs(a[1]) - Math.abs(b[1]));
      const tallest = distinct(shortestFirst, ([x, y]) => [Math.round(across.pixel(x)), y > 0]);
      return thinned(singly(tallest), ([[x, y]]) => [pixel([x, base]), pixel([x, y])]);
    }
    case "dots": {
      const dots = visible(whole.flat());
      return thinned(singly(dots), undefined, dots);
    }
    case "joined dots":
      return thinned(whole, undefined, visible(whole.flat()));
    case "histogram":
      return thinned(whole.map((line) => [[line[0][0], base], ...line, [line[line.length - 1][0], base]]));
    default: {
      const alone = whole.filter((line) => line.length === 1).flat();
      return thinned(
        whole.map((line) => simplify(line, pixel)),
        undefined,
        visible(alone),
      );
    }
  }
}
