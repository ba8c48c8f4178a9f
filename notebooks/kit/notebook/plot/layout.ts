/** Margins that leave room for the words. Charts that share a layout can replace each other, and only the data move. */
import type { ScaleOptions } from "@observablehq/plot";
import { draw, library } from "../picture/library.js";
import { PADDING, paragraph, TITLE } from "../picture/page.js";
import { widest } from "../picture/text.js";
import type { Box } from "./geometry.js";
import { KEY_WIDTH, LINE_HEIGHT, marginLines } from "./labels.js";
import { fitScales } from "./scales.js";
import type { Ticks } from "./ticks.js";
import type { Chart } from "./types.js";

/** Of the plot, in pixels. With its padding, the picture is 720 wide. */
export const WIDTH = 720 - 2 * PADDING.side;
/** Room under the title; for the label of the y axis; for the ticks and label of the x axis; and for half of its last tick. */
const MARGIN = { title: 4, top: 21, bottom: 40, right: 16 };
/** The least distance between ticks on the y axis, and between the texts of those on the x axis. */
const TICK_SPACING = { y: 36, x: 12 };

export interface Layout {
  x: { scale: ScaleOptions; ticks: Partial<Ticks> };
  y: { scale: ScaleOptions; ticks: Partial<Ticks> };
  titleHeight: number;
  /** Of the plot, below the title. */
  height: number;
  frame: Box;
}

/** What Plot writes along an axis. */
function tickTexts(scale: ScaleOptions, ticks: Partial<Ticks>): string[] {
  const axis = library().Plot.axisY({ ...ticks, tickSize: 0, label: null });
  return Array.from(draw({ y: scale, marks: [axis] }).querySelectorAll("text"), (text) => text.textContent ?? "");
}

export function commonLayout(charts: Chart[]): Layout {
  const most = (measure: (chart: Chart) => number): number => Math.max(...charts.map(measure));
  const names = ({ traces }: Chart): string[][] =>
    traces.filter(({ kind, label }) => label && kind !== "x").map(({ name }) => marginLines(name));
  const { x, y } = fitScales(charts);

  const titleHeight = most(({ title = "" }) => paragraph(title, WIDTH, TITLE).height) + MARGIN.title;
  const namesHeight = most((chart) => names(chart).reduce((sum, lines) => sum + lines.length * LINE_HEIGHT + 2, 0));
  const height = Math.max(
    most((chart) => chart.height) - titleHeight - 2 * PADDING.top,
    MARGIN.top + Math.max(namesHeight, 40) + MARGIN.bottom,
  );
  const [top, bottom] = [MARGIN.top, height - MARGIN.bottom];
  const yTicks = y.ticks(Math.max(3, Math.round((bottom - top) / TICK_SPACING.y)));

  const left = Math.ceil(Math.min(WIDTH / 3, Math.max(24, widest(tickTexts(y.options, yTicks))))) + 8;
  const namesWidth = most((chart) => widest(names(chart).flat()));
  const right = WIDTH - (namesWidth > 0 ? Math.ceil(namesWidth) + KEY_WIDTH + 12 : MARGIN.right);
  const fits = (ticks: Partial<Ticks>): boolean => {
    const texts = tickTexts(x.options, ticks);
    return texts.length * (widest(texts) + TICK_SPACING.x) < right - left;
  };
  const xTicks = [12, 7, 4].map(x.ticks).find(fits) ?? x.ticks(2);

  return {
    x: { scale: x.options, ticks: xTicks },
    y: { scale: y.options, ticks: yTicks },
    titleHeight,
    height,
    frame: { left, right, top, bottom },
  };
}
