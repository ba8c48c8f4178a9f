import type * as Plot from "@observablehq/plot";
import type { Estimate, Result } from "../../../../src/types.js";
import type { ImageOptions } from "../picture/image.js";

/**
 * A Result or an Estimate stands for its value. One that did not converge, or has a warning, is left out with a note,
 * except that a Result which is merely tiny or 0 is drawn if its error is too small to see.
 */
export type Value = number | Result | Estimate;

/** A function of x, or a list of points [x, y]. */
export type Curve = ((x: number) => Value) | readonly (readonly Value[])[];

/** One thing on a plot, with a say in how it is drawn. Give exactly one of the first eight. */
export interface Series {
  /** A line with no markers. */
  line?: Curve;
  /** Markers with no line. */
  dots?: Curve;
  /** A line, shaded down or up to zero: blue where it is positive, red where it is negative. */
  area?: Curve;
  /** A bar at each point. */
  bars?: Curve;
  /** A quiet grey line, for an envelope or a predicted slope. */
  guide?: Curve;
  /** Samples to be counted into bins. The bars are scaled as a density: their whole area is 1. */
  histogram?: ArrayLike<number>;
  /** A vertical rule at this x, or one at each. */
  x?: number | readonly number[];
  /** A horizontal rule at this y, or one at each. */
  y?: number | readonly number[];
  /** Where a function starts, if not at the start of the x axis. */
  from?: number;
  /** Where a function ends, if not at the end of the x axis. */
  to?: number;
  /** The only values of x at which to call a function. */
  at?: readonly number[];
  /** How many bins a histogram has: 40 unless given. */
  bins?: number;
  /** "blue", "red", "green", "purple", "gold", "sky", "black" or "grey". Each has its own dash and marker. */
  color?: string;
  /** False leaves the name off the plot. */
  label?: boolean;
}

export interface Axis {
  label?: string;
  /** Where the axis starts. Whatever lies beyond is cut off. Unless given, the axis fits the data. */
  from?: number;
  /** Where the axis ends. */
  to?: number;
  /** A logarithmic scale. */
  log?: boolean;
  /** Ticks at multiples of π. */
  pi?: boolean;
}

export interface Axes {
  x: Axis & { at?: readonly number[] };
  y: Axis;
}

export interface PlotOptions extends ImageOptions {
  /** The x axis, or only its label. With `at`, functions are called at those values alone, such as whole N. */
  x?: string | (Axis & { at?: readonly number[] });
  /** The y axis, or only its label. */
  y?: string | Axis;
  title?: string;
  /** In pixels: 340 unless given. */
  height?: number;
  /** Observable Plot's own marks, drawn on top: `marks: (Plot) => [Plot.text([[1, 2]], { text: ["here"] })]`. */
  marks?: (library: typeof Plot) => Plot.Markish[];
}

export type Point = [x: number, y: number];

/** A series as numbers. A gap in a line is a point with y = NaN. A rule's points are NaN along its length. */
export interface Trace {
  name: string;
  kind: "line" | "joined dots" | "dots" | "area" | "bars" | "guide" | "histogram" | "x" | "y";
  points: Point[];
  color?: string;
  label: boolean;
}

/** A plot that has been checked and computed, but not yet drawn. */
export interface Chart extends Pick<PlotOptions, "title" | "alt" | "saveAs"> {
  traces: Trace[];
  x: Axis;
  y: Axis;
  height: number;
  marks: Plot.Markish[];
  /** What was left out, and why. */
  notes: string[];
}
