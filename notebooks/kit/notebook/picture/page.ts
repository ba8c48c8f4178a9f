/**
 * Plot sets titles, legends and captions in HTML around its SVG, and JupyterLab strips most of that from a notebook
 * that is not yet trusted. So they are stacked here into one SVG, which is also what `saveAs` writes.
 */
import { PLOT_FONT_SIZE } from "./browser.js";
import { library } from "./library.js";
import { FONT_FAMILY, textWidth, wrap } from "./text.js";

/** White space around the parts, in pixels. */
export const PADDING = { side: 12, top: 6 };

export interface Part {
  element: Element;
  height: number;
}

export interface Typeface {
  size: number;
  bold?: boolean;
  lineHeight: number;
}

export const TITLE: Typeface = { size: 14, bold: true, lineHeight: 20 };
export const SUBTITLE: Typeface = { size: 13, lineHeight: 18 };
export const CAPTION: Typeface = { size: 12, lineHeight: 17 };
/** Bold text is this much wider. */
const BOLD = 1.11;

function create(name: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): Element {
  const element = library().document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

const moved = (x: number, y: number, ...children: Element[]): Element =>
  create("g", { transform: `translate(${x},${y})` }, ...children);

export const sizeOf = (svg: Element, side: "width" | "height"): number => Number(svg.getAttribute(side));

export function paragraph(text: string, width: number, { size, bold, lineHeight }: Typeface): Part {
  const lines = text ? wrap(text, width, bold ? BOLD * size : size) : [];
  const texts = lines.map((line, i) => create("text", { y: i * lineHeight + size + 1 }, line));
  const element = create("g", { "font-size": size, ...(bold && { "font-weight": "bold" }) }, ...texts);
  return { element, height: lines.length * lineHeight };
}

/** One of Plot's own `<svg>`s. Inside another it has no background, so one that was asked for becomes a rectangle. */
export function graphic(svg: SVGElement): Part {
  const { backgroundColor } = svg.style;
  if (backgroundColor) svg.prepend(create("rect", { width: "100%", height: "100%", fill: backgroundColor }));
  svg.removeAttribute("font-family");
  return { element: svg, height: sizeOf(svg, "height") };
}

/** A legend of swatches or symbols, each with its name, in as many rows as they need. */
export function swatches(legend: Element, width: number): Part {
  const samples = [...legend.querySelectorAll("svg")];
  const rowHeight = Math.max(0, ...samples.map((sample) => sizeOf(sample, "height"))) + 6;
  let [x, row] = [0, 0];
  const entries = samples.map((sample) => {
    const name = sample.parentElement?.textContent ?? "";
    const indent = sizeOf(sample, "width") + 5;
    const length = indent + textWidth(name, PLOT_FONT_SIZE);
    if (x > 0 && x + length > width) [x, row] = [0, row + 1];
    const text = create("text", { x: indent, y: sizeOf(sample, "height") / 2, dy: "0.32em" }, name);
    const entry = moved(x, row * rowHeight + 6, sample, text);
    x += length + 10;
    return entry;
  });
  return { element: create("g", { "font-size": PLOT_FONT_SIZE }, ...entries), height: (row + 1) * rowHeight + 6 };
}

/** The parts one above another. An image inherits nothing from the notebook, so it brings its own font, ink and paper. */
export function page(parts: Part[], innerWidth: number): Element {
  let y = PADDING.top;
  const placed = parts.map(({ element, height }) => {
    const part = moved(PADDING.side, y, element);
    y += height;
    return part;
  });
  const [width, height] = [innerWidth + 2 * PADDING.side, y + PADDING.top].map(Math.ceil);
  const own = { "font-family": FONT_FAMILY, color: "#222222", fill: "currentColor", "xml:space": "preserve" };
  const paper = create("rect", { width: "100%", height: "100%", fill: "white" });
  return create("svg", { width, height, viewBox: `0 0 ${width} ${height}`, ...own }, paper, ...placed);
}
