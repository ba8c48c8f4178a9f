/** Plot's manual lets labels run past the edge with `style: "overflow: visible"`. An image must be made wider for them. */
import { PLOT_FONT_SIZE } from "./browser.js";
import { extent, type Interval } from "./domains.js";
import { sizeOf } from "./page.js";
import { textWidth } from "./text.js";

/** How much of a text lies to the left of its place. */
const SHARE_BEFORE: Record<string, number | undefined> = { start: 0, middle: 0.5, end: 1 };

const inherited = (element: Element, name: string): string => element.closest(`[${name}]`)?.getAttribute(name) ?? "";

function placeOf(element: Element | null): number {
  if (!element) return 0;
  const [, x = 0] = /translate\(([^,)]+)/.exec(element.getAttribute("transform") ?? "") ?? [];
  return Number(x) + placeOf(element.parentElement);
}

function reachOf(text: Element): Interval {
  const lines = [...text.childNodes].filter(({ nodeName }) => nodeName !== "title");
  const size = parseFloat(inherited(text, "font-size")) || PLOT_FONT_SIZE;
  const width = Math.max(0, ...lines.map((line) => textWidth(line.textContent ?? "", size)));
  const left = placeOf(text) - width * (SHARE_BEFORE[inherited(text, "text-anchor")] ?? 0);
  return [left, left + width];
}

/** Widens a plot that may overflow until it holds all its level text. */
export function holdOverflow(svg: SVGElement): void {
  if (svg.style.overflow !== "visible") return;
  const level = [...svg.querySelectorAll("text")].filter((text) => !inherited(text, "transform").includes("rotate"));
  const [low, high] = extent([0, sizeOf(svg, "width"), ...level.flatMap(reachOf)]);
  const [left, width] = [Math.floor(low), Math.ceil(high) - Math.floor(low)];
  svg.setAttribute("width", String(width));
  svg.setAttribute("viewBox", `${left} 0 ${width} ${sizeOf(svg, "height")}`);
}
