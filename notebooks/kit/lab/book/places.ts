/** Where the pages of a book go, and how one place is named from another. Names are paths with forward slashes. */
import { dirname, join, relative, sep } from "node:path";

/** The book's folder, within the folder of notebooks. */
export const BOOK = "html";

export const INDEX = "index.html";

/** The folder, within the book, for what all its pages share. */
export const ASSETS = "longtail-assets";

/** The page for a notebook. One called index keeps its extension, and so leaves that name to the contents. */
export function pageName(notebook: string): string {
  const name = notebook.replace(/\.ipynb$/, ".html");
  return name.toLowerCase() === INDEX ? `${notebook}.html` : name;
}

export const pageFile = (folder: string, notebook: string): string => join(folder, BOOK, pageName(notebook));

/** The relative address of the file `to` on the page `from`. */
export function address(from: string, to: string): string {
  return relative(dirname(from), to).split(sep).map(encodeURIComponent).join("/");
}
