/** Plain Observable Plot in a cell. */
import type { PlotOptions, Scale } from "@observablehq/plot";
import { describe } from "../../../src/arguments.js";
import { count, formatSpan } from "./digits.js";
import { isRecord } from "./options.js";
import { type Output, show } from "./output.js";
import { commonDomain, domainOf, extent, isCategorical } from "./picture/domains.js";
import { checkImageOptions, image, type ImageOptions, saved } from "./picture/image.js";
import { draw, type Drawing } from "./picture/library.js";
import { holdOverflow } from "./picture/overflow.js";
import { CAPTION, graphic, page, paragraph, type Part, sizeOf, SUBTITLE, swatches, TITLE } from "./picture/page.js";

export type FigureOptions = Omit<PlotOptions, "document"> & ImageOptions;

/** What a slider needs of a figure, to draw it again on the scales of the other frames. */
export interface Figure {
  options: FigureOptions;
  drawing: Drawing;
}

/** The scales that hold still under a slider. */
const HELD = ["x", "y", "fx", "fy", "color", "symbol"] as const;

/** The plot itself, which comes after any legend. */
const graphIn = (drawing: Element): SVGElement => [drawing, ...drawing.children].filter(isSvg).pop() as SVGElement;
const isSvg = (element: Element): element is SVGElement => element.tagName === "svg";

/** Plot's `<figure>`, child by child: title, subtitle, legends, the plot and its caption. */
function partsOf(drawing: Element, width: number): Part[] {
  return (isSvg(drawing) ? [drawing] : [...drawing.children]).map((child) => {
    if (isSvg(child)) {
      // The numbers at the ends of a colour ramp stick out.
      if (child.getAttribute("class")?.endsWith("-ramp")) child.setAttribute("overflow", "visible");
      return graphic(child);
    }
    if (child.className.includes("-swatches")) return swatches(child, width);
    return paragraph(child.textContent ?? "", width, { H2: TITLE, H3: SUBTITLE }[child.tagName] ?? CAPTION);
  });
}

/** What a still picture cannot do. */
function notesOn(drawing: Element): string[] {
  const waitsForPointer = drawing.querySelector('g[aria-label="tip"]:empty, g[aria-label^="crosshair"]');
  const addresses = Array.from(drawing.querySelectorAll("image"), (element) => element.getAttribute("href") ?? "");
  return [
    ...(waitsForPointer ? ["The figure is a still picture, so nothing follows the pointer."] : []),
    ...(addresses.every((href) => href.startsWith("data:")) ? [] : ["Only images with a data: address can be shown."]),
  ];
}

function summarise(name: string, scale: Scale | undefined): string[] {
  const domain = scale ? domainOf(scale) : [];
  if (!scale || domain.length === 0) return [];
  if (isCategorical(scale)) return [`${name}: ${count(domain.length, "value")}`];
  if (domain[0] instanceof Date) return [`${name} from ${domain.map((date) => (date as Date).toJSON()).join(" to ")}`];
  return [`${name} ${formatSpan(extent(domain.map(Number)))}`];
}

function render({ options, drawing }: Figure): Output {
  const words = [options.title, options.subtitle, options.caption].flatMap((text) =>
    text ? [typeof text === "object" ? (text.textContent ?? "") : String(text)] : [],
  );
  const alt = options.alt ?? options.ariaLabel ?? ["Plot of marks", ...words.slice(0, 1)].join(": ");
  const summary = [...words, ...(["x", "y"] as const).flatMap((name) => summarise(name, drawing.scale(name)))];
  const copy = drawing.cloneNode(true) as Element;
  holdOverflow(graphIn(copy));
  const width = sizeOf(graphIn(copy), "width");
  const svg = page(partsOf(copy, width), width);
  return image(svg, { alt, heading: alt, summary, notes: notesOn(drawing) });
}

/** Renders the frames of a slider, all on the same scales. */
export function renderFigures(figures: Figure[]): Output[] {
  const held = HELD.flatMap((name) => {
    const scales = figures.flatMap(({ drawing }) => drawing.scale(name) ?? []);
    const domain = commonDomain(scales);
    if (!domain || new Set(scales.map((scale) => JSON.stringify(scale.domain))).size === 1) return [];
    // Plot reports a domain with `reverse` already applied, and an axis may be asked to run from high to low.
    const [first, last] = figures[0].options[name]?.domain ?? [];
    const turned = scales.some(isCategorical) ? figures[0].options[name]?.reverse : first > last;
    return [{ name, domain: turned ? domain.reverse() : domain }];
  });
  return figures.map((figure) => {
    if (held.length === 0) return render(figure);
    const scales = held.map(({ name, domain }) => [name, { ...figure.options[name], domain }]);
    return render({ ...figure, drawing: draw({ ...figure.options, ...Object.fromEntries(scales) }) });
  });
}

/**
 * Shows what Observable Plot's `Plot.plot(options)` draws, with its title, legends and caption. Where Plot's manual
 * has `Plot.plot({ … })`, write `figure({ … })`; for `mark.plot()`, write `figure({ marks: [mark] })`.
 * It also takes `alt` and `saveAs`, as `plot` does. The manual is at https://observablehq.com/plot.
 *
 * @example
 * import * as Plot from "@observablehq/plot";
 * figure({ grid: true, marks: [Plot.line(range(1, 50), { x: (x) => x, y: (x) => Math.sin(x) / x })] })
 */
export function figure(options: FigureOptions): void {
  if (!isRecord(options as unknown) || "render" in options) {
    throw new TypeError(`figure needs Plot's options, as in figure({ marks: [mark] }), but got ${describe(options)}`);
  }
  if (options.marks !== undefined && !Array.isArray(options.marks)) {
    throw new TypeError(`marks must be an array, as in [Plot.dot(points)], but got ${describe(options.marks)}`);
  }
  checkImageOptions(options);
  const own: Figure = { options, drawing: draw(options) };
  show({ kind: "figure", figure: own, render: () => saved(render(own), options) });
}
