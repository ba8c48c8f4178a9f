/** A chart as options for Plot, which does the scales, the axes and the drawing. */
import type { Markish } from "@observablehq/plot";
import { draw, library } from "../picture/library.js";
import { graphic, page, paragraph, TITLE } from "../picture/page.js";
import { FONT_SIZE, shorten, textWidth } from "../picture/text.js";
import { KEY_WIDTH, type Label, LINE_HEIGHT, placeLabels } from "./labels.js";
import { type Layout, WIDTH } from "./layout.js";
import { keyMarks, traceMarks } from "./marks.js";
import { choosePens, type Pen } from "./pens.js";
import { thin } from "./thin.js";
import { hasData } from "./traces.js";
import type { Chart, Trace } from "./types.js";

const [GRID, AXIS] = ["#e8e8e8", "#999999"];

function axisMarks({ x, y, frame }: Layout, xLabel: string, yLabel: string): Markish {
  const { Plot } = library();
  const common = { labelArrow: false, stroke: AXIS, tickPadding: 4 };
  const canCentre = textWidth(xLabel) < frame.left + frame.right;
  const { ticks, filter } = y.ticks;
  const [low, high] = y.scale.domain ?? [];
  const hasZero = y.scale.type === "linear" && low <= 0 && high >= 0;
  return [
    y.scale.type && Plot.gridY({ ticks, filter, stroke: GRID, strokeOpacity: 1 }),
    hasZero ? Plot.ruleY([0], { stroke: AXIS }) : null,
    Plot.frame({ anchor: "bottom", stroke: AXIS, clip: false }),
    Plot.axisX({
      ...x.ticks,
      ...common,
      tickSize: 4,
      label: xLabel || null,
      labelAnchor: canCentre ? "center" : "left",
    }),
    Plot.axisY({
      ...y.ticks,
      ...common,
      tickSize: 0,
      tickPadding: 6,
      label: yLabel || null,
      labelAnchor: "top",
      labelOffset: frame.left,
    }),
  ];
}

/** Names are placed in pixels, clear of each other, so they are set by their offsets from a corner of the frame. */
function labelMarks(trace: Trace, pen: Pen, { lines, at: [x, y], key }: Label, { frame }: Layout): Markish {
  const place = { frameAnchor: "top-left", dx: x - frame.left, dy: y - frame.top, clip: false } as const;
  const type = { textAnchor: "start", lineAnchor: "middle", lineHeight: LINE_HEIGHT / FONT_SIZE } as const;
  const halo = key ? {} : { stroke: "white", strokeWidth: 3 };
  return [
    key ? keyMarks(trace, pen, { ...place, dx: place.dx - 5 - KEY_WIDTH / 2 }) : null,
    library().Plot.text([lines.join("\n")], { ...place, ...type, ...halo, fill: pen.color }),
  ];
}

/** The chart as an SVG element, and the names of the traces that lie wholly outside its axes. */
export function drawChart(chart: Chart, layout: Layout): { svg: Element; outside: string[] } {
  const { frame, height } = layout;
  const { traces, title = "" } = chart;
  const pens = choosePens(traces);
  const thinned = traces.map((trace) => thin(trace, layout));
  const ink = thinned.map((trace) => trace.ink);
  const [xLabel, yLabel] = [chart.x, chart.y].map(({ label = "" }) => shorten(label, WIDTH - FONT_SIZE));
  const labels = placeLabels(traces, ink, frame, [
    { left: 0, right: textWidth(yLabel) + 6, top: 0, bottom: frame.top },
  ]);
  // Shading goes underneath, so that it never covers a line.
  const depth = (i: number): number => Number(!["area", "histogram", "bars"].includes(traces[i].kind));
  const order = traces.map((_, i) => i).sort((i, j) => depth(i) - depth(j));

  const drawing = draw({
    figure: false,
    clip: true,
    width: WIDTH,
    height,
    marginLeft: frame.left,
    marginRight: WIDTH - frame.right,
    marginTop: frame.top,
    marginBottom: height - frame.bottom,
    x: layout.x.scale,
    y: layout.y.scale,
    marks: [
      axisMarks(layout, xLabel, yLabel),
      order.map((i) => traceMarks(traces[i], pens[i], thinned[i])),
      chart.marks,
      labels.map((label, i) => label && labelMarks(traces[i], pens[i], label, layout)),
    ],
  });
  drawing.setAttribute("font-size", String(FONT_SIZE));
  const heading = { ...paragraph(title, WIDTH, TITLE), height: layout.titleHeight };
  return {
    svg: page([heading, graphic(drawing as SVGElement)], WIDTH),
    outside: traces.filter((trace, i) => hasData(trace) && ink[i].length === 0).map(({ name }) => name),
  };
}
