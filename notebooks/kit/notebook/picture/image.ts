/** A picture as a cell's output. It is an `<img>`, the only form that JupyterLab shows before a notebook is trusted. */
import { writeFileSync } from "node:fs";
import { describe } from "../../../../src/arguments.js";
import { checkText } from "../options.js";
import { block, escapeHtml, type Output, smallPrint } from "../output.js";
import { sizeOf } from "./page.js";
import { toSvg } from "./svg.js";

export interface ImageOptions {
  /** What the figure shows, for a reader who cannot see it. */
  alt?: string;
  /** Also writes the figure to this file, such as "figure.svg", in place of any file of that name. */
  saveAs?: string;
}

export function checkImageOptions({ alt, saveAs }: ImageOptions): void {
  if (alt !== undefined) checkText("alt", alt);
  if (saveAs === undefined) return;
  checkText("saveAs", saveAs);
  if (!/\.svg$/i.test(saveAs)) {
    throw new RangeError(`saveAs must be a file name that ends in .svg, but got ${describe(saveAs)}`);
  }
}

interface Words {
  alt: string;
  /** The first line of the plain text, and the lines under it. */
  heading: string;
  summary: string[];
  /** Remarks that also appear under the picture. */
  notes: string[];
}

export function image(svg: Element, { alt, heading, summary, notes }: Words): Output {
  const html =
    `<img alt="${escapeHtml(alt)}" src="data:image/svg+xml;base64,${Buffer.from(toSvg(svg)).toString("base64")}" ` +
    `width="${sizeOf(svg, "width")}" height="${sizeOf(svg, "height")}" style="max-width:100%;height:auto;margin:0">`;
  return {
    "text/html": block("plot", html + notes.map(smallPrint).join("")),
    "text/plain": [heading, ...[...summary, ...notes].map((line) => `  ${line}`)].join("\n"),
  };
}

/** Writes the output's picture to the file that was asked for, if any, and hands the output on. */
export function saved(output: Output, { saveAs }: ImageOptions): Output {
  const picture = /;base64,([^"]+)" width/.exec(output["text/html"] ?? "");
  if (saveAs && picture) writeFileSync(saveAs, Buffer.from(picture[1], "base64"));
  return output;
}
