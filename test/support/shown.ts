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

/** The pieces of text in a picture, each with its place. */
export function textsOf(svg: Document) {
  return Array.from(svg.querySelectorAll("text"), (element) => {
    const [x, y] = (element.getAttribute("transform")?.match(/-?[\d.]+/g) ?? []).map(Number);
    return { text: element.textContent ?? "", x, y };
  });
}
