/** `longtail export`: a folder of notebooks as a book that a browser reads from disk, with no network. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { filesIn, remove } from "../bootstrap.cjs";
import { canHold, isFile, isTaken, writeWhole } from "../files.js";
import { dependency } from "../links.js";
import { isNotebook } from "../published.js";
import { ensureJupyter } from "../setup.js";
import { type Chapter, makeChapter } from "./chapter.js";
import { convert } from "./convert.js";
import { chapterPage, indexPage, SIGNATURE } from "./pages.js";
import { ASSETS, BOOK, INDEX, pageName } from "./places.js";

export interface Book {
  /** The path of the page of contents. */
  index: string;
  chapters: number;
  /** A sentence for each notebook that could not be converted. */
  leftOut: string[];
}

/** The notebooks in a folder, and after them those below it. */
function findNotebooks(folder: string): string[] {
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
  if (!statSync(folder).isDirectory())
    throw new Error(`${folder} is a file: name the folder that holds the notebooks.`);
  // Without this, a command typed in the wrong place could search a whole disk.
  if (!readdirSync(folder).some(isNotebook)) {
    throw new Error(`There are no notebooks in ${folder}: name the folder that holds them.`);
  }
  const names = filesIn(folder).filter((name) => isNotebook(name) && !name.startsWith(`${BOOK}/`));
  return [...names.filter((name) => !name.includes("/")), ...names.filter((name) => name.includes("/"))];
}

const isOurs = (file: string): boolean => isFile(file) && readFileSync(file, "utf8").includes(SIGNATURE);

/** Throws if something of the reader's own stands where one of these pages belongs. */
function checkRoomFor(folder: string, pages: string[]): void {
  for (const name of pages.map((page) => `${BOOK}/${page}`)) {
    const file = join(folder, name);
    if (!canHold(folder, name))
      throw new Error(`A file stands where a folder for ${file} belongs: move it and try again.`);
    if (isTaken(file) && !isOurs(file))
      throw new Error(`${file} is not from an earlier export: move it and try again.`);
  }
}

function writeAssets(book: string): void {
  const mathjax = dependency("mathjax");
  const sources = {
    "book.css": join(import.meta.dirname, "book.css"),
    // The one build that needs no other file: it draws its letters as SVG, and holds every extension of TeX.
    "mathjax.js": join(mathjax, "es5", "tex-svg-full.js"),
    "mathjax-licence.txt": join(mathjax, "LICENSE"),
  };
  for (const [name, source] of Object.entries(sources)) writeWhole(join(book, ASSETS, name), readFileSync(source));
}

/** Writes html/ in `folder`, with a page for each notebook as it was saved. A page whose notebook has gone is removed. */
export function exportBook(folder: string): Book {
  const notebooks = findNotebooks(folder);
  const pages = [INDEX, ...notebooks.map(pageName)];
  checkRoomFor(folder, pages);

  const chapters: Chapter[] = [];
  const leftOut: string[] = [];
  for (const [i, result] of convert(ensureJupyter(folder), folder, notebooks).entries()) {
    if ("html" in result) chapters.push(makeChapter(folder, notebooks[i], result.html, notebooks));
    else leftOut.push(`Left out ${notebooks[i]}: ${result.error}.`);
  }

  const book = join(folder, BOOK);
  writeAssets(book);
  for (const name of filesIn(book)) {
    if (name.endsWith(".html") && !pages.includes(name) && isOurs(join(book, name))) remove(join(book, name));
  }
  for (const chapter of chapters) writeWhole(join(book, pageName(chapter.name)), chapterPage(chapter, chapters));
  writeWhole(join(book, INDEX), indexPage(chapters));
  return { index: join(book, INDEX), chapters: chapters.length, leftOut };
}
