/** The README's picture, which is the first figure of the first notebook. */
import { join } from "node:path";
import { NOTEBOOKS, PACKAGE_ROOT } from "../../notebooks/kit/lab/paths.js";
import { notebookNames, readNotebook } from "./notebook.js";

export const PICTURE = join(PACKAGE_ROOT, ".github", "one-point.svg");

export function firstFigure() {
  const notebook = JSON.stringify(readNotebook(join(NOTEBOOKS, notebookNames(["00"])[0])));
  const [, base64] = /data:image\/svg\+xml;base64,([\w+/=]+)/.exec(notebook) ?? [];
  return Buffer.from(base64, "base64").toString();
}
