/** Where the axes go. Figures that share a layout can replace each other without anything but the data moving. */
import { chooseTicks, extent, fitDomain, fraction, type Interval, type Tick } from "./axis.js";
import { KEY_WIDTH, LINE_HEIGHT, marginLines, textWidth, wrap } from "./labels.js";
import { library } from "./library.js";
import type { Axis, Figure } from "./types.js";

export const WIDTH = 720;
/** Room between the data and the frame, so that a marker at the very end of an axis is whole. */
const INSET = 8;

export interface Scale {
  domain: Interval;
  /** The pixels at the two ends of the domain. */
  range: Interval;
  ticks: Tick[];
  /** True if the caller's own marks put names or dates on this axis. Plot then lays it out. */
  foreign: boolean;
  pixel(value: number): number;
}

export interface Layout {
  x: Scale;
  y: Scale;
  height: number;
  frame: { left: number; right: number; top: number; bottom: number };
}

export const titleLines = (title = ""): string[] => (title ? wrap(title, (WIDTH - 24) / 1.2) : []);

/** The values that a figure needs on one axis; undefined if they are not numbers. */
function valuesOn(figure: Figure, name: "x" | "y"): number[] | undefined {
  const { from = -Infinity, to = Infinity } = figure.x;
  const values = figure.traces.flatMap(({ kind, points }) => {
    if (name === "x") return points.map(([x]) => x);
    const heights = points.filter(([x]) => !(x < from || x > to)).map(([, y]) => y);
    return ["area", "bars", "histogram"].includes(kind) ? [...heights, 0] : heights;
  });
  if (figure.marks.length > 0) {
    const { Plot, document } = library();
    const fitted = Plot.plot({ document, marks: figure.marks }).scale(name);
    if (fitted && fitted.type !== "linear") {
      if (figure.traces.length === 0) return undefined;
      throw new TypeError(`marks that share a plot with curves must have numbers on the ${name} axis`);
    }
    values.push(...(fitted?.domain ?? []));
  }
  return values.filter((value) => Number.isFinite(value) && (value > 0 || !figure[name].log));
}

/** The scale that holds every figure's values, still to be given its pixels. */
function fitAxis(figures: Figure[], name: "x" | "y", mostTicks: number): Omit<Scale, "range" | "pixel"> {
  const axes = figures.map((figure) => figure[name]);
  if (axes.some(({ log }) => !log !== !axes[0].log)) {
    throw new RangeError(`${name}.log must be the same in every frame of a slider, for the axes to hold still`);
  }
  const lists = figures.map((figure) => valuesOn(figure, name));
  const values = lists.flatMap((list) => list ?? []);
  const ends = (end: "from" | "to"): number[] => axes.flatMap((axis) => axis[end] ?? []);
  const common: Axis = {
    ...axes[0],
    from: ends("from").length === axes.length ? Math.min(...ends("from")) : undefined,
    to: ends("to").length === axes.length ? Math.max(...ends("to")) : undefined,
  };
  let domain = fitDomain(common, extent(values));
  if (name === "x" && figures.some(({ traces }) => traces.some(({ kind }) => kind === "bars")) && !common.log) {
    const room = domain[1] / 40 - domain[0] / 40; // for the outer halves of the first and last bars
    const wider: Interval = [common.from ?? domain[0] - room, common.to ?? domain[1] + room];
    if (wider.every(Number.isFinite)) domain = wider;
  }
  const whole = values.every(Number.isInteger) && domain[1] - domain[0] >= 2;
  return { domain, ticks: chooseTicks(common, domain, mostTicks, whole), foreign: lists.includes(undefined) };
}

function toScale(fitted: Omit<Scale, "range" | "pixel">, range: Interval, log?: boolean): Scale {
  // Far outside the frame the distance no longer matters, and browsers give up on huge coordinates.
  const along = (value: number): number => Math.max(-100, Math.min(100, fraction(value, fitted.domain, log)));
  return { ...fitted, range, pixel: (value) => range[0] + (range[1] - range[0]) * along(value) };
}

export function commonLayout(figures: Figure[]): Layout {
  const most = (measure: (figure: Figure) => number): number => Math.max(...figures.map(measure));
  const labels = (figure: Figure): string[][] =>
    figure.traces.filter(({ kind, label }) => label && kind !== "x").map(({ name }) => marginLines(name));

  const top = 30 + 20 * most((figure) => titleLines(figure.title).length);
  const labelsHeight = most((figure) => labels(figure).reduce((sum, lines) => sum + lines.length * LINE_HEIGHT + 2, 0));
  const height = Math.max(
    most((figure) => figure.height),
    top + Math.max(labelsHeight, 40) + 46,
  );
  const bottom = height - 46;

  const y = fitAxis(figures, "y", Math.max(3, Math.round((bottom - top) / 36)));
  const left = y.foreign ? 100 : Math.ceil(Math.max(24, ...y.ticks.map(({ text }) => textWidth(text)))) + 20;
  const labelsWidth = most((figure) => Math.max(0, ...labels(figure).flat().map(textWidth)));
  const right = WIDTH - (labelsWidth > 0 ? Math.ceil(labelsWidth) + KEY_WIDTH + 20 : 28);

  const fits = ({ ticks }: { ticks: Tick[] }): boolean =>
    ticks.every(({ text }) => textWidth(text) + 12 < (right - left) / ticks.length);
  let x = fitAxis(figures, "x", 12);
  for (const mostTicks of [7, 4, 2]) if (!fits(x)) x = fitAxis(figures, "x", mostTicks);

  return {
    x: toScale(x, [left + INSET, right - INSET], figures[0].x.log),
    y: toScale(y, [bottom - INSET, top + INSET], figures[0].y.log),
    height,
    frame: { left, right, top, bottom },
  };
}
