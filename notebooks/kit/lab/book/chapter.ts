/** Turning a notebook's cells into a chapter of the book: its title, its anchors, its links and its pictures. */
import { readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { JSDOM } from "jsdom";
import { address, pageFile } from "./places.js";

export interface Chapter {
  /** The notebook's path from the folder of notebooks. */
  name: string;
  title: string;
  /** The line in bold under the title, if there is one. */
  question: string | undefined;
  html: string;
}

const IMAGE_TYPES: Record<string, string | undefined> = {
  ".gif": "image/gif",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
};

/** The file that a relative address in a notebook names, and the place in that file. */
function localTarget(written: string | null, notebook: string): { file: string; hash: string } | undefined {
  if (!written || /^([a-z][a-z\d+.-]*:|[#/])/i.test(written)) return undefined;
  try {
    const url = new URL(written, pathToFileURL(notebook));
    return { file: fileURLToPath(url), hash: url.hash };
  } catch {
    return undefined; // a malformed address stays as it was written
  }
}

function embedded(file: string): string | undefined {
  const type = IMAGE_TYPES[extname(file).toLowerCase()];
  if (!type || !statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  return `data:${type};base64,${readFileSync(file, "base64")}`;
}

/** The chapter for the notebook `name`. A link to one of `notebooks` leads to its page, and any other to the file. */
export function makeChapter(folder: string, name: string, cells: string, notebooks: string[]): Chapter {
  const [notebook, page] = [join(folder, name), pageFile(folder, name)];
  const pages = new Map(notebooks.map((other) => [join(folder, other), pageFile(folder, other)]));
  const body = JSDOM.fragment(`<main>${cells}</main>`);

  for (const link of body.querySelectorAll("a")) {
    const target = localTarget(link.getAttribute("href"), notebook);
    if (target) link.setAttribute("href", address(page, pages.get(target.file) ?? target.file) + target.hash);
  }
  for (const image of body.querySelectorAll("img")) {
    const target = localTarget(image.getAttribute("src"), notebook);
    if (target) image.setAttribute("src", embedded(target.file) ?? address(page, target.file));
  }
  // The same anchors as JupyterLab gives its headings.
  for (const heading of body.querySelectorAll("h1, h2, h3, h4, h5, h6")) {
    heading.id ||= heading.textContent.replaceAll(" ", "-");
  }

  const title = body.querySelector("h1")?.textContent || name.replace(/\.ipynb$/, "");
  const lead = body.querySelector("h1 + p");
  const isQuestion = lead?.querySelector("strong")?.textContent === lead?.textContent;
  const html = Array.from(body.children, (element) => element.outerHTML).join("");
  return { name, title, question: isQuestion ? lead?.textContent : undefined, html };
}
