import { JSDOM } from "jsdom";
import { capture } from "../../notebooks/kit/notebook/output.js";

/** The one output that `action` shows: its plain text, its TeX, its HTML as a page, and the picture in it. */
export function shown(action: () => void) {
  const [output] = capture(action).map((item) => item.render());
  const html = output["text/html"] ?? "";
  const { window } = new JSDOM(html);
  const source = Buffer.from(/;base64,([^"]+)/.exec(html)?.[1] ?? "", "base64").toString();
  return {
    text: output["text/plain"],
    latex: output["text/latex"],
    html,
    page: window.document,
    source,
    /** Throws unless the picture is well-formed XML. */
    get svg() {
      return new JSDOM(source, { contentType: "image/svg+xml" }).window.document;
    },
  };
}

/** Where an element's origin lies in the picture: the sum of its own translation and those of its ancestors. */
export function originOf(element: Element | null): { x: number; y: number } {
  if (!element) return { x: 0, y: 0 };
  const [, x = 0, y = 0] = /translate\(([^,]+),([^)]+)\)/.exec(element.getAttribute("transform") ?? "") ?? [];
  const outer = originOf(element.parentElement);
  return { x: outer.x + Number(x), y: outer.y + Number(y) };
}

/** The pieces of text in a picture, each with its place. */
export function textsOf(svg: Document) {
  return Array.from(svg.querySelectorAll("text"), (element) => ({
    text: element.textContent ?? "",
    ...originOf(element),
  }));
}
