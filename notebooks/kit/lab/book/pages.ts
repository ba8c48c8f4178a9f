/** The HTML of the book's pages. */
import { join } from "node:path";
import { escapeHtml } from "../../notebook/output.js";
import type { Chapter } from "./chapter.js";
import { address, ASSETS, INDEX, pageName } from "./places.js";

/** In every page that we write, and so in every page that we may replace. */
export const SIGNATURE = '<meta name="generator" content="longtail export">';

/** JupyterLab's delimiters. MathJax's menu is left out, since what it offers comes from the network. */
const MATHJAX = {
  tex: {
    inlineMath: [
      ["$", "$"],
      ["\\(", "\\)"],
    ],
    processEscapes: true,
  },
  options: { enableMenu: false },
};

function page(name: string, title: string, body: string): string {
  const asset = (file: string): string => address(name, join(ASSETS, file));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${SIGNATURE}
<title>${escapeHtml(title)}</title>
<link rel="stylesheet" href="${asset("book.css")}">
<script>MathJax = ${JSON.stringify(MATHJAX)};</script>
<script defer src="${asset("mathjax.js")}"></script>
</head>
<body>
${body}
</body>
</html>
`;
}

export function chapterPage(chapter: Chapter, chapters: Chapter[]): string {
  const name = pageName(chapter.name);
  const neighbour = (step: number, text: string): string => {
    const other: Chapter | undefined = chapters[chapters.indexOf(chapter) + step];
    return other ? `<a href="${address(name, pageName(other.name))}">${text}</a>` : "<span></span>";
  };
  const contents = `<a href="${address(name, INDEX)}">Contents</a>`;
  const nav = `<nav>${neighbour(-1, "← Previous")}${contents}${neighbour(1, "Next →")}</nav>`;
  return page(name, chapter.title, [nav, chapter.html, nav].join("\n"));
}

export function indexPage(chapters: Chapter[]): string {
  const entries = chapters.map((chapter) => {
    const { name, title, question } = chapter;
    const link = `<a href="${address(INDEX, pageName(name))}">${escapeHtml(title)}</a>`;
    // A fresh copy has the title of the notebook that it stands beside.
    const hasTwin = chapters.some((other) => other !== chapter && other.title === title);
    return `<li>${link}${hasTwin ? ` <code>${escapeHtml(name)}</code>` : ""}<br>${escapeHtml(question ?? "")}</li>`;
  });
  const body = `<main>
<h1>longtail</h1>
<p>The notebooks as they were saved. Sliders and folded answers work here. To run or change the code, open them in JupyterLab.</p>
<ul class="contents">
${entries.join("\n")}
</ul>
</main>`;
  return page(INDEX, "longtail", body);
}
