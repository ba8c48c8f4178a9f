/** From Plot's element to a small, self-contained SVG file that is the same on every run. */
import { FONT_SIZE } from "./labels.js";

/** A path of straight lines, as steps from point to point in tenths of a pixel, which takes half the characters. */
function shortPath(path: string): string {
  let [x0, y0] = [0, 0];
  return path.replace(/([ML])([^,]+),([^MLZ]+)/g, (_, command: string, a: string, b: string) => {
    const [x, y] = [Math.round(10 * Number(a)), Math.round(10 * Number(b))];
    const step = command === "M" ? `M${x / 10} ${y / 10}l0 0` : ` ${(x - x0) / 10} ${(y - y0) / 10}`;
    [x0, y0] = [x, y];
    return step.replaceAll(" -", "-");
  });
}

function rounded(value: string): string {
  const places = value.endsWith("em") ? 2 : 1;
  return value.replace(/-?\d+\.\d+(e-\d+)?/g, (number) => String(Number(Number(number).toFixed(places))));
}

export function toSvg(svg: Element): string {
  // Plot numbers its clipping paths from the start of the kernel.
  const ids = [...svg.querySelectorAll("clipPath")].map(({ id }) => id);
  const renumbered = (value: string): string => value.replace(/plot-clip-\d+/, (id) => `clip${ids.indexOf(id)}`);

  for (const element of [...svg.querySelectorAll("*")].reverse()) {
    if (element.tagName === "style" || (element.tagName === "g" && !element.firstChild)) element.remove();
    element.removeAttribute("aria-label");
    for (const { name, value } of [...element.attributes]) {
      if (name === "id" || name === "clip-path") element.setAttribute(name, renumbered(value));
      else if (name === "d" && /^[MLZ\d.,e-]+$/.test(value)) element.setAttribute(name, shortPath(value));
      else if (/^(d|transform|[cd]?[xy][12]?|width|height)$/.test(name)) element.setAttribute(name, rounded(value));
    }
  }

  // An image inherits nothing from the page, so it brings its own font, ink and background.
  const own = { "font-family": "Arial,Helvetica,sans-serif", "font-size": FONT_SIZE, color: "#222222" };
  for (const [name, value] of Object.entries({
    ...own,
    xmlns: "http://www.w3.org/2000/svg",
    "xml:space": "preserve",
  })) {
    svg.setAttribute(name, String(value));
  }
  svg.removeAttribute("class");
  svg.insertAdjacentHTML("afterbegin", '<rect width="100%" height="100%" fill="white"></rect>');
  // XML knows no &nbsp;, and allows neither control characters nor half a surrogate pair.
  return svg.outerHTML.replaceAll("&nbsp;", "&#160;").replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}
