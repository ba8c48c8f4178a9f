/** From an element to a small, self-contained SVG file that is the same on every run. */
import { roundToPlaces } from "../digits.js";

/** Attributes that hold lengths in pixels. */
const GEOMETRY = /^(d|transform|[cd]?[xy][12]?|width|height)$/;
/** Plot numbers its clipping paths, markers and patterns from the start of the kernel. */
const PLOT_ID = /plot-[a-z]+-\d+/g;

/** A path of straight lines, as steps from point to point in tenths of a pixel, which takes half the characters. */
function shortPath(path: string): string {
  let [x0, y0] = [0, 0];
  const steps = path.replace(/([ML])([^,]+),([^MLZ]+)/g, (_, command: string, a: string, b: string) => {
    const [x, y] = [Math.round(10 * Number(a)), Math.round(10 * Number(b))];
    const [dx, dy] = [(x - x0) / 10, (y - y0) / 10];
    [x0, y0] = [x, y];
    return command === "M" ? `M${x / 10} ${y / 10}` : dy === 0 ? `h${dx}` : `l${dx} ${dy}`;
  });
  // The base of a shaded area comes as many level steps the same way, and one does as well.
  const total = (run: string): number => run.split("h").reduce((sum, step) => sum + Number(step), 0);
  return steps
    .replace(/(h-[\d.]+){2,}|(h[\d.]+){2,}/g, (run) => `h${roundToPlaces(total(run), 1)}`)
    .replace(/(?<=l[^a-zA-Z]*)l/g, " ")
    .replaceAll(" -", "-");
}

function rounded(value: string): string {
  return value.replace(/-?\d+\.\d+(e-\d+)?/g, (text) =>
    String(roundToPlaces(Number(text), Math.abs(Number(text)) < 10 ? 2 : 1)),
  );
}

/** Drops the digits that no screen can show. A pattern repeats its errors, and a marker sits on every corner. */
function compact(element: Element): void {
  if (element.closest("pattern") || element.getAttribute("fill")?.startsWith("url(")) return;
  const hasMarkers = element.getAttributeNames().some((name) => name.startsWith("marker"));
  for (const name of element.getAttributeNames().filter((name) => GEOMETRY.test(name))) {
    const value = element.getAttribute(name) ?? "";
    const isStraight = name === "d" && !hasMarkers && /^[MLZ\d.,e-]+$/.test(value);
    element.setAttribute(name, isStraight ? shortPath(value) : rounded(value));
  }
}

export function toSvg(svg: Element): string {
  for (const element of [...svg.querySelectorAll("*")].reverse()) {
    if (element.tagName === "style" || (element.tagName === "g" && !element.firstChild)) element.remove();
    for (const name of ["class", "aria-label", "aria-hidden"]) element.removeAttribute(name);
    compact(element);
  }
  const ids = new Map<string, string>();
  const renumbered = (id: string): string => ids.get(id) ?? ids.set(id, `id${ids.size}`).get(id) ?? id;
  const { XMLSerializer } = svg.ownerDocument.defaultView as Window & typeof globalThis;
  return (
    new XMLSerializer()
      .serializeToString(svg)
      .replace(/<[^>]*>/g, (tag) => tag.replace(PLOT_ID, renumbered).replaceAll("var(--plot-background)", "white"))
      // XML allows neither control characters nor half a surrogate pair.
      .replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd")
  );
}
